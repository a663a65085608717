// Notices a question that is about Git itself or other software, however many of our words it has.
import type { Intent } from './intent.ts';
import { anyOf, fold, wordOf } from './words.ts';

/** The program's name, or something written as a setting is. */
const GITWEB = /git.?web|instaweb|[$@%][a-z]\w|\w_\w/;

/** gitweb only shows a repository, so these words say that it is meant. */
const VIEWING = wordOf(`web\\w* browser? browsing pages? site links? view\\w* visitors? display\\w*
  shown? shows see hide hidden feeds? rss column projects? summary shortlog commitdiff snapshots?
  https? apache nginx enable disable allow cloud download\\w*`);

/** Parts of Git that gitweb has no page for. */
const GIT_ALONE =
  wordOf(`rebas\\w+ stash\\w* cherry.?pick\\w* bisect\\w* reflog amend\\w* squash\\w*
  (?:un)?stag(?:e|ed|ing) untrack\\w* gitignore gitconfig checkout check.out revert\\w* conflicts?
  fast.forward detached upstream origin shallow sparse subtree fixup mergetool difftool gc fsck pull
  filter.(?:branch|repo) (?:pre|post).(?:commit|push|merge) force.push\\w* credential.helper
  git.(?:add|alias|apply|branch|clean|commit|init|merge|mv|remote|reset|restore|rm|status|switch|tag)`);

const CHANGES = wordOf(`abort add change clone combine commit create delete discard drop edit fetch
  make merge move prune push recover remove rename reorder reset restore rewrite roll sign split
  switch sync track undo update write`);
const GIT_THINGS = wordOf(`branch(?:es)? tags? commits? remotes? submodules? hooks? history changes
  merges? master worktrees?`);
const OPENS_WITH_COMMAND = /^(?:how (?:do i|can i|to) )(?:commit|push|fetch|merge|undo)\b/;
const GIT_AS_TOOL = /\b(?:in|with|using|to|make|tell|for|does|install) git\b|^git |\s\.git\b/;

/** Each may be that of a visitor or of a file, unless the task is to be done in it. */
const PLATFORMS =
  anyOf(`android bash c chrome css excel firefox go golang haskell html ios iphone java
  javascript kotlin linux lua macos matlab node nodejs perl php powershell python r ruby rust safari
  scala sql swift typescript windows word zsh`);
const PROGRAMS = anyOf(`angular ansible aws azure bitbucket blender cargo cmake confluence discord
  django dotnet drupal eclipse elasticsearch emacs facebook ffmpeg figma flask flutter forgejo gimp
  gitea github gitkraken gitlab gmail gradle grafana helm heroku hugo instagram intellij jekyll
  jenkins jira joomla jquery jupyter kafka kubectl kubernetes laravel latex libreoffice mariadb maven
  mediawiki mercurial minecraft mongodb mysql nano netlify nextcloud notepad notion npm numpy
  obsidian oracle outlook pandas photoshop pip postfix postgres postgresql powerpoint pycharm pytorch
  rails react redis samba shopify slack sourcetree spotify sqlite sublime subversion svn tailwind
  telegram tensorflow terraform thunderbird tmux tomcat tortoisegit twitter vagrant vim virtualbox
  visual.studio vmware vs.?code vue webpack whatsapp wordpress xcode yarn youtube`);
const ON_PLATFORM = new RegExp(`\\b(?:in|on|with|using) (${PLATFORMS})\\W*$`);
const OF_PROGRAM = new RegExp(`\\b(?:${PROGRAMS})\\b`);
/** "Like on GitHub" and "a link to Jira" are about gitweb. */
const IN_PASSING = new RegExp(`\\b(?:like|than|to|from|vs|or|as) (?:on |in )?(?:${PROGRAMS})\\b`);

export interface Subject {
  /** It asks how to work with Git. */
  isGit: boolean;
  /** It has Git as its tool, which is too little to tell, but a reason to point to Git's manual. */
  namesGit: boolean;
  /** The other program or the language that it is set in. */
  software?: string;
}

export function subjectOf(query: string, intent: Intent): Subject {
  const text = fold(query);
  if (GITWEB.test(text)) return { isGit: false, namesGit: false };
  const mayBeGit = !VIEWING.test(text);
  // Anything in a repository may be seen to be wrong in gitweb, and on any platform.
  const isSymptom = intent === 'symptom';
  const platform = isSymptom ? undefined : ON_PLATFORM.exec(text)?.[1];
  const software = platform ?? (IN_PASSING.test(text) ? undefined : OF_PROGRAM.exec(text)?.[0]);
  return {
    isGit: mayBeGit && !software && (GIT_ALONE.test(text) || (!isSymptom && changesHistory(text))),
    namesGit: mayBeGit && GIT_AS_TOOL.test(text),
    software,
  };
}

function changesHistory(text: string): boolean {
  const object = text.replace(CHANGES, '');
  return OPENS_WITH_COMMAND.test(text) || (object !== text && GIT_THINGS.test(object));
}

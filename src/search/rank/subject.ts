// Notices a question that is about Git itself or other software, however many of our words it has.
import type { Intent } from './intent.ts';
import { anyOf, fold, wordOf } from './words.ts';

/** The program's name, or something written as a setting is. */
const GITWEB = /git.?web|instaweb|[$@%][a-z]\w|\w_\w/;

/** gitweb only shows a repository, so these words say that it is meant. */
const VIEWING = wordOf(`web\\w* browser? browsing pages? site links? view\\w* visitors? display\\w*
  shown? shows see hide hidden feeds? rss column projects? summary shortlog commitdiff snapshots?
  https? apache nginx enable disable allow cloud download\\w*`);

/** What gitweb is about. A query with none of these may be about anything. */
const OUR_THINGS = wordOf(`repos? repositor\\w+ projects? commits? branch\\w* tags? diffs? blame\\w*
  clon\\w+ logs? config\\w* urls? logo css styles?\\w* highlight\\w* tarballs? owners? descriptions?`);
const ONE_REPOSITORY =
  /\b(?:one|single|specific|particular|certain|individual|this|that|per|each)[ -](?:\w+ )?(?:repo|project)|\b(?:for|in|of) an? (?:\w+ )?(?:repo|project)|\bgit.config|\bkey|\boverrid/;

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
/** In gitweb's affairs, Git is a program to find, an account or the owner of the repositories. */
const NAMES_GIT =
  /(?:^|\s)(?:git|\.git (?:folder|directory))(?![\w/.:@-])(?! (?:binary|executable|user|logo|repos|repositories|daemon|http|version|release))/;
const DONE_IN_GIT = /\b(?:in|with|using) git\W*$|^git (?!config)/;
const AT_THE_SHELL = /\b(?:command.line|terminal|cli)\b/;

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
const ON_PLATFORM = new RegExp(`\\b(?:in|on|with|using|from) (${PLATFORMS})\\W*$`);
const OPENS_WITH_PLATFORM = new RegExp(`^(${PLATFORMS}) `);
const OF_PROGRAM = new RegExp(`\\b(?:${PROGRAMS})\\b`);
/** "Like on GitHub" and "a link to Jira" are about gitweb. */
const IN_PASSING = new RegExp(`\\b(?:like|than|to|from|vs|or|as) (?:on |in )?(?:${PROGRAMS})\\b`);

export interface Subject {
  /** It asks how to work with Git. */
  isGit: boolean;
  /** It names Git or the shell, which is too little to tell, but a reason to doubt. */
  namesGit: boolean;
  /** The other program or the language that it is set in. */
  software?: string;
  /** It names gitweb, or something that gitweb shows. */
  namesOurs: boolean;
}

export function subjectOf(query: string, intent: Intent): Subject {
  const text = fold(query);
  if (GITWEB.test(text)) return { isGit: false, namesGit: false, namesOurs: true };
  const mayBeGit = !VIEWING.test(text);
  // Anything in a repository may be seen to be wrong in gitweb, and on any platform.
  const isSymptom = intent === 'symptom';
  const platform = isSymptom
    ? undefined
    : (ON_PLATFORM.exec(text) ?? OPENS_WITH_PLATFORM.exec(text))?.[1];
  const software = platform ?? (IN_PASSING.test(text) ? undefined : OF_PROGRAM.exec(text)?.[0]);
  const isGitTask = changesHistory(text) || (NAMES_GIT.test(text) && DONE_IN_GIT.test(text));
  return {
    isGit: mayBeGit && !software && (GIT_ALONE.test(text) || (!isSymptom && isGitTask)),
    namesGit: mayBeGit && (NAMES_GIT.test(text) || AT_THE_SHELL.test(text)),
    namesOurs: !mayBeGit || OUR_THINGS.test(text),
    software,
  };
}

/** Whether it asks about one repository, and not the whole site. */
export function isForOneRepository(query: string): boolean {
  return ONE_REPOSITORY.test(fold(query));
}

function changesHistory(text: string): boolean {
  const object = text.replace(CHANGES, '');
  return OPENS_WITH_COMMAND.test(text) || (object !== text && GIT_THINGS.test(object));
}

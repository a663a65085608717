// The builder: from choices to every file of a gitweb server, or to the reasons against them.
import type { Known } from '../checker/report.ts';
import { compareVersions } from '../reference/git-version.ts';
import { needsLogin, type Choices, type Refusal } from './choices.ts';
import { containerFiles } from './container.ts';
import { configParagraphs } from './gitweb/config.ts';
import { checkerRefusals, settingRefusals } from './gitweb/findings.ts';
import { installGuide } from './install.ts';
import { toPlan, type Plan } from './plan.ts';
import { needsScripts } from './policy.ts';
import type { Ticked } from './settings/write-setting.ts';
import { siteFiles, type BuiltFile } from './site-files.ts';
import { flatten } from './text.ts';

export interface Build {
  /** None while anything is refused. */
  files: BuiltFile[];
  refusals: Refusal[];
  /** What works as chosen, but has a price. */
  warnings: string[];
}

/** `git` is the release that will read the files, if the reader has named it. */
export function buildServer(
  choices: Choices,
  known: Known[],
  ticked: Ticked[] = [],
  git?: string,
): Build {
  // The server's file and the commands need the same root as gitweb.
  const root = ticked.find(({ field }) => field.setting.id === '$projectroot');
  const plan = toPlan(root ? { ...choices, root: root.text } : choices);
  if (Array.isArray(plan)) {
    const moved = (refusal: Refusal): Refusal =>
      root && refusal.field === 'root' ? { ...refusal, field: '$projectroot' } : refusal;
    return { files: [], refusals: plan.map(moved), warnings: [] };
  }
  const files = siteFiles(plan, ticked);
  const refusals = settingRefusals(plan, ticked);
  if (refusals.length === 0) {
    refusals.push(...checkerRefusals(files[0].text, configParagraphs(plan, ticked), known, git));
  }
  if (refusals.length > 0) return { files: [], refusals, warnings: [] };
  if (plan.server !== 'none') {
    const guide = { name: 'INSTALL.md', text: installGuide(plan, files) };
    files.push(guide, ...containerFiles(plan, ticked));
  }
  return { files, refusals, warnings: warningsFor(plan, ticked, git) };
}

function warningsFor(plan: Plan, ticked: Ticked[], git?: string): string[] {
  if (plan.server === 'none') return [];
  const { url, access, extras, server } = plan;
  return flatten([
    needsLogin(access) &&
      !url.isHttps &&
      !url.isLoopback &&
      'Over `http://` the passwords travel unencrypted. Use an `https://` URL.',
    extras.has('crawlers') &&
      server !== 'nginx' &&
      'Of these servers, only nginx can limit each visitor’s requests without an add-on. The other limits apply.',
    extras.has('clone') &&
      git !== undefined &&
      compareVersions(git, '2.38') < 0 &&
      'Before Git 2.38, put `safe.directory = *` and `http.receivepack = false` in `/etc/gitconfig` too.',
    needsScripts(ticked) &&
      'A setting needs gitweb’s script, so the Content Security Policy no longer stops inline scripts.',
  ]);
}

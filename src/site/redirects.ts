// The short and guessable addresses of the reference, each with the page that it leads to.
import { gitScmPath, isOnGitScm } from '../urls/git-manual.ts';
import { withoutSigil } from '../urls/ids.ts';
import { guessedManpagePaths, MANUAL, manualAnchor, PAGES, shortPath } from '../urls/routes.ts';
import type { SettingEntry, Site } from './model.ts';

export function redirectsOf({
  settings,
  entries,
  differences,
  registry,
  library,
}: Site): Map<string, string> {
  const redirects = new Map<string, string>();
  const taken = new Set<string>();
  const add = (from: string, to: string): void => {
    // Some file systems cannot tell letter case apart. The first claim wins.
    if (!taken.has(from.toLowerCase())) redirects.set(from, to);
    taken.add(from.toLowerCase());
  };

  for (const { setting, path } of settings) add(shortPath(withoutSigil(setting.name)), path);
  for (const entry of settings) add(shortPath(qualifiedName(entry)), entry.path);
  for (const { misspellings, settings: ids } of differences) {
    const meant = registry.entry(ids[0] ?? '');
    if (meant) for (const name of misspellings) add(shortPath(withoutSigil(name)), meant.path);
  }
  for (const from of guessedManpagePaths(MANUAL.name)) add(from, PAGES.manual);
  for (const { manpage, path } of entries) {
    if (manpage) for (const from of guessedManpagePaths(manpage.name)) add(from, path);
  }
  for (const group of library.groups.filter(isOnGitScm)) add(gitScmPath(group.name), group.path);
  return redirects;
}

/** git-scm.com's address for each release of a page, with the text that the release shipped. */
export function releaseRedirects({ library }: Site): Map<string, string> {
  return new Map(
    library.copies.flatMap(({ page, path }) =>
      (page.official?.releases ?? []).map((release) => [gitScmPath(page.name, release), path]),
    ),
  );
}

/** Gives a short address to the second of two settings that share a name, too. */
function qualifiedName({ kind, setting }: SettingEntry): string {
  return kind === 'build' ? `build-${setting.name}` : (manualAnchor(setting) ?? setting.name);
}

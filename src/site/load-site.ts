// Assembles the site from the collections, once for a whole build.
import { fileURLToPath } from 'node:url';
import { root } from 'astro:config/server';
import { getEntry } from 'astro:content';
import { GITWEB_DOCS_TEST_STAMPS } from 'astro:env/server';
import { readHistory } from '../reference/history/read-history.ts';
import { readOfficialTerms } from '../reference/official-terms.ts';
import { readPictures } from '../reference/read-pictures.ts';
import { MANUAL } from '../urls/routes.ts';
import { checkLinks } from './check-links.ts';
import { nameByRelease } from './copies/same-words.ts';
import { Library } from './library.ts';
import { linkContent } from './link-content.ts';
import { loadContent } from './load-content.ts';
import type { Site } from './model.ts';
import { addGitScmAnchors } from './official/git-scm-places.ts';
import { phaseEnds } from './phase.ts';
import { Registry } from './registry.ts';

let site: Promise<Site> | undefined;

// Under `npm run dev`, a change to the content loads this module afresh.
export function loadSite(): Promise<Site> {
  return (site ??= assemble());
}

async function assemble(): Promise<Site> {
  phaseEnds('bundle');
  const content = await loadContent();
  content.entries.forEach(addGitScmAnchors);
  const folder = fileURLToPath(new URL('content', root));
  const library = new Library((await getEntry('imported', 'all'))?.data.pages ?? [], [
    MANUAL,
    ...content.entries.flatMap(({ manpage }) => manpage ?? []),
  ]);
  library.groups.forEach(nameByRelease);
  const registry = new Registry(content.entries, library);
  const assembled: Site = {
    ...content,
    library,
    registry,
    referrers: linkContent(content, registry),
    officialTerms: readOfficialTerms(folder),
    history: readHistory(folder),
    testStamps: GITWEB_DOCS_TEST_STAMPS ? new Set(GITWEB_DOCS_TEST_STAMPS.split(' ')) : undefined,
    pictures: readPictures(folder),
  };

  const { entries, sections, differences } = content;
  const faults = [...entries, ...sections, ...differences].flatMap(({ fault }) => fault ?? []);
  const problems = faults.length > 0 ? faults : checkLinks(assembled);
  if (import.meta.env.DEV) for (const { message } of problems) console.warn(message);
  else if (problems.length > 0)
    throw new AggregateError(problems, problems.map(({ message }) => message).join('\n'));
  phaseEnds('trees');
  return assembled;
}

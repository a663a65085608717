// Fails the build on a link, an id or an address in the content that leads to nothing or clashes.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publicDir, root } from 'astro:config/server';
import type { Nodes } from 'hast';
import { elementsIn } from '../markup/elements-in.ts';
import { entryArticle } from './articles/entry-article.ts';
import { manualArticle } from './articles/manual-article.ts';
import { versionsArticle } from './articles/versions-article.ts';
import { settingId } from '../urls/ids.ts';
import { InputError } from '../input/input-error.ts';
import { STAGE } from '../reference/stage.ts';
import { FILES, PAGES } from '../urls/routes.ts';
import { isSitesOwn } from '../urls/users-pages.ts';
import { mayBeUsers } from './later-pages.ts';
import { mapOf } from './map.ts';
import type { Entry, Site, Written } from './model.ts';
import { redirectsOf } from './redirects.ts';
import { sourceText } from './render-collection.ts';

export function checkLinks(site: Site): InputError[] {
  return [...checkAddresses(site), ...checkIds(site), ...checkHrefs(site), ...checkKeywords(site)];
}

function* checkAddresses({ entries }: Site): Generator<InputError> {
  const owners = new Map<string, Entry>();
  for (const entry of entries) {
    const { path, id, file, isUsers } = entry;
    if (!isUsers && isSitesOwn(path)) {
      yield new InputError(file, `${path} is already taken by the site itself`);
    }
    // A user's page may differ from one of the reference by letter case alone.
    for (const claim of [`${isUsers} ${path.toLowerCase()}`, id]) {
      const owner = owners.get(claim)?.file;
      if (owner)
        yield new InputError(
          file,
          `${claim === id ? id : path.toLowerCase()} is already taken by ${owner}`,
        );
      owners.set(claim, entry);
    }
  }
}

function* checkIds({ entries, differences, history, registry }: Site): Generator<InputError> {
  const uses = [
    ...entries.map((entry) => ({ written: entry, ids: idsNamedBy(entry) })),
    ...differences.map((written) => ({ written, ids: written.settings })),
    ...history.changes.map(({ settings }) => ({ written: undefined, ids: settings })),
  ];
  for (const { written, ids } of uses) {
    for (const id of ids.filter((id) => !registry.entry(id))) {
      const reason = `no entry has the id ${id}`;
      yield written ? errorAt(written, id, reason) : errorInChanges(id, reason);
    }
  }
}

function idsNamedBy({ related, setting, error }: Entry): string[] {
  return [
    ...related,
    ...(error?.causedBy ?? []),
    ...(setting?.buildVariable ? [settingId('build', setting.buildVariable)] : []),
    ...(setting?.repositoryKey ? [settingId('repository', setting.repositoryKey)] : []),
  ];
}

function* checkHrefs(site: Site): Generator<InputError> {
  const anchors = anchorsByPath(site);
  const taken = new Map(site.entries.filter(mayBeUsers).map((entry) => [entry.path, entry]));
  for (const written of [...site.entries, ...site.sections, ...site.differences]) {
    for (const address of valuesOf(written.body, 'href', 'src')) {
      if (!/^\/(?!\/)/.test(address)) continue;
      const { pathname, hash } = new URL(address, 'https://example.org');
      const known = anchors.get(pathname);
      if (!known && !isPublicFile(pathname)) {
        const hint = anchors.has(`${pathname}/`) ? ' (add a slash at its end)' : '';
        yield errorAt(written, pathname, `link to ${address}: no such page${hint}`);
      } else if (known && hash && !known.has(decoded(hash.slice(1)))) {
        const error = errorAt(written, hash, `link to ${address}: that page has no such anchor`);
        // The reference cannot know the anchors of a user's page that has taken one of its URLs.
        const target = taken.get(pathname);
        if (written.isUsers || !target || target === written) yield error;
        else if (!target.isUsers) console.error(error.message);
      }
    }
  }
}

function* checkKeywords(site: Site): Generator<InputError> {
  for (const entry of site.entries) {
    for (const anchor of Object.keys(entry.sectionKeywords ?? {})) {
      if (valuesOf(entryArticle(site, entry), 'id').includes(anchor)) continue;
      yield errorAt(entry, `${anchor}:`, `sectionKeywords: this page has no anchor ${anchor}`);
    }
  }
}

function anchorsByPath(site: Site): Map<string, Set<string>> {
  const plain = [...Object.values(PAGES), ...Object.values(FILES), ...redirectsOf(site).keys()];
  const ofEntry = (entry: Entry): [string, string[]] => [
    entry.path,
    valuesOf(entryArticle(site, entry), 'id'),
  ];
  const pages: [string, string[]][] = [
    ...plain.map((path): [string, string[]] => [path, []]),
    [
      PAGES.map,
      mapOf(site).flatMap(({ slug, parts }) => [slug, ...parts.map(({ anchor }) => anchor)]),
    ],
    ...site.library.copies.map(({ path, page }): [string, string[]] => [
      path,
      page.terms.map(({ anchor }) => anchor),
    ]),
    [PAGES.manual, valuesOf(manualArticle(site), 'id')],
    [PAGES.differences, site.differences.map(({ slug }) => slug)],
    [PAGES.versions, valuesOf(versionsArticle(site), 'id')],
  ];
  return new Map(
    [...pages, ...site.entries.map(ofEntry)].map(([path, ids]) => [path, new Set(ids)]),
  );
}

function valuesOf(tree: Nodes, ...names: string[]): string[] {
  const values: string[] = [];
  for (const { properties } of elementsIn(tree)) {
    for (const name of names) if (properties[name]) values.push(String(properties[name]));
  }
  return values;
}

function isPublicFile(path: string): boolean {
  const folders = [fileURLToPath(publicDir), join(fileURLToPath(root), STAGE.attachments)];
  return !path.endsWith('/') && folders.some((folder) => existsSync(join(folder, decoded(path))));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function errorAt(written: Written, text: string, reason: string): InputError {
  return new InputError(written.file, reason, lineWith(text, sourceText(written)));
}

function errorInChanges(text: string, reason: string): InputError {
  const file = 'content/history/changes.yaml';
  return new InputError(file, reason, lineWith(text, readFileSync(new URL(file, root), 'utf8')));
}

function lineWith(text: string, source: string): number | undefined {
  return source.split('\n').findIndex((row) => row.includes(text)) + 1 || undefined;
}

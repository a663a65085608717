// /objects.inv: the names by which Sphinx and MkDocs link here, through intersphinx and mkdocstrings.
import { deflateSync } from 'node:zlib';
import { toString } from 'hast-util-to-string';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth } from '../../markup/headings.ts';
import { printedText } from '../../reference/schemas/errors.ts';
import { itemAnchor } from '../../urls/anchors.ts';
import { withoutSigil } from '../../urls/ids.ts';
import type { Entry, Site } from '../model.ts';
import { SITE_TITLE } from '../site-title.ts';
import { toolPages } from '../tool-pages.ts';
import { folderOf, MANUAL, manualAnchor, PAGES, withAnchor } from '../../urls/routes.ts';

/**
 * mkdocstrings reads only Python's domain. Sphinx has no role for this type there, so it never
 * takes one of our names for a Python object.
 */
const FOR_MKDOCS = 'py:gitweb';

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

interface Target {
  path: string;
  title: string;
}

export interface InventoryItem extends Target {
  type: 'doc' | 'label' | 'confval' | 'envvar' | 'term' | typeof FOR_MKDOCS;
  name: string;
}

// Sphinx shows the version in a link's tooltip. The reference covers every release, so has none.
const HEADER = `# Sphinx inventory version 2
# Project: ${oneLine(SITE_TITLE)}
# Version: 
# The remainder of this file is compressed using zlib.
`;

/** Where two things would have one name, the first keeps it. */
export function inventoryItems(site: Site): InventoryItem[] {
  const { entries, settings, sections, library } = site;
  const items = new Map<string, InventoryItem>();
  const add = (type: InventoryItem['type'], { path, title }: Target, ...names: string[]): void => {
    for (const name of names.map((text) => asWritten(type, text))) {
      if (!items.has(`${type} ${name}`)) items.set(`${type} ${name}`, { type, name, path, title });
    }
  };

  const manpages = [
    { ...MANUAL, path: PAGES.manual },
    ...entries.flatMap(({ manpage, path }) => (manpage ? [{ ...manpage, path }] : [])),
    ...library.groups,
    ...library.aliases.map(({ to, ...alias }) => ({ ...alias, path: to })),
  ].map(({ name, section, path }) => ({
    path,
    title: `${name}(${section})`,
    file: `${name}.${section}`,
  }));

  add('doc', { path: PAGES.home, title: SITE_TITLE }, 'index');
  for (const page of [...entries, ...toolPages(site)]) add('doc', page, folderOf(page.path));
  for (const page of manpages) add('doc', page, `man/${page.file}`);

  for (const { slug, title } of sections) {
    add('label', { path: withAnchor(PAGES.manual, slug), title }, slug);
  }
  for (const entry of entries) add('label', entry, entry.id);
  for (const entry of settings) {
    const { id, name } = entry.setting;
    add('label', entry, manualAnchor(entry.setting) ?? name, withoutSigil(name));
    add('term', entry, name);
    if (entry.kind === 'environment') add('envvar', entry, name);
    else if (entry.kind !== 'file') add('confval', entry, name, withoutSigil(name), id);
  }
  for (const page of manpages) add('label', page, page.title, `man:${page.file}`);
  for (const entry of entries) {
    for (const [name, section] of sectionsOf(entry)) {
      add('label', section, name);
      add(FOR_MKDOCS, section, name);
    }
    // Only gitweb's own messages, which have a status. Other programs reword theirs.
    for (const message of entry.error?.messages.filter(({ status }) => status) ?? []) {
      const [path, title] = [
        withAnchor(entry.path, itemAnchor(message.text)),
        printedText(message),
      ];
      add('label', { path, title }, title, message.text);
    }
  }

  for (const entry of entries) add(FOR_MKDOCS, entry, entry.id);
  for (const entry of settings) add(FOR_MKDOCS, entry, entry.title, withoutSigil(entry.title));
  for (const page of manpages) add(FOR_MKDOCS, page, page.title);
  return [...items.values()];
}

function asWritten(type: InventoryItem['type'], name: string): string {
  // The role :ref: puts its target in lower case.
  if (type === 'label') return name.toLowerCase();
  // MkDocs does not look up a name with a slash or a space: file:/proc/loadavg is file:proc-loadavg.
  return type === FOR_MKDOCS ? name.replace(/(^|:)\//, '$1').replace(/[/\s]+/g, '-') : name;
}

/** Named by the page's id and the anchor, as `guide:nginx#example`. A former anchor counts too. */
function sectionsOf({ id, kind, path, body }: Entry): [string, Target][] {
  if (kind !== 'guide' && kind !== 'error' && kind !== 'page') return [];
  return elementsIn(body)
    .filter(headingDepth)
    .flatMap((heading) =>
      elementsIn(heading)
        .flatMap(({ properties }) => properties.id ?? [])
        .map((anchor): [string, Target] => [
          `${id}#${anchor}`,
          { path: withAnchor(path, anchor), title: toString(heading) },
        ]),
    );
}

export function inventoryFile(items: InventoryItem[]): Uint8Array<ArrayBuffer> {
  const lines = items
    // Spaces divide the fields, so Sphinx would take a number in a name for the priority.
    .filter(({ name }) => !/ \S+ -?\d/.test(oneLine(name)))
    .map(({ type, name, path, title }) => {
      const priority = type === 'confval' || type === 'envvar' ? 1 : -1;
      const role = type === FOR_MKDOCS ? type : `std:${type}`;
      // No field may be empty: mkdocstrings would take the title for the address.
      const fields = [oneLine(name), role, priority, path.slice(1) || './', oneLine(title) || '-'];
      return `${fields.join(' ')}\n`;
    });
  return Buffer.concat([Buffer.from(HEADER), deflateSync(lines.join(''))]);
}

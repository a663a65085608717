// Knows what each name stands for, and so where a mention of it leads.
import type { Element, ElementContent } from 'hast';
import { isLikelyManpage, parseManpageMention } from '../markup/mentions.ts';
import { publicManpageUrl } from '../urls/elsewhere.ts';
import { MANUAL, PAGES } from '../urls/routes.ts';
import type { Library } from './library.ts';
import type { Entry } from './model.ts';

export interface Target {
  /** A path from the site's root, or an address on another site. */
  address: string;
  entry?: Entry;
}

export class Registry {
  readonly #byId = new Map<string, Entry>();
  readonly #byName = new Map<string, Entry>();
  readonly #library: Library;

  constructor(entries: Entry[], library: Library) {
    this.#library = library;
    for (const entry of entries) this.#byId.set(entry.id, entry);
    // Where two kinds share a name, the one that comes first is the one that people mean.
    for (const entry of entries.toReversed()) {
      if (entry.setting || entry.manpage) this.#byName.set(entry.title, entry);
    }
  }

  entry(id: string): Entry | undefined {
    return this.#byId.get(id);
  }

  /** For a key from markup/mentions.ts. */
  resolve(key: string): Target | undefined {
    // A shell writes $GITWEB_CONFIG for GITWEB_CONFIG.
    const name = key.replace(/^`(.*)`$/, '$1').replace(/^\$(?=[A-Z]+_)/, '');
    const entry = this.#byName.get(name) ?? (/^feature:/.test(key) ? this.entry(key) : undefined);
    if (entry) return { address: entry.path, entry };
    const manpage = name === key ? parseManpageMention(key) : undefined;
    if (!manpage) return undefined;
    const { section } = manpage;
    if (manpage.name === MANUAL.name && section === MANUAL.section)
      return { address: PAGES.manual };
    const path = this.#library.find(manpage.name, section);
    if (path) return { address: path };
    return isLikelyManpage(manpage)
      ? { address: publicManpageUrl(manpage.name, section) }
      : undefined;
  }
}

/** The class `ref` gives a link to a setting its preview. */
export function linkTo({ address, entry }: Target, children: ElementContent[]): Element {
  const properties = { href: address, className: entry?.setting ? ['ref'] : undefined };
  return { type: 'element', tagName: 'a', properties, children };
}

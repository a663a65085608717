// Gives imported manpages their addresses: groups the copies of a page, and follows aliases.
import type { ImportedPage } from '../manpages/import/import-index.ts';
import { manpagePath } from '../urls/routes.ts';
import { byFileLabels, labelFor, posesAsRelease, releaseLabel, titlesOf } from './copies/names.ts';
import { bestFirst, compareText } from './copies/order.ts';

export interface PageName {
  name: string;
  section: string;
}

export interface Copy {
  page: ImportedPage;
  path: string;
  /** Tells it from the other copies, and ends its address unless it has the plain one. */
  label: string;
  /** Those of the later releases that have its text, and those that it had before. */
  otherLabels: string[];
  /** What a reader knows it by: "Git 2.32.0". */
  title: string;
  group: CopyGroup;
}

export interface CopyGroup extends PageName {
  /** The reference's page of that name, or else the first copy. */
  path: string;
  hasReferencePage: boolean;
  /** The most complete first, and last the older releases of Git's manual, newest first. */
  copies: Copy[];
  /** Where the copies are compared. */
  comparisonPath: string;
}

const COMPARISON_LABEL = 'copies';
const keyOf = ({ name, section }: PageName): string => `${name}(${section})`;
const releaseLabels = ({ official }: ImportedPage): string[] =>
  official?.releases.map(releaseLabel) ?? [];

export class Library {
  /** By name, then section. */
  readonly groups: CopyGroup[] = [];
  readonly copies: Copy[];
  /** Other names of pages, each with the address that it leads to. */
  readonly aliases: (PageName & { path: string; to: string })[] = [];
  /** A release that has the plain address keeps its own too, as does a copy once named by its file. */
  readonly secondAddresses: { path: string; copy: Copy }[] = [];
  /** The addresses of the copies' other labels, which redirect. */
  readonly forwards = new Map<string, string>();
  readonly #groups = new Map<string, CopyGroup>();
  readonly #paths = new Map<string, string>();
  /** By their lower-case form: some file systems cannot tell `_exit.2` from `_Exit.2`. */
  readonly #folders = new Map<string, PageName>();
  readonly #labelled = new Set<string>();

  constructor(pages: ImportedPage[], reference: PageName[]) {
    for (const name of reference) this.#claim(name);
    for (const name of reference) this.#name(name, manpagePath(name.name, name.section));
    const written = new Set(reference.map(keyOf));
    const sorted = [...Map.groupBy(pages, keyOf)].sort(
      ([a], [b]) => compareText(a.toLowerCase(), b.toLowerCase()) || compareText(b, a),
    );
    for (const [key, copies] of sorted) this.#addGroup(bestFirst(copies), written.has(key));
    this.copies = this.groups.flatMap(({ copies }) => copies);
    for (const { page, group } of this.copies) {
      for (const alias of page.aliases) this.#addAlias(alias, group.path);
    }
    for (const { page, group } of this.copies) {
      for (const name of page.names) this.#name({ name, section: page.section }, group.path);
    }
  }

  group(name: PageName): CopyGroup | undefined {
    return this.#groups.get(keyOf(name));
  }

  /** Where `name(section)` leads. A page in 3ssl answers to 3, where 3 has none of that name. */
  find(name: string, section: string): string | undefined {
    return this.#paths.get(`${name}(${section})`) ?? this.#paths.get(`${name}(${section}…)`);
  }

  #addGroup(pages: ImportedPage[], hasReferencePage: boolean): void {
    const { name, section } = pages[0] as ImportedPage;
    const isFree = this.#claim({ name, section });
    const folder = this.#folders.get(manpagePath(name, section).toLowerCase()) as PageName;
    const pathOf = (label: string): string => manpagePath(folder.name, folder.section, label);
    const labelled = (wish: string): string => {
      for (let count = 1; ; count++) {
        const label = count > 1 ? `${wish}-${count}` : wish;
        if (this.#labelled.has(pathOf(label))) continue;
        this.#labelled.add(pathOf(label));
        return label;
      }
    };

    const comparisonPath = pathOf(labelled(COMPARISON_LABEL));
    const plain = manpagePath(name, section);
    const group: CopyGroup = {
      name,
      section,
      path: plain,
      hasReferencePage,
      comparisonPath,
      copies: [],
    };
    const claim = (wish: string): string =>
      labelled(isFree || hasReferencePage ? wish : 'other-case');
    // Releases have the first claim, then the labels that people may already have linked to.
    const labels = new Map(
      pages.filter(({ official }) => official).map((page) => [page, claim(labelFor(page))]),
    );
    const byFile = new Map(
      byFileLabels(pages).map(([page, wish]) => [page, { wish, label: claim(wish) }]),
    );
    const [oncePlain] = isFree ? byFile.keys() : [];
    const titles = titlesOf(pages);
    const released = new Set(pages.flatMap(releaseLabels));

    group.copies = pages.map((page, index) => {
      const former = byFile.get(page);
      const isAsBefore =
        former && (former.wish === labelFor(page) || !(isFree || hasReferencePage));
      const stated = labels.get(page) ?? (isAsBefore ? former.label : claim(labelFor(page)));
      const label = posesAsRelease(page, stated) ? claim(`saved-${labelFor(page)}`) : stated;
      const path = isFree && index === 0 ? plain : pathOf(label);
      const second = former?.label ?? label;
      const isServedTwice = page !== oncePlain && pathOf(second) !== path;
      // A link from before still leads to a saved file, unless the release itself is here.
      const earlier = [stated, second].filter((other) => other !== label && !released.has(other));
      const later = releaseLabels(page).filter((other) => other !== label);
      const otherLabels = [...new Set([...later, ...earlier])];
      const copy = { page, label, otherLabels, title: titles[index] ?? label, group, path };
      const forwarded =
        path === plain ? later : [...later, ...earlier.filter((it) => it === stated)];
      if (isServedTwice && !posesAsRelease(page, second))
        this.secondAddresses.push({ path: pathOf(second), copy });
      else if (isServedTwice && earlier.includes(second)) forwarded.push(second);
      for (const other of forwarded) this.forwards.set(pathOf(other), path);
      return copy;
    });
    if (!hasReferencePage) group.path = group.copies[0]?.path ?? plain;
    this.groups.push(group);
    this.#groups.set(keyOf(group), group);
    this.#name(group, group.path);
  }

  #addAlias(alias: PageName, to: string): void {
    this.#name(alias, to);
    const path = manpagePath(alias.name, alias.section);
    if (this.#claim(alias)) this.aliases.push({ ...alias, path, to });
  }

  #name({ name, section }: PageName, path: string): void {
    for (const key of [`${name}(${section})`, `${name}(${section[0]}…)`]) {
      if (!this.#paths.has(key)) this.#paths.set(key, path);
    }
  }

  #claim({ name, section }: PageName): boolean {
    const folder = manpagePath(name, section).toLowerCase();
    if (this.#folders.has(folder)) return false;
    this.#folders.set(folder, { name, section });
    return true;
  }
}

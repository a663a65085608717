// Finds the imported pages and terms that a query names, fetching only the shards that it needs.
import { SEARCH_FILES } from '../../urls/routes.ts';
import { editDistance, editsAllowed } from '../../input/edit-distance.ts';
import { isExact, matchName, type NameMatch } from './name-match.ts';
import type { Candidate } from './query.ts';
import type { Hit, ImportedManifest, ImportedRow, LoadJson } from './records.ts';
import { backwards, nameKey, shortForm } from './words.ts';

export interface NamedImport extends NameMatch {
  hit: Hit;
}

const FIT_ORDER = { literal: 3, same: 2, prefix: 1, end: 0.8, typo: 0 };

export class ImportedNames {
  readonly #load: LoadJson;

  constructor(load: LoadJson) {
    this.#load = load;
  }

  /** All that a query may mean. It looks less far if the reference has an answer already. */
  async search(
    query: string,
    candidates: Candidate[],
    isAnswered: boolean,
  ): Promise<NamedImport[]> {
    const whole = candidates.find(({ isPart, kind }) => !isPart && !kind);
    if (!whole) return [];
    const found = [...(await this.#findTermOfPage(query)), ...(await this.#find(whole))];
    if (found.some(isExact)) return found;
    const part = candidates.find(({ isPart }) => isPart);
    const byPart = part && !isAnswered ? (await this.#find(part)).filter(isExact) : [];
    const isClose = found.some(({ fit, closeness }) => fit === 'prefix' || closeness >= 0.5);
    if (byPart.length > 0 || isAnswered || isClose || query.includes(' '))
      return [...byPart, ...found];
    return [...found, ...(await this.#findMisspelt(whole))].sort(
      (a, b) => b.closeness - a.closeness,
    );
  }

  /** Names that are equal to the query, or near it in the alphabet and in spelling. */
  async #find(candidate: Candidate): Promise<NamedImport[]> {
    return this.#rank(candidate, await this.#shard<ImportedRow>('forward', candidate.key));
  }

  /** Looks from the end, which is whole where a name's start is misspelt or left out. */
  async #findMisspelt(candidate: Candidate): Promise<NamedImport[]> {
    const typed = backwards(candidate.key);
    const [nearest] = (await this.#shard<string>('backward', typed))
      .map((key) => ({
        key,
        edits: Math.min(
          editDistance(typed, key, editsAllowed(typed, key)),
          key.startsWith(typed) ? key.length : Infinity,
        ),
      }))
      .filter(({ edits }) => edits < Infinity)
      .sort((a, b) => a.edits - b.edits);
    if (!nearest) return [];
    return this.#rank(candidate, await this.#shard<ImportedRow>('forward', backwards(nearest.key)));
  }

  /** A page and one of its terms, in either order: `git commit --amend`, `EINTR read`. */
  async #findTermOfPage(query: string): Promise<NamedImport[]> {
    const words = query.split(' ').filter((word) => !/^(in|of|for)$/.test(word));
    if (words.length < 2 || words.length > 4) return [];
    const readings = [
      [words.at(-1), words.slice(0, -1)],
      [words[0], words.slice(1)],
    ] as [string, string[]][];
    const found: NamedImport[] = [];
    for (const [typed, rest] of readings) {
      const text = shortForm(typed);
      // Between plain words, this would cost two shards for every question that is asked.
      if (!/^-|[A-Z._]/.test(text) && !/[-_(]/.test(rest.join(''))) continue;
      const page = nameKey(rest.join(''));
      const isOnPage = ({ within = '' }: Hit): boolean =>
        [within, within.replace(/\(.*/, '')].some((name) => nameKey(name) === page);
      const matches = await this.#find({ text, key: nameKey(text), isPart: true });
      found.push(...matches.filter(({ hit, fit }) => fit !== 'typo' && isOnPage(hit)));
    }
    return found;
  }

  async fullTextFolders(): Promise<string[]> {
    const { fullTextParts } = await this.#load<ImportedManifest>(SEARCH_FILES.manifest);
    return Array.from({ length: fullTextParts }, (_, part) => SEARCH_FILES.importedPagefind(part));
  }

  #rank(candidate: Candidate, rows: ImportedRow[]): NamedImport[] {
    return rows
      .flatMap(([key, name, page, path, summary]) => {
        const isTerm = path.includes('#');
        const match = matchName(candidate, nameKey(name) === key ? name : shortForm(name), key);
        if (!match) return [];
        const within = page === name ? undefined : page;
        const hit: Hit = { kind: isTerm ? 'term' : 'manpage', title: name, path, summary, within };
        const score = FIT_ORDER[match.fit] + match.closeness * 0.9 + (isTerm ? 0 : 0.05);
        return [{ ...match, hit, score }];
      })
      .sort((a, b) => b.score - a.score);
  }

  async #shard<Row>(direction: 'forward' | 'backward', key: string): Promise<Row[]> {
    const starts = (await this.#load<ImportedManifest>(SEARCH_FILES.manifest))[direction];
    if (starts.length === 0) return [];
    const shard = Math.max(
      0,
      starts.findLastIndex((start) => start <= key),
    );
    const rows = await this.#load<Row[]>(SEARCH_FILES.shard(direction, shard));
    // The names that a prefix begins may all be in the next shard.
    if (!starts[shard + 1]?.startsWith(key)) return rows;
    return [...rows, ...(await this.#load<Row[]>(SEARCH_FILES.shard(direction, shard + 1)))];
  }
}

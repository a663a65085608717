// Answers a query from names, known messages, topics and full text. docs/search.md explains the order.
import { editDistance } from '../../input/edit-distance.ts';
import { SETTING_KINDS } from '../../urls/ids.ts';
import { guidePath, SEARCH_FILES, withAnchor, withoutAnchor } from '../../urls/routes.ts';
import { searchText, type Pagefind, type TextMatch } from './full-text.ts';
import { ImportedNames } from './imported-names.ts';
import { isExact } from './name-match.ts';
import { isOnTopic, orderNames, type Reading } from './order-names.ts';
import { MAX_NAME_LENGTH, MAX_QUERY_LENGTH, nameCandidates, type Candidate } from './query.ts';
import { Questions, wordingOf, type Understanding } from './questions.ts';
import type {
  Hit,
  HitKind,
  LoadJson,
  Passage,
  ReferenceIndex,
  ReferenceRecord,
  WordIndex,
} from './records.ts';
import { findReferenceNames, type NamedRecord } from './reference-names.ts';
import { nameKey, plainWords, stems } from './words.ts';

export interface Sources {
  /** It is asked for some files more than once, so it should keep them. */
  loadJson: LoadJson;
  loadPagefind: (folder: string) => Promise<Pagefind>;
}

export interface SearchOptions {
  kind?: HitKind;
  /** Give more hits, and read the full text even when there is a sure answer. */
  fullText?: boolean;
  /** Gets a sure answer's pages, while the passages that they lead to are fetched. */
  onPages?: (answer: Answer) => void;
  /** Gets the answer so far when the rest must wait for imported names or for Pagefind. */
  onFirstHits?: (answer: Answer) => void;
  /** Answers whether to go on to Pagefind. */
  beforeFullText?: () => Promise<boolean>;
}

export interface Answer {
  hits: Hit[];
  /** The first hit is likely to be what was asked for. */
  isSure: boolean;
  /** The query reads as one about Git itself. */
  isAboutGit?: boolean;
  /** The stems to mark in the hits. */
  words: Set<string>;
  readFullText: boolean;
}

/** A hit whose passage has yet to be fetched. */
type Found = Hit & { passage?: number };

const INTRODUCTION = guidePath('what-is-gitweb');
const MOST_HITS = 40;
/** From this confidence, a topic is a better guess than a page that merely has the words. */
const FAIR = 0.6;
/** Each costs a request for its passage, and a browser makes six at once. */
const MOST_TOPICS = { atFirst: 6, onRequest: 20 };

export class SearchEngine {
  readonly #sources: Sources;
  readonly #records: ReferenceRecord[];
  readonly #imported: ImportedNames | undefined;
  #questions: Questions | undefined;

  constructor({ records, hasImports }: ReferenceIndex, sources: Sources) {
    this.#sources = sources;
    this.#records = records;
    this.#imported = hasImports ? new ImportedNames(sources.loadJson) : undefined;
  }

  async search(typed: string, options: SearchOptions = {}): Promise<Answer> {
    const { kind, fullText = false, onPages, onFirstHits, beforeFullText } = options;
    const query = typed.slice(0, MAX_QUERY_LENGTH).replace(/\s+/g, ' ').trim();
    if (!query) return { hits: [], isSure: true, words: new Set(), readFullText: true };
    const list = (...groups: Found[][]): Found[] =>
      oncePerPage(groups.flat().filter((hit) => !kind || hit.kind === kind));

    const candidates = nameCandidates(query);
    const ours = findReferenceNames(this.#records, candidates);
    const setting = fullText ? undefined : settingNamed(ours);
    if (setting && list([setting]).length > 0) {
      const answer = { isSure: true, words: new Set(stems(query)), readFullText: false };
      // Only an option, such as `--version`, can come before the setting.
      if (this.#imported && !query.startsWith('-')) onFirstHits?.({ ...answer, hits: [setting] });
      const reading = { query, isAnswered: true, isQuestion: false, isOwnPhrase: false };
      const { sure, unsure } = await this.#byName(ours, candidates, reading);
      const related = setting.related.flatMap((place) => this.#records[place] ?? []);
      return { ...answer, hits: list(sure, related, unsure) };
    }

    const [read] = await Promise.all([
      this.#understand(query, kind),
      // The shards that any outcome needs come while the index of words does.
      this.#imported?.search(query, candidates, true),
    ]);
    const names = await this.#byName(ours, candidates, {
      ...read,
      query,
      isAnswered:
        read.confidence >= 1 || ours.some((match) => match.fit !== 'end' && isOnTopic(match)),
    });
    // Filler may be a name, or the start of one: `who`, or "hi" on the way to `highlight`.
    const wantsIntroduction =
      read.isBare && (names.sure.length === 0 || / |^git-?web\W*$/i.test(query));
    const introduction = wantsIntroduction ? this.page(INTRODUCTION) : undefined;
    const sure = list(introduction ? [introduction] : [], read.messages, names.sure);
    const topics = read.topics.slice(0, MOST_TOPICS[fullText ? 'onRequest' : 'atFirst']);
    const found = list(sure, topics, names.unsure);
    const isSure = sure.length > 0 || read.confidence >= 1;
    if (isSure) onPages?.({ hits: found, isSure, words: read.words, readFullText: false });
    const hits = await this.#quoted(found);
    const verbatim =
      isSure || read.isAboutGit ? [] : hits.filter(({ quote }) => holds(quote?.text ?? '', query));
    const quick: Answer = {
      hits: list(verbatim, hits),
      isSure: isSure || verbatim.length > 0,
      isAboutGit: read.isAboutGit,
      words: read.words,
      readFullText: false,
    };
    if (quick.isSure && !fullText) return quick;

    // Pagefind wants every word, and has few of the reference's that the index of words lacks.
    const isShort = plainWords(query).length <= 3;
    const folders = [
      ...(fullText || (isShort && !read.isQuestion) ? [SEARCH_FILES.pagefind] : []),
      ...((await this.#imported?.fullTextFolders()) ?? []),
    ];
    if (folders.length === 0) return quick;
    if (quick.hits.length > 0) onFirstHits?.(quick);
    if ((await beforeFullText?.()) === false) return quick;
    const text = await this.#byText(query, folders);
    // A long manpage has all the words of almost any question somewhere, but not side by side.
    const phrases = list(hitsOf(text.filter(({ hasPhrase }) => hasPhrase)));
    const whole = text.filter(({ lacksWord }) => !lacksWord && isShort && read.confidence < FAIR);
    const ahead = quick.isSure ? [] : [...phrases, ...hitsOf(whole)];
    return {
      ...quick,
      hits: list(ahead, quick.hits, hitsOf(text)),
      isSure: quick.isSure || phrases.length > 0,
      readFullText: fullText,
    };
  }

  page(path: string): Hit | undefined {
    return this.#records.find((record) => record.path === path);
  }

  /** The names nearest to a query that found nothing, or to the end of a wrong address. */
  nearest(text: string, count: number): Hit[] {
    const typed = nameKey(text.slice(0, MAX_NAME_LENGTH));
    const distance = ({ title }: Hit): number => {
      const key = nameKey(title);
      return editDistance(typed, key, MAX_NAME_LENGTH) / Math.max(typed.length, key.length);
    };
    return this.#records
      .map((record) => ({ record, distance: distance(record) / record.weight }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, count)
      .map(({ record }) => record);
  }

  async #understand(query: string, kind: HitKind | undefined): Promise<Understanding> {
    const loading = this.#sources.loadJson<WordIndex>(SEARCH_FILES.words);
    // Its many patterns are compiled while the index comes.
    const wording = wordingOf(query);
    const index = await loading;
    this.#questions ??= new Questions(this.#records, index);
    return this.#questions.understand(wording, kind);
  }

  async #byName(
    ours: NamedRecord[],
    candidates: Candidate[],
    reading: Reading,
  ): Promise<ReturnType<typeof orderNames>> {
    const { query, isAnswered } = reading;
    const theirs = await this.#imported?.search(query, candidates, isAnswered);
    return orderNames(ours, theirs ?? [], reading);
  }

  #quoted(found: Found[]): Promise<Hit[]> {
    const quote = async ({ passage: number, ...hit }: Found): Promise<Hit> => {
      if (number === undefined) return hit;
      const passages = await this.#sources
        .loadJson<Passage[]>(SEARCH_FILES.passages(hit.path))
        // The page is still worth showing, with its summary.
        .catch(() => []);
      const passage = passages[number];
      if (!passage) return hit;
      const { anchor, ...quote } = passage;
      return { ...hit, quote, path: anchor ? withAnchor(hit.path, anchor) : hit.path };
    };
    return Promise.all(found.map(quote));
  }

  async #byText(query: string, folders: string[]): Promise<TextMatch[]> {
    const matches = await Promise.all(
      folders.map((folder) =>
        this.#sources
          .loadPagefind(folder)
          .then((pagefind) => searchText(pagefind, query))
          // A host's policy may forbid WebAssembly.
          .catch(() => []),
      ),
    );
    const isOurs = ({ hit }: TextMatch): number => Number(Boolean(this.page(hit.path)));
    return matches
      .flat()
      .sort((a, b) => isOurs(b) - isOurs(a) || b.score - a.score)
      .map(({ hit, ...match }) => ({
        ...match,
        hit: { ...(this.page(hit.path) ?? hit), summary: hit.summary },
      }));
  }
}

const hitsOf = (matches: TextMatch[]): Hit[] => matches.map(({ hit }) => hit);

function holds(text: string, query: string): boolean {
  return text.toLowerCase().includes(query.toLowerCase().replace(/^"|"$/g, ''));
}

/** The setting whose name the whole query is. That needs no index of words. */
function settingNamed([first]: NamedRecord[]): ReferenceRecord | undefined {
  const isWhole = first && isExact(first) && !first.candidate.isPart;
  return isWhole && first.record.kind in SETTING_KINDS ? first.record : undefined;
}

/** Copies of a manpage have one title, so they count as one page. */
function oncePerPage(hits: Found[]): Found[] {
  const seen = new Set<string>();
  const isNew = ({ kind, title, within, path }: Hit): boolean => {
    const page = kind === 'manpage' || kind === 'term' ? (within ?? title) : withoutAnchor(path);
    return !seen.has(page) && Boolean(seen.add(page));
  };
  return hits.filter(isNew).slice(0, MOST_HITS);
}

// Turns the reference's pages into the files that search fetches: names, words and passages.
import { intentOf } from '../rank/intent.ts';
import { pack } from '../rank/postings.ts';
import { FIELDS, type Passage, type ReferenceIndex, type WordIndex } from '../rank/records.ts';
import { compounds, stems, symbols } from '../rank/words.ts';
import type { WrittenPassage } from './passages.ts';
import type { SearchPage } from './search-pages.ts';

export interface ReferenceFiles {
  reference: ReferenceIndex;
  words: WordIndex;
  /** By the page's path. */
  passages: Map<string, Passage[]>;
}

type Field = [kind: keyof typeof FIELDS, text: string];

/** Anything longer is a hash or a path. */
const LONGEST_WORD = 24;

export function referenceFiles(pages: SearchPage[], hasImports: boolean): ReferenceFiles {
  const fields = pages.map(fieldsOf);
  const places = new Map<string, number[]>();
  fields.flat().forEach(([kind, text], place) => {
    const words = [...stems(text), ...symbols(text), ...(kind === 'code' ? [] : compounds(text))];
    for (const word of new Set(words)) {
      if (word.length > LONGEST_WORD) continue;
      if (!places.get(word)?.push(place)) places.set(word, [place]);
    }
  });
  const vocabulary = [...places.keys()].sort();
  return {
    reference: { records: pages.map(({ record }) => record), hasImports },
    words: {
      pages: pages.map(({ record }, page) => [
        record.path,
        (fields[page] ?? []).map(([kind]) => FIELDS[kind]).join(''),
      ]),
      vocabulary: vocabulary.join(' '),
      postings: vocabulary.map((word) => pack(places.get(word) ?? [])).join(' '),
      messages: pages.flatMap(({ record, passages }) =>
        passages.flatMap(({ isMessage, heading }, passage): WordIndex['messages'] =>
          isMessage ? [[record.path, passage, heading]] : [],
        ),
      ),
    },
    passages: new Map(
      pages
        .filter(({ passages }) => passages.length > 0)
        .map(({ record, passages }) => [record.path, passages.map(quotable)]),
    ),
  };
}

function quotable({ anchor, heading, text, code }: WrittenPassage): Passage {
  return { anchor, heading, text: `${text} ${code}`.trim() };
}

function fieldsOf({ record, keywords, passages }: SearchPage): Field[] {
  return [
    ['title', record.title],
    ['summary', record.summary],
    ...keywords.map((keyword): Field => ['keyword', keyword]),
    ...passages.flatMap(({ isFault, heading, text, code }): Field[] => [
      [isFault || record.kind === 'error' ? 'fault' : kindOfHeading(heading), heading],
      // A message with no note of its own is shown with the summary.
      ['prose', text === record.summary ? '' : text],
      ['code', code],
    ]),
  ];
}

function kindOfHeading(heading: string): Field[0] {
  return intentOf(heading) === 'symptom' ? 'symptom' : 'heading';
}

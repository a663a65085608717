// Turns the reference's pages into the files that search fetches: names, words and passages.
import { intentOf } from '../rank/intent.ts';
import { pack } from '../rank/postings.ts';
import { FIELDS, type Passage, type ReferenceIndex, type WordIndex } from '../rank/records.ts';
import type { WrittenPassage } from './passages.ts';
import { placesOfWords, type Field } from './places-of-words.ts';
import type { SearchPage } from './search-pages.ts';

export interface ReferenceFiles {
  reference: ReferenceIndex;
  words: WordIndex;
  /** By the page's path. */
  passages: Map<string, Passage[]>;
}

export function referenceFiles(pages: SearchPage[], hasImports: boolean): ReferenceFiles {
  const fields = pages.map(fieldsOf);
  const places = placesOfWords(fields);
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

function fieldsOf({ record, keywords, sectionKeywords, passages }: SearchPage): Field[] {
  const byAnchor = new Map(Object.entries(sectionKeywords ?? {}));
  const asFields = (words: string[] = []): Field[] => words.map((word) => ['keyword', word]);
  return [
    ['title', record.title],
    ['summary', record.summary],
    ...asFields(keywords),
    ...passages.flatMap(({ isFault, anchor, heading, text, code }, at): Field[] => [
      [isFault || record.kind === 'error' ? 'fault' : kindOfHeading(heading), heading],
      // A message with no note of its own is shown with the summary.
      ['prose', text === record.summary ? '' : text],
      ['code', code],
      // A long section is several passages, and its keywords go with the first.
      ...(anchor === passages[at - 1]?.anchor ? [] : asFields(byAnchor.get(anchor))),
    ]),
  ];
}

function kindOfHeading(heading: string): Field[0] {
  return intentOf(heading) === 'symptom' ? 'symptom' : 'heading';
}

// Reads a file of labelled questions.
import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { withoutAnchor } from '../../src/urls/routes.ts';
import type { Query } from './queries.ts';

export interface Question extends Query {
  line: number;
}

/**
 * Lines with tabs between their columns: the question and the pages that answer it, or - for none.
 * A column before those names a kind of query. No error quotes the file, which may be the test set.
 */
export function readQuestions(file: string): Question[] {
  return read(file, withoutAnchor);
}

/** The same, where only the labelled place answers. The top of an entry shows its example. */
export function readQuestionsByPlace(file: string): Question[] {
  return read(file, (path) => (path.includes('#') ? path.replace(/#example$/, '#') : `${path}#`));
}

function read(file: string, placeOf: (path: string) => string): Question[] {
  return readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .flatMap((row, index) => {
      if (!row.trim() || row.startsWith('#')) return [];
      const columns = row.split('\t').map((column) => column.trim());
      const at = columns.findIndex(
        (column, place) => place > 0 && /^(\/\S*( +\/\S*)*|-)$/.test(column),
      );
      const [text, pages] = [columns[at - 1], columns[at]];
      if (!text || !pages) throw new Error(`${file}:${index + 1}: no column of pages, or of -`);
      const patterns = pages
        .split(/ +/)
        .map((page) => placeOf(page).split('*').map(RegExp.escape).join('.*'));
      const pattern = new RegExp(`^(${patterns.join('|')})$`, 'i');
      return {
        group: `${basename(dirname(file))}/${basename(file)}${at > 1 ? `: ${columns[0]}` : ''}`,
        text,
        line: index + 1,
        hasNoAnswer: pages === '-',
        isAnswer: (path: string) => pattern.test(placeOf(path)),
      };
    });
}

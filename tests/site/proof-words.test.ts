// A page says once where it was tested, and marks only the items that differ.
import { expect, test } from 'vitest';
import { proofWords } from '../../src/site/articles/proof-words.ts';

const ALL = ['2.18', '2.19', '2.20'];
function words(own: string[] | undefined, items: Record<string, string[]>) {
  const { sentence, marks } = proofWords({ own, items: new Map(Object.entries(items)) });
  return [sentence, Object.fromEntries(marks)];
}

test('items that ran with the page have no mark', () => {
  expect(words(ALL, { a: ALL, b: ALL })).toEqual([
    'Tests of this page were run on gitweb 2.18–2.20.',
    {},
  ]);
});

test('an item that ran on fewer releases, or on none, says so', () => {
  expect(words(ALL, { a: ['2.18', '2.20'], b: ALL, c: [] })).toEqual([
    'Tests of this page were run on gitweb 2.18–2.20, except where an item says otherwise.',
    { a: 'Tested on gitweb 2.18, 2.20.', c: 'Not tested in its present form.' },
  ]);
});

test('what most items share is said once, though the rest of the page differs', () => {
  expect(words(ALL, { a: ['2.19'], b: ['2.19'], c: ALL })).toEqual([
    'Tests of “What goes wrong” were run on gitweb 2.19. The page’s other tests were run on 2.18–2.20.',
    {},
  ]);
});

test('a page that has changed claims only its unchanged items', () => {
  expect(words([], { a: ALL })[0]).toMatch(/^Tests of “What goes wrong” .* has changed since/);
  expect(words(undefined, { a: ALL })[0]).toBe(
    'Tests of “What goes wrong” were run on gitweb 2.18–2.20.',
  );
  expect(words([], { a: [] })).toEqual([
    'This page or its tests have changed since they were last run.',
    {},
  ]);
});

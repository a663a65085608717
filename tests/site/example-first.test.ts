// Whatever shape a user's entry has, its example is found and none of its text is lost.
import type { ElementContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { expect, test } from 'vitest';
import { splitAtExample } from '../../src/site/articles/example-first.ts';

const heading = (id: string) => h('h2', { id }, id);
const p = (text: string) => h('p', text);
const split = (...nodes: ElementContent[]) =>
  Object.values(splitAtExample(nodes)).map((part) => part.map(toString).join(' ').trim());

test('the example comes out with its subheadings, and the other parts keep their order', () => {
  const nodes = [p('a'), heading('values'), p('b'), heading('example'), h('h3', 'c'), heading('d')];
  expect(split(...nodes)).toEqual(['example c', 'a', 'values b d']);
});

test('an entry without an example stays as it is', () => {
  expect(split(p('a'), heading('notes'))).toEqual(['', '', 'a notes']);
});

test('an entry that opens with its examples has no opening to head', () => {
  const nodes = [{ type: 'text', value: '\n' } as const, heading('examples'), p('a')];
  expect(splitAtExample(nodes)).toEqual({ example: nodes.slice(1), opening: [], rest: [] });
});

test('footnotes stay at the end', () => {
  const footnotes = h('section', { dataFootnotes: '' }, 'note');
  expect(split(p('a'), heading('example'), footnotes)).toEqual(['example', 'a', 'note']);
});

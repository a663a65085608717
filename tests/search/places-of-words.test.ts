import { expect, it } from 'vitest';
import { placesOfWords } from '../../src/search/write/places-of-words.ts';

const others = Array.from({ length: 8 }, () => [['prose', 'Boil.']]);
const places = placesOfWords([
  [
    ['heading', 'Boil the pot'],
    ['prose', 'Boil it in the pot.'],
    ['code', 'pot --lid'],
  ],
  ...others,
]);

it('has a word of code only where the page does not say it', () => {
  expect([places.get('pot'), places.get('lid')]).toEqual([[0, 1], [2]]);
});

it('has a word that most pages use only where it names something', () => {
  expect(places.get('boil')).toEqual([0]);
});

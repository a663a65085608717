// Chooses the part of a passage to show, and the words to mark in it.
import { stems, SYMBOL, symbols } from './words.ts';

/** Text to mark is at the odd places. */
export type Marked = string[];

const CHARACTERS = 200;
const WORD = new RegExp(`([\\p{L}\\p{N}]+|${SYMBOL.source})`, 'u');
const ENDS_SENTENCE = /[.?!:]["”)]? $/;

const wordsOf = (text: string): string[] => [...stems(text), ...symbols(text)];

export function marked(text: string, words: Set<string>): Marked {
  const parts = [''];
  text.split(WORD).forEach((part, place) => {
    if (place % 2 && wordsOf(part).some((word) => words.has(word))) parts.push(part, '');
    else parts.push(`${parts.pop()}${part}`);
  });
  return parts;
}

/** The stretch with the most of the words. Starting with a sentence is worth the loss of one. */
export function excerpt(text: string, words: Set<string>): string {
  if (text.length <= CHARACTERS) return text;
  const runs = [...text.matchAll(/\S+/g)].map(({ 0: run, index }) => ({
    start: index,
    end: index + run.length,
    asked: wordsOf(run).filter((word) => words.has(word)),
    opens: index === 0 || ENDS_SENTENCE.test(text.slice(Math.max(0, index - 3), index)),
  }));
  let best = { start: 0, end: 0, opens: true, worth: -1 };
  runs.forEach(({ start, opens }, first) => {
    const inside = runs.slice(first).filter(({ end }) => end <= start + CHARACTERS);
    const before = inside.find(({ asked }) => asked.length > 0)?.start ?? start;
    const count = new Set(inside.flatMap(({ asked }) => asked)).size;
    // Among equals, the one that comes to its first word soonest.
    const worth = count + (opens ? 1.5 : 0) - (before - start) / CHARACTERS / 4;
    if (worth > best.worth)
      best = { start, end: inside.at(-1)?.end ?? start + CHARACTERS, opens, worth };
  });
  const { start, end, opens } = best;
  return `${opens ? '' : '…'}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

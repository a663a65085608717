// Packs a rising list of numbers as text, one character for each step. That compresses a seventh
// better than digits do, and a question's first hit waits for these bytes.

/** Past the space, which parts the lists, and the quote, which JSON escapes. */
const FIRST = 0x23;
const SURROGATES = { start: 0xd800, count: 0x800 };

export function pack(numbers: number[]): string {
  return numbers
    .map((number, at) => FIRST + number - (numbers[at - 1] ?? 0))
    .map((code) => String.fromCodePoint(code < SURROGATES.start ? code : code + SURROGATES.count))
    .join('');
}

export function unpack(text: string): number[] {
  let number = 0;
  return Array.from(text, (character) => {
    const code = character.codePointAt(0) ?? FIRST;
    return (number += (code < SURROGATES.start ? code : code - SURROGATES.count) - FIRST);
  });
}

// A stamp changes with the text or the test that it stands for, and not with a neighbour.
import { rmSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  currentTestStamps,
  packTestStamps,
  stampTests,
} from '../../src/reference/history/test-stamps.ts';
import { textStamps } from '../../src/reference/history/text-stamps.ts';
import { Sandbox } from '../support/gitweb.ts';

describe('the stamps of a text', () => {
  const BODY = `It holds [tea](/guides/tea/).

## Example

\`\`\`perl
our $pot = "a b";
\`\`\`

## What goes wrong

- **It leaks.** Use a lid.
- **It is cold.** Warm it
  first.
`;
  function changed(from: string, to: string, frontMatter = {}) {
    const before = textStamps('$pot', { default: '1' }, BODY);
    const after = textStamps('$pot', { default: '1', ...frontMatter }, BODY.replace(from, to));
    return [...before.keys()].filter((subject) => before.get(subject) !== after.get(subject));
  }

  it.each([
    ['a lid', 'a cork', ['$pot#it-leaks']],
    ['holds', 'spills', ['$pot']],
    ['"a b"', '"a  b"', ['$pot']],
    ['Warm it\n  first', 'Warm\n  it first', []],
    ['/guides/tea/', '/guides/drinks/', []],
    ['- **It leaks', '- **It is new.** Wash it.\n- **It leaks', []],
  ])('%j to %j', (from, to, subjects) => expect(changed(from, to)).toEqual(subjects));

  it('follow the facts, and not the keywords', () => {
    expect(changed('', '', { default: '2' })).toEqual(['$pot']);
    expect(changed('', '', { keywords: ['kettle'] })).toEqual([]);
  });
});

const SOURCE = `import { it } from 'vitest';
const HEAT = 90;
function brew() { return HEAT; }
const cup = 'café';
describe.skipIf(noTea)('tea', () => {
  beforeAll(() => rinse());
  it('brews', () => expect(brew()).toBe(90));
  it.each([1, 2])('pours %s', () => fill(cup));
});
for (const size of ['small']) {
  test.skipIf(isFull)(\`fills \${size}\`, () => {
    pour(size);
  });
}
`;

describe('the stamps of tests', () => {
  const stamps = (source: string) => stampTests(source).slice(0, -1);

  it('know their lines', () => {
    expect(stamps(SOURCE).map((test) => [test.firstLine, test.lastLine])).toEqual([
      [7, 7],
      [8, 8],
      [11, 13],
    ]);
  });

  it.each([
    ['toBe(90)', 'toBe(91)', [0]],
    ['HEAT = 90', 'HEAT = 80', [0]],
    ['[1, 2]', '[1]', [1]],
    ['café', 'mug', [1]],
    ['rinse()', 'dry()', [0, 1]],
    ['noTea', 'noWater', [0, 1]],
    ["['small']", "['large']", [2]],
    ['{ it }', '{ it, test }', []],
    ["  it('brews'", "  const extra = 1;\n  it('is new', () => extra);\n\n  it('brews'", []],
  ])('%j to %j', (from, to, changed) => {
    const after = stamps(SOURCE.replace(from, to)).map(({ stamp }) => stamp);
    const lost = stamps(SOURCE).flatMap(({ stamp }, index) => (after.includes(stamp) ? [] : index));
    expect(lost).toEqual(changed);
  });

  it('go into the package, which has no tests', () => {
    const sandbox = new Sandbox();
    onTestFinished(() => sandbox.remove());
    expect(currentTestStamps(sandbox.root)).toBeUndefined();
    sandbox.write('/tests/proof/deep/tea.test.ts', SOURCE);
    sandbox.write('/program/main.js', '');
    packTestStamps(sandbox.root);
    rmSync(sandbox.path('/tests'), { recursive: true });
    expect(currentTestStamps(sandbox.root)).toEqual(
      stampTests(SOURCE)
        .map(({ stamp }) => stamp)
        .sort(),
    );
  });
});

// GITWEB_DOCS_CONFIGS names a folder of NAME.conf files, each with its expected NAME.json.
// GITWEB_DOCS_FAULTS names one whose configs/ holds FILE beside FILE.json.
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { brief, checked, valuesOf } from '../support/checker.ts';

/** These cases are no part of the project, so their absence fails nothing, in CI too. */
function isMissing(variable: string) {
  if (!process.env[variable]) process.stderr.write(`NOT RUN: the checker's cases in ${variable}\n`);
  return !process.env[variable];
}

const folder = process.env.GITWEB_DOCS_CONFIGS ?? '';

describe.skipIf(isMissing('GITWEB_DOCS_CONFIGS'))('the cases in GITWEB_DOCS_CONFIGS', () => {
  const files = folder ? globSync('*.conf', { cwd: folder }).sort() : [];

  it('has some', () => expect(files).not.toEqual([]));

  it.each(files)('%s', (file) => {
    const input = readFileSync(join(folder, file));
    const expected = JSON.parse(readFileSync(join(folder, file.replace(/conf$/, 'json')), 'utf8'));
    expect(brief(checked(input).problems)).toEqual(brief(expected.problems));
    expect(valuesOf(input)).toMatchObject(expected.values ?? {});
  });
});

const faults = process.env.GITWEB_DOCS_FAULTS;

describe.skipIf(isMissing('GITWEB_DOCS_FAULTS'))('the cases in GITWEB_DOCS_FAULTS', () => {
  const files = faults ? globSync('configs/*.json', { cwd: faults }).sort() : [];

  it('has some', () => expect(files).not.toEqual([]));

  it.each(files)('%s', (file) => {
    const input = readFileSync(join(faults!, file.replace(/\.json$/, '')));
    const expected = JSON.parse(readFileSync(join(faults!, file), 'utf8'));
    const { problems, notes } = checked(input);
    const all = [...problems, ...notes];
    const lines = [];
    for (const [found, wanted = []] of [
      [problems, expected.problems],
      [all, expected.notes],
    ]) {
      for (const { suggest, message, ...place } of wanted) {
        const texts = Object.entries({ suggest, message }).filter(([, text]) => text);
        const holding = Object.fromEntries(
          texts.map(([field, text]) => [field, expect.stringContaining(text)]),
        );
        expect(found).toContainEqual(expect.objectContaining({ ...place, ...holding }));
        lines.push(place.line);
      }
    }
    for (const { line } of problems) expect(lines).toContain(line);
    for (const { suggest, message } of all) {
      for (const text of expected.notSuggest ?? []) expect(suggest ?? '').not.toContain(text);
      for (const text of expected.notMessage ?? []) expect(message).not.toContain(text);
    }
    expect(valuesOf(input)).toMatchObject(expected.values ?? {});
  });
});

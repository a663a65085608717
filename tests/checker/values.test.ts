// The value that a setting ends up with, and when it is said to be unknown.
import { describe, expect, it } from 'vitest';
import { parseRelease, toJson } from '../../src/checker/report.ts';
import { checked, valuesOf } from '../support/checker.ts';
import { KNOWN_VALUES } from '../support/known-values.ts';

describe('known values', () => {
  it.each(KNOWN_VALUES)('%s', (text, id, value) => expect(valuesOf(text)[id]).toEqual(value));
});

describe('unknown values', () => {
  it.each([
    [`$site_name = $ENV{NAME} || 'x';`, 'worked out'],
    ['$site_name = `hostname`;', 'worked out'],
    [`$site_name = "$projectroot";`, 'worked out'],
    [`$site_name = 'a'; $site_name = 'b' if $ENV{B};`, "to `'b'` only under a condition"],
    [`$site_name = 'a'; $ENV{B} and $site_name = 'b';`, 'condition'],
    [`return if $ENV{B}; $site_name = 'b';`, 'condition'],
    [`$site_name = 'a'; $site_name =~ s/a/b/;`, 'changes part'],
    [`$site_name = 'a'; s/a/b/ for $site_name;`, 'changes part'],
    [`$site_name = 'a'; chop $site_name;`, 'changes part'],
    [`$site_name = 'a'; my $r = \\$site_name; $$r = 'b';`, 'worked out'],
    [`$site_name = 'a'; do '/etc/more.conf';`, 'may change it'],
    [`sub f { $site_name = 'b' } $site_name = 'a'; f();`, 'subroutine'],
    [`my $n = 'a'; f(); $site_name = $n; sub f { $n = 'b' }`, 'worked out'],
    [`my $n = 'a'; while ($ENV{B}) { $n = 'b' } $site_name = $n;`, 'worked out'],
    [`push @stylesheets, 'a.css';`, 'changes part'],
    [`$feature{blame}{default} = [1];\n$feature{$ENV{F}}{default} = [0];`, 'worked out'],
  ])('%s', (text, reason) => {
    const [outcome] = checked(text).outcomes;
    expect(outcome!.value).toBeUndefined();
    expect(outcome!.remark).toContain(reason);
  });
});

it('gives the documented JSON', () => {
  const text = `$maxload = 5;\n$logo = $ENV{LOGO};\n$feature{grep}{override} = 1;\n$sitename = 'x';`;
  expect(toJson(checked(text))).toEqual({
    sets: ['$maxload', '$logo', 'feature:grep'],
    values: { $maxload: 5 },
    problems: [
      {
        line: 4,
        kind: 'unknown-setting',
        message: expect.stringContaining('$site_name'),
        suggest: `$site_name = 'x';`,
        url: '/variables/site_name/',
      },
    ],
    notes: [],
    omitted: [],
  });
});

it.each([
  ['2.39', '2.39'],
  ['v1.7.1.4', '1.7.1.4'],
  ['git version 2.39.5 (Apple Git-154)', '2.39.5'],
  ['2.45.1.windows.1', '2.45.1'],
  ['1:2.39.5-0+deb12u2', '2.39.5'],
  ['latest', undefined],
  ['2', undefined],
])('reads the release %s', (text, release) => expect(parseRelease(text)).toBe(release));

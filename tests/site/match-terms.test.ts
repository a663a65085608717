import { expect, test } from 'vitest';
import { matchTerms } from '../../src/browser/match-terms.ts';

const TERMS = [
  '-A',
  '-a',
  '--all',
  '<file>',
  '$kettle',
  'alias.*',
  'brew.*',
  'brew.<pot>.lid',
  'brew.<pot>.time',
  'cobweb.spider',
  'kettle.lid',
  'shop.<url>.mirror',
  'web.spiderSilk',
  'web.spider',
];

test.each([
  ['web.spider', ['web.spider', 'web.spiderSilk', 'cobweb.spider']],
  [' WEB.SPIDERSILK ', ['web.spiderSilk']],
  ['-a', ['-a', '-A', '--all']],
  ['kettle', ['$kettle', 'kettle.lid']],
  ['brew.morning.time', ['brew.<pot>.time', 'brew.*']],
  ['brew.<pot>.lid', ['brew.<pot>.lid', 'brew.*']],
  ['shop.https://tea.example/(a+.mirror', ['shop.<url>.mirror']],
  ['shop.corner.mi', ['shop.<url>.mirror']],
  ['alias.co', ['alias.*']],
  ['lid brew', ['brew.<pot>.lid']],
  ['coffee', []],
  ['', TERMS],
])('“%s” finds %j', (typed, found) => expect(matchTerms(TERMS, typed)).toEqual(found));

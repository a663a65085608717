// How a query is read, before any page is looked at.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { intentOf } from '../../src/search/rank/intent.ts';
import { withoutNoise } from '../../src/search/rank/pasted.ts';
import { pack, unpack } from '../../src/search/rank/postings.ts';
import { subjectOf } from '../../src/search/rank/subject.ts';
import { stems } from '../../src/search/rank/words.ts';

it.each([
  ['How do I warm the pot?', 'task'],
  ['hide empty cups', 'task'],
  ['can I check the kettle for errors', 'task'],
  ['kettle: how to descale', 'task'],
  ["don't show the lid", 'task'],
  ['is the kettle safe', 'task'],
  ['how do I get rid of this warning', 'symptom'],
  ['how do I fix a 403', 'symptom'],
  ["can't pour", 'symptom'],
  ['install fails', 'symptom'],
  ['I get an error', 'symptom'],
  ['set the timer but it rings at once', 'symptom'],
  ['the tea is cold', 'symptom'],
  ['lid missing', 'symptom'],
  ['the lid should not be open', 'task'],
  ['the lid should close but does not', 'symptom'],
  ['polish the lid', 'task'],
  ['polished the lid yesterday', 'topic'],
  ['kettle colours', 'topic'],
])('%j is a %s', (query, intent) => {
  expect(intentOf(query)).toBe(intent);
});

it.each([
  ['brew .tea files', 'brew .tea suffix files'],
  ['a name without .git', 'a name without .git'],
  ['serve at tea.example.org', 'serve at subdomain'],
  ['download v1.2.3', 'download tag'],
  ['cafÃ©', 'caf garbled'],
  ['jump to line 42', 'jump to line'],
])('%j is read as %j', (query, read) => {
  expect(withoutNoise(query).trim()).toBe(read);
});

describe('the subject', () => {
  const of = (query: string) => subjectOf(query, intentOf(query));

  it.each([
    ['how to delete a branch', true],
    ['my rebase is stuck', true],
    ['list the authors in git', true],
    ['git worktree options', true],
    ['git binary in another place', false],
    ['how to delete a branch in gitweb', false],
    ['add a link to each commit', false],
    ['the branch that I created is missing', false],
  ])('of %j is Git: %s', (query, isGit) => {
    expect(of(query).isGit).toBe(isGit);
  });

  it.each([
    ['how do I sort a list in python', 'python'],
    ['change my drupal logo', 'drupal'],
    ['ruby sort a list', 'ruby'],
    ['colour python files', undefined],
    ['the logo is blurred in safari', undefined],
    ['a readme like on GitLab', undefined],
    ['embed gitweb in drupal', undefined],
  ])('of %j is the software %s', (query, software) => {
    expect(of(query).software).toBe(software);
  });
});

it.each([
  ['git log in gitweb', false],
  ['the log in a browser', false],
  ['how do I log in?', true],
  ['sign in with a password', true],
  ['logged in users', true],
])('%j is about logins: %s', (query, isLogin) => {
  expect(stems(query).includes('login')).toBe(isLogin);
});

it.each([
  ['take my old repo out of the listing', true],
  ['turn off a project on the front page', true],
  ['stop the lid from being shown', true],
  ['how to not list the owner', true],
  ['turn off the project list', false],
  ['remove a column from the project list', false],
])('%j is about hiding: %s', (query, isHiding) => {
  expect(stems(query).includes('hide')).toBe(isHiding);
});

it('tells https from http', () => {
  expect(new Set(stems('http https')).size).toBe(2);
});

it('keeps the last part of a long path, and a short one whole', () => {
  expect(withoutNoise('open /srv/tea/pots/lid, not a/b/c/d').split(/ +/)).toEqual([
    'open',
    'lid,',
    'not',
    'a/b/c/d',
  ]);
});

it('packs any rising numbers as text that has no space and survives UTF-8', () => {
  const property = fc.property(fc.uniqueArray(fc.nat(120_000)), (numbers) => {
    const text = pack(numbers.sort((a, b) => a - b));
    expect(text).not.toContain(' ');
    expect(unpack(Buffer.from(text).toString())).toEqual(numbers);
  });
  fc.assert(property, { seed: 1, examples: [[[0]], [[0xd800]]] });
});

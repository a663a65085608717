import { expect, test } from 'vitest';
import { Library } from '../../src/site/library.ts';
import { releasesText } from '../../src/site/official/releases.ts';
import { manpagePath } from '../../src/urls/routes.ts';

const page = (name: string, section: string, rest = {}) => ({
  name,
  section,
  description: '',
  names: [],
  aliases: [],
  source: undefined,
  format: 'roff' as const,
  fileName: `${name}.${section}.gz`,
  gaps: [],
  terms: [],
  sectionCount: 1,
  textLength: 1,
  cacheFile: '',
  ...rest,
});
const paths = (library: Library) => library.copies.map(({ path }) => path);

test('the most complete copy has the plain address, and the others a label', () => {
  const library = new Library(
    [
      page('ls', '1', { source: 'Tools 9.1' }),
      page('ls', '1', { fileName: 'My copy.txt', terms: [{ name: '-l', anchor: '-l' }] }),
      page('ls', '1', { fileName: 'copies.txt', textLength: 0 }),
    ],
    [],
  );
  expect(paths(library)).toEqual(['/man/ls.1/', '/man/ls.1/tools-9.1/', '/man/ls.1/copies-2/']);
  expect(library.groups[0]!.comparisonPath).toBe('/man/ls.1/copies/');
});

test('the reference keeps its address', () => {
  const library = new Library([page('unlink', '2')], [{ name: 'unlink', section: '2' }]);
  expect(paths(library)).toEqual(['/man/unlink.2/roff/']);
  expect(library.find('unlink', '2')).toBe('/man/unlink.2/');
});

test('no two folders differ only in case', () => {
  const aliases = [
    { name: '_EXIT', section: '2' },
    { name: 'quit', section: '2' },
  ];
  const library = new Library([page('_Exit', '2'), page('_exit', '2', { aliases })], []);
  expect(library.find('_exit', '2')).toBe('/man/_exit.2/');
  expect(library.find('_Exit', '2')).toBe('/man/_exit.2/other-case/');
  expect(library.find('_EXIT', '2')).toBe('/man/_exit.2/');
  expect(library.aliases.map(({ path }) => path)).toEqual(['/man/quit.2/']);
});

test('a page answers to its plain section only where that has none of the name', () => {
  const library = new Library([page('RAND', '3ssl'), page('err', '3ssl'), page('err', '3')], []);
  expect(library.find('RAND', '3')).toBe('/man/RAND.3ssl/');
  expect(library.find('err', '3')).toBe('/man/err.3/');
  expect(library.find('RAND', '1')).toBeUndefined();
});

test.each([
  ['[', '/man/%5B.1/'],
  ['c++', '/man/c++.1/'],
  ['Git::I18N', '/man/Git::I18N.1/'],
  ['../a?b#c', '/man/_._a_b_c.1/'],
])('%s has a safe address', (name, path) => expect(manpagePath(name, '1')).toBe(path));

test('a translation never takes the original’s address', () => {
  const library = new Library(
    [page('ls', '1', { language: 'pt-BR', textLength: 9 }), page('ls', '1')],
    [],
  );
  expect(paths(library)).toEqual(['/man/ls.1/', '/man/ls.1/pt-br/']);
});

const terms = (count: number) =>
  Array.from({ length: count }, (_, name) => ({ name: `-${name}`, anchor: '' }));
const whole = { fileName: 'whole.1', terms: terms(20), sectionCount: 8, textLength: 9000 };
const second = (library: Library) =>
  library.secondAddresses.map(({ path, copy }) => [path, copy.path]);

test.each([
  ['false terms and lost lines', { terms: terms(22), gaps: ['Lost lines.'] }],
  ['a term more and half the text', { terms: terms(21), textLength: 4500 }],
  ['the same terms twice', { terms: [...terms(19), ...terms(19)] }],
  ['a running head left in its text', { format: 'text', textLength: 9100 }],
  ['no headings', { sectionCount: 1, textLength: 9100 }],
])('a copy with %s does not take the plain address', (_, damage) => {
  const library = new Library(
    [page('ls', '1', { ...whole, fileName: 'a.txt', ...damage }), page('ls', '1', whole)],
    [],
  );
  expect(library.copies.find(({ path }) => path === '/man/ls.1/')!.page.fileName).toBe('whole.1');
});

test('a fragment does not take it from a whole copy with one gap', () => {
  const library = new Library(
    [page('ls', '1'), page('ls', '1', { ...whole, gaps: ['An include.'] })],
    [],
  );
  expect(library.copies[0]!.page.fileName).toBe('whole.1');
});

test('a copy is named by its source, and the address from its file’s name still leads to it', () => {
  const library = new Library(
    [
      page('ls', '1', { fileName: 'a.txt', source: 'Tools 9.1' }),
      page('ls', '1', { fileName: 'b.txt', source: 'Tools 9.1' }),
      page('ls', '1', { fileName: 'c.txt', source: 'Tools 8' }),
      page('ls', '1', { fileName: 'tools-8.txt' }),
    ],
    [{ name: 'ls', section: '1' }],
  );
  expect(library.copies.map(({ title }) => title)).toEqual([
    'Tools 9.1, a.txt',
    'Tools 9.1, b.txt',
    'Tools 8',
    'tools-8.txt',
  ]);
  expect(second(library)).toEqual([
    ['/man/ls.1/a/', '/man/ls.1/tools-9.1/'],
    ['/man/ls.1/b/', '/man/ls.1/tools-9.1-2/'],
    ['/man/ls.1/c/', '/man/ls.1/tools-8-2/'],
  ]);
});

test('a copy that gains the plain address keeps its label', () => {
  const library = new Library(
    [page('ls', '1', { fileName: 'a.txt', terms: terms(21) }), page('ls', '1', whole)],
    [],
  );
  expect(second(library)).toEqual([['/man/ls.1/whole.1/', '/man/ls.1/']]);
});

test('the newest release has the plain address and its own, however long an older one is', () => {
  const release = (releases: string[], rest = {}) =>
    page('git-daemon', '1', { source: `Git ${releases[0]}`, official: { releases }, ...rest });
  const library = new Library(
    [release(['2.9.0', '2.9.1', '2.9.5'], whole), release(['2.10.0']), release(['2.9.2'])],
    [],
  );
  expect(paths(library)).toEqual([
    '/man/git-daemon.1/',
    '/man/git-daemon.1/git-2.9.0/',
    '/man/git-daemon.1/git-2.9.2/',
  ]);
  expect(second(library)).toEqual([['/man/git-daemon.1/git-2.10.0/', '/man/git-daemon.1/']]);
  expect(releasesText(library.copies[1]!)).toBe('Git 2.9.0 to 2.9.1, 2.9.5');
});

const official = (...releases: string[]) =>
  page('gitweb', '1', { source: `Git ${releases[0]}`, official: { releases } });
const ours = [{ name: 'gitweb', section: '1' }];

test('every release leads to the text that it shipped', () => {
  const library = new Library(
    [official('2.9.0', '2.9.1', '2.9.5'), official('2.9.2', '2.9.3')],
    ours,
  );
  expect(Object.fromEntries(library.forwards)).toEqual({
    '/man/gitweb.1/git-2.9.1/': '/man/gitweb.1/git-2.9.0/',
    '/man/gitweb.1/git-2.9.5/': '/man/gitweb.1/git-2.9.0/',
    '/man/gitweb.1/git-2.9.3/': '/man/gitweb.1/git-2.9.2/',
  });
});

test.each([
  [{ fileName: 'gitweb.1', source: 'Git 2.9.1' }, 'Saved file gitweb.1 (says Git 2.9.1)'],
  [{ fileName: 'git-2.9.1.txt' }, 'Saved file git-2.9.1.txt'],
])('a saved file with %o does not pass for a release', (rest, title) => {
  const saved = page('gitweb', '1', rest);
  const alone = new Library([saved], ours);
  expect(alone.copies).toMatchObject([{ title, path: '/man/gitweb.1/saved-git-2.9.1/' }]);
  // The address that it once had.
  expect([...alone.forwards]).toEqual([['/man/gitweb.1/git-2.9.1/', alone.copies[0]!.path]]);

  const beside = new Library([saved, official('2.9.0', '2.9.1')], ours);
  expect([...beside.forwards]).toEqual([['/man/gitweb.1/git-2.9.1/', '/man/gitweb.1/git-2.9.0/']]);
  expect(beside.secondAddresses).toEqual([]);
  expect(beside.copies.find(({ page }) => page === saved)).toMatchObject({
    title,
    otherLabels: [],
  });
});

test('a saved file’s name does not give it a release’s address either', () => {
  const saved = page('gitweb', '1', { fileName: 'git-2.9.1.txt', source: 'Tools 3' });
  const library = new Library([saved, official('2.9.0', '2.9.1')], ours);
  expect(library.secondAddresses).toEqual([]);
  expect(library.forwards.get('/man/gitweb.1/git-2.9.1/')).toBe('/man/gitweb.1/git-2.9.0/');
});

test('a page of Git’s from a man tree has only its plain address', () => {
  const library = new Library([page('git-log', '1', { source: 'Git 2.9.1' })], []);
  expect([paths(library), library.forwards.size]).toEqual([['/man/git-log.1/'], 0]);
});

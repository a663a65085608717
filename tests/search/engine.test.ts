// The engine, on a made-up reference that goes through the same writer as the real one.
import { fromHtml } from 'hast-util-from-html';
import { describe, expect, it } from 'vitest';
import { SearchEngine } from '../../src/search/rank/engine.ts';
import { passagesOf } from '../../src/search/write/passages.ts';
import { referenceFiles } from '../../src/search/write/reference-files.ts';
import { SEARCH_FILES } from '../../src/urls/routes.ts';

function page(
  kind,
  title,
  summary,
  { html = '', keywords = [], sectionKeywords = {}, message = '', ...record } = {},
) {
  const path = `/${kind}/${title.replace(/\W/g, '')}/`;
  const printed = { anchor: 'said', heading: message, text: summary, code: '', isMessage: true };
  return {
    record: { kind, title, path, summary, aliases: [], weight: 1, related: [], ...record },
    keywords,
    sectionKeywords,
    passages: [
      ...(message ? [printed] : []),
      ...passagesOf(fromHtml(html, { fragment: true }).children),
    ],
  };
}

const { reference, words, passages } = referenceFiles(
  [
    page('variable', '$kettles_list', 'The file that names each kettle.', { related: [5] }),
    page('variable', '$kettle_list_default_colour', 'The paint of an unpainted kettle.'),
    page('feature', 'whistle', 'Sounds when the water boils.', { aliases: ['hooter'] }),
    page('build', 'GITWEB_CSS', 'The first stylesheet.', { weight: 0.65 }),
    page('build', 'GITWEB_JS', 'The script.', { weight: 0.65 }),
    page('guide', 'Descaling', 'Keep the element clean.', {
      keywords: ['limescale removal'],
      html: `<p>Run gitweb.cgi monthly.</p><h2 id="faults">Faults</h2><ul>
        <li id="vinegar"><strong>The tea tastes of vinegar.</strong> Rinse twice.</li>
        <li id="flakes"><strong>White flakes float.</strong> Fit a filter.<pre>mesh --fine</pre></li></ul>`,
    }),
    page('feature', 'keep-warm', 'Holds the water at a heat.', {
      keywords: ['disable the hotplate'],
      html: `<h2 id="what-goes-wrong">What goes wrong</h2><ul>
        <li id="off"><strong>"Hotplate is disabled".</strong> Clear <code>$!</code> first.</li></ul>`,
    }),
    page('guide', 'Hiding teapots', 'Choose what guests see.', {
      sectionKeywords: { lock: ['burglar protection'] },
      html: `<h2 id="all">Turn off the shelf list</h2><p>Nothing is shown.</p>
        <h2 id="paint">Paint a teapot</h2><p>Use enamel.</p>
        <h2 id="lock">Lock the cupboard</h2><p>Use a padlock, and delete the branch office.</p>`,
    }),
    page('guide', 'What is it?', 'A kitchen.', { path: '/guides/what-is-gitweb/' }),
    page('feature', 'timer', 'Sets a delay.', { keywords: ['wake up'] }),
    page('repository', 'gitweb.timer', 'Sets a delay.', { keywords: ['wake up'] }),
    page('error', 'Boiled dry', 'There is no water.', { message: '500 - Element … overheated' }),
    page('guide', 'Samovar', 'A large urn.', { html: '<h2 id="cup">Cup</h2><p>Fill it.</p>' }),
    ...Array.from({ length: 100 }, (_, number) => page('guide', `Cup ${number}`, 'Porcelain.')),
  ],
  false,
);

function start({ text = {} as Record<string, string>, broken = '' } = {}) {
  const fetched: string[] = [];
  const files = new Map<string, unknown>([
    [SEARCH_FILES.words, words],
    ...[...passages].map(([path, own]) => [SEARCH_FILES.passages(path), own] as const),
  ]);
  const search = async (query: string) => ({
    results: Object.entries(text)
      // Like Pagefind, it wants every word, and takes a word's first letters for the word.
      .filter(([, content]) => query.split(' ').every((word) => content.includes(word.slice(0, 3))))
      .map(([raw_url, content]) => ({
        score: 1,
        data: async () => ({ raw_url, content, meta: { title: raw_url } }),
      })),
  });
  const engine = new SearchEngine(reference, {
    async loadJson(path) {
      fetched.push(path);
      if (broken && path.includes(broken)) throw new Error('offline');
      return files.get(path);
    },
    async loadPagefind(folder) {
      fetched.push(folder);
      return { search };
    },
  });
  return { engine, fetched };
}
const pathsOf = ({ hits }) => hits.map(({ path }) => path);
const ask = (query, options?) => start().engine.search(query, options);

describe('a name', () => {
  it.each([
    ['KETTLES LIST', '/variable/kettles_list/'],
    ['our $kettles_list = "all the kettles in the big kitchen";', '/variable/kettles_list/'],
    ["$feature{'whistle'}{'default'} = [1];", '/feature/whistle/'],
    ['feature whistle', '/feature/whistle/'],
    ['hooter', '/feature/whistle/'],
    ['whsitle', '/feature/whistle/'],
    ['kettle_list', '/variable/kettles_list/'],
    ['kettle_list_d', '/variable/kettle_list_default_colour/'],
    ['default_colour', '/variable/kettle_list_default_colour/'],
    ['list-default-colour', '/variable/kettle_list_default_colour/'],
    ['make GITWEB_CSS=x', '/build/GITWEB_CSS/'],
    ['GITWEB_CSZZ', '/build/GITWEB_CSS/'],
    ['GITWEB_CS', '/build/GITWEB_CSS/'],
  ])('%s leads to %s', async (query, path) => {
    const answer = await ask(query);
    expect([answer.hits[0].path, answer.isSure]).toEqual([path, true]);
  });

  it('fetches nothing, and brings its related pages', async () => {
    const { engine, fetched } = start();
    const answer = await engine.search('$kettles_list');
    expect(pathsOf(answer)).toEqual(['/variable/kettles_list/', '/guide/Descaling/']);
    expect(fetched).toEqual([]);
  });

  it('is shown before the imported names have come, unless it may be an option', () => {
    const never = () => new Promise<never>(() => {});
    const engine = new SearchEngine(
      { ...reference, hasImports: true },
      { loadJson: never, loadPagefind: never },
    );
    const shown: string[][] = [];
    for (const query of ['whistle', '--whistle'])
      void engine.search(query, { onFirstHits: (answer) => shown.push(pathsOf(answer)) });
    expect(shown).toEqual([['/feature/whistle/']]);
  });

  it('is not what a word of the reference is a slip for', async () => {
    for (const query of ['gitweb.cgi', 'gitweb.cgi wobbles'])
      expect(pathsOf(await ask(query))).toEqual(['/guide/Descaling/']);
  });

  it('does not outrank the error or the symptom that it stands in', async () => {
    const logged =
      "[Tue Mar 04 10:11:12 2025] Element $feature{'whistle'} overheated at /a/b line 3";
    expect(pathsOf(await ask(logged))[0]).toBe('/error/Boileddry/#said');
    const asked = "the tea tastes of vinegar with $feature{'whistle'} on";
    expect(pathsOf(await ask(asked))[0]).toMatch(/^\/guide\/Descaling\/#/);
  });

  it('is found among the imports when misspelt, though a topic has its other words', async () => {
    const row = ['limescaleremovalkit', 'limescale-removal-kit', 'kit(1)', '/man/kit.1/', ''];
    const loadJson = async (path) =>
      ({
        [SEARCH_FILES.words]: words,
        [SEARCH_FILES.manifest]: { forward: [''], backward: [], fullTextParts: 0 },
      })[path] ?? [row];
    const engine = new SearchEngine({ ...reference, hasImports: true }, { loadJson });
    expect(pathsOf(await engine.search('limescale-removal-ki5'))).toEqual([
      '/man/kit.1/',
      '/guide/Descaling/',
    ]);
  });

  it('is suggested for a query that finds nothing', () => {
    expect(start().engine.nearest('wissel', 1)[0].title).toBe('whistle');
  });
});

describe('a question', () => {
  it('quotes its passage, leads there, and fetches no other page’s', async () => {
    const { engine, fetched } = start();
    const { hits, isSure, words } = await engine.search('why does my tea taste of vinegar?');
    expect(hits).toMatchObject([
      {
        path: '/guide/Descaling/#vinegar',
        quote: { heading: 'The tea tastes of vinegar.', text: 'Rinse twice.' },
      },
    ]);
    expect([isSure, [...words]]).toEqual([true, ['tea', 'tast', 'vinegar']]);
    expect(fetched).toEqual(['/search/words.json', '/search/passages/guide/Descaling.json']);
  });

  it.each([
    ['a keyword', 'removing limescale', '/guide/Descaling/'],
    ['a related word', 'delete limescale', '/guide/Descaling/'],
    ['a slip', 'tastes of vinegra', '/guide/Descaling/#vinegar'],
    ['the start of a word', 'white fla', '/guide/Descaling/#flakes'],
    ['code', 'mesh', '/guide/Descaling/#flakes'],
  ])('is answered by %s', async (_, query, path) => {
    expect(pathsOf(await ask(query))[0]).toBe(path);
  });

  it.each([
    ['how do I disable the hotplate', '/feature/keepwarm/'],
    ['turn the hotplate off', '/feature/keepwarm/'],
    ['hotplate', '/feature/keepwarm/'],
    ['why is the hotplate disabled', '/feature/keepwarm/#off'],
    ['hide a teapot from the shelf list', '/guide/Hidingteapots/'],
    ['disable the shelf list', '/guide/Hidingteapots/#all'],
    ['lock the teapots in the cupboard', '/guide/Hidingteapots/#lock'],
    ['protection from burglars', '/guide/Hidingteapots/#lock'],
    ['my teapots', '/guide/Hidingteapots/'],
    ['wake up a site', '/feature/timer/'],
    ['wake up just one repository', '/repository/gitwebtimer/'],
  ])('%j leads to %s', async (query, path) => {
    expect(pathsOf(await ask(query))[0]).toBe(path);
  });

  it.each([
    ['two words for one', 'pad lock'],
    ['one word for two', 'branchoffice'],
  ])('is read with %s', async (_, query) => {
    expect(pathsOf(await ask(query))[0]).toBe('/guide/Hidingteapots/#lock');
  });

  it('finds and marks a variable that has no letter', async () => {
    const { hits, isSure, words } = await ask('$!');
    expect([hits[0].path, isSure, [...words]]).toEqual(['/feature/keepwarm/#off', true, ['$!']]);
  });

  it.each(['gitweb', 'What is gitweb?', 'git web', 'help', 'what does it do'])(
    'gets the introduction for %j',
    async (query) => {
      expect(pathsOf(await ask(query))[0]).toBe('/guides/what-is-gitweb/');
    },
  );

  it('is not sure of one about Git or other software, though a page has its words', async () => {
    const verdicts = [];
    for (const query of ['delete the branch', 'lock the cupboard in vim', 'lock the cupboard']) {
      const { hits, isSure, isAboutGit } = await ask(query);
      verdicts.push([hits[0].title, isSure, isAboutGit]);
    }
    expect(verdicts).toEqual([
      ['Hiding teapots', false, true],
      ['Hiding teapots', false, false],
      ['Hiding teapots', true, false],
    ]);
  });

  it('needs more of a page to be sure, if nothing in it is gitweb’s', async () => {
    const verdicts = [];
    for (const query of ['rinse the git vinegar twice', 'rinse the gitweb vinegar twice'])
      verdicts.push((await ask(query)).isSure);
    expect(verdicts).toEqual([false, true]);
  });

  it('gives its pages before their passages have come', async () => {
    const never = () => new Promise<never>(() => {});
    const engine = new SearchEngine(reference, {
      loadJson: async (path) => (path === SEARCH_FILES.words ? words : never()),
      loadPagefind: never,
    });
    const answer = await new Promise((onPages) => engine.search('tastes of vinegar', { onPages }));
    expect(pathsOf(answer)).toEqual(['/guide/Descaling/']);
  });

  it('chooses the passage by the words that the title lacks', async () => {
    expect(pathsOf(await ask('descaling leaves flakes'))[0]).toBe('/guide/Descaling/#flakes');
  });

  it('does not lead to a heading that says only what most pages do', async () => {
    expect(pathsOf(await ask('samovar cup'))[0]).toBe('/guide/Samovar/');
  });

  it('has no sure answer where the nearest page has little of it', async () => {
    const answer = await ask('descale a dishwasher pump motor without voiding its warranty');
    expect([pathsOf(answer)[0], answer.isSure]).toEqual(['/guide/Descaling/', false]);
  });

  it('is sure of a passage that has it word for word', async () => {
    const answer = await ask('monthly');
    expect([answer.hits[0].quote.text, answer.isSure]).toEqual(['Run gitweb.cgi monthly.', true]);
  });

  it('keeps to the kind asked for', async () => {
    expect(pathsOf(await ask('water', { kind: 'error' }))).toEqual(['/error/Boileddry/']);
  });

  it('shows six pages, and more on request', async () => {
    expect((await ask('porcelain')).hits).toHaveLength(6);
    expect((await ask('porcelain', { fullText: true })).hits).toHaveLength(20);
  });

  it('shows the page if its passages cannot be fetched', async () => {
    const { engine } = start({ broken: 'passages' });
    expect(pathsOf(await engine.search('tastes of vinegar'))).toEqual(['/guide/Descaling/']);
  });
});

describe('the full text', () => {
  const text = {
    '/man/urn.1/': `${'An urn. '.repeat(20)}It has a brass spigot, and ${'a lid, '.repeat(30)}`,
    '/man/samovar.1/': 'A spigot of brass.',
    '/man/spire.1/': 'A spire of brambles.',
  };
  const search = (query, options?) => start({ text }).engine.search(query, options);

  it('is sure of a phrase, and leaves out pages with only the first letters', async () => {
    const answer = await search('spigot of brass');
    expect([pathsOf(answer), answer.isSure]).toEqual([['/man/samovar.1/', '/man/urn.1/'], true]);
    expect(answer.hits[1].summary).toMatch(/^….* brass spigot, .*…$/);
  });

  it('does without one word that no page has, but is not sure', async () => {
    const answer = await search('brass qzxqzx spigot');
    expect([pathsOf(answer).length, answer.isSure]).toEqual([2, false]);
  });

  it('is not fetched once the reader has typed on', async () => {
    const { engine, fetched } = start({ text });
    const answer = await engine.search('spigot', { beforeFullText: async () => false });
    expect([answer.readFullText, fetched]).toEqual([false, [SEARCH_FILES.words]]);
  });

  it('follows a sure answer on request', async () => {
    const { engine } = start({ text: { '/man/train.1/': 'A whistle.' } });
    const answer = await engine.search('whistle', { fullText: true });
    expect(pathsOf(answer)).toEqual(['/feature/whistle/', '/man/train.1/']);
  });
});

it.each(['', ' ', '"', '__proto__', 'constructor', '😀', 'x'.repeat(9000)])(
  'finds nothing for odd text (%#)',
  async (query) => {
    expect((await ask(query)).hits).toEqual([]);
  },
);

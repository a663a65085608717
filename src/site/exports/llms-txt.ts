// /llms.txt: the site's contents for language models, with links to the Markdown twins.
import type { Element } from 'hast';
import { h } from 'hastscript';
import { SETTING_KINDS } from '../../urls/ids.ts';
import type { Entry, Site } from '../model.ts';
import { SITE_TITLE } from '../site-title.ts';
import { FILES, markdownPath, PAGES, type ToUrl } from '../../urls/routes.ts';
import { markdownOf } from './markdown.ts';
import { overviewTwins } from './twins.ts';

type Listed = Pick<Entry, 'path' | 'title' | 'summary' | 'setting'>;

const SUMMARY =
  'An independent reference to the configuration of gitweb, Git’s web interface: what each ' +
  'setting does, its default, the Git release that added it, an example and what goes wrong.';

const item = (href: string, label: Element | string, note: string): Element =>
  h('li', h('a', { href }, label), `: ${note}`);

const twinItem = ({ path, title, summary, setting }: Listed): Element =>
  item(markdownPath(path), setting ? h('code', title) : title, summary);

export function llmsTxt(site: Site, toUrl: ToUrl): string {
  const where = (test: (entry: Entry) => boolean): Element[] =>
    site.entries.filter((entry) => !entry.isUsers && test(entry)).map(twinItem);
  const lists: [string, Element[]][] = [
    [
      'Overviews',
      [
        ...overviewTwins(site).map(twinItem),
        item(FILES.settings, 'settings.json', 'The facts of every setting, as JSON.'),
      ],
    ],
    ['This site’s own pages', site.entries.filter(({ isUsers }) => isUsers).map(twinItem)],
    ['Guides', where(({ kind }) => kind === 'guide')],
    ['Errors', where(({ kind }) => kind === 'error')],
    ...Object.entries(SETTING_KINDS).map(([kind, { plural }]): [string, Element[]] => [
      plural,
      where((entry) => entry.kind === kind),
    ]),
    ['Manpages', where(({ kind, aboutGitweb }) => kind === 'manpage' && aboutGitweb)],
    // The format gives this title a meaning: what a reader that is short of room may skip.
    [
      'Optional',
      [
        ...where(({ kind, aboutGitweb }) => kind === 'page' || !aboutGitweb),
        item(PAGES.manpages, 'Manpage index', 'Every manpage on the site, as HTML.'),
      ],
    ],
  ];
  const parts = lists.flatMap(([title, items]) =>
    items.length > 0 ? [h('h2', title), h('ul', items)] : [],
  );
  return markdownOf(h(null, h('h1', SITE_TITLE), h('blockquote', SUMMARY), parts), toUrl);
}

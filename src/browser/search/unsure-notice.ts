// Says that no hit is a sure answer, and where else to look.
import type { Answer } from '../../search/rank/engine.ts';
import type { Hit } from '../../search/rank/records.ts';
import { PAGES } from '../../urls/routes.ts';
import { href } from '../../urls/site-url.ts';
import { element } from '../element.ts';
import { publicManpageUrl } from '../../urls/elsewhere.ts';

const link = (path: string, text: string): HTMLElement => element('a', { href: href(path) }, text);

export function unsureNotice({ hits, isAboutGit }: Answer, limits?: Hit): HTMLElement {
  const hasHits = hits.length > 0;
  const advice = isAboutGit
    ? [
        ' This site is about gitweb. For a question about Git itself, see ',
        element('a', { href: publicManpageUrl('git', '1') }, 'Git’s manual'),
        hasHits ? '. Our nearest pages are below.' : '.',
      ]
    : [
        hasHits ? ' The nearest pages are below. You can also point' : ' Try other words, point',
        ' at what you mean on ',
        link(PAGES.map, 'the map of gitweb'),
        limits ? ', look through the ' : ', or look through the ',
        link(PAGES.errors, 'error messages'),
        ...(limits ? [', or see ', link(limits.path, 'what gitweb cannot do')] : []),
        '.',
      ];
  return element(
    'p',
    { className: 'callout' },
    element('strong', {}, 'No sure answer.'),
    ...advice,
  );
}

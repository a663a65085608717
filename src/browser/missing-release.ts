// On the 404 page, says where to read a release of Git's manual that this site does not hold.
import { gitScmPath, gitScmReleaseUrl, parseReleasePath } from '../urls/git-manual.ts';
import { href } from '../urls/site-url.ts';
import { element } from './element.ts';

const wanted = parseReleasePath(location.pathname.slice(href('/').length - 1));
if (wanted) {
  const { name, release } = wanted;
  const link = (url: string, text: string): HTMLElement =>
    element('a', { href: url + location.hash }, text);
  const notice = element(
    'p',
    { className: 'callout' },
    `This site does not have the text of ${name} from Git ${release}. `,
    link(gitScmReleaseUrl(name, release), 'Look for it on git-scm.com'),
    '.',
  );
  document.querySelector('h1')?.after(notice);
  const here = href(gitScmPath(name));
  const response = await fetch(here, { method: 'HEAD' }).catch(() => undefined);
  if (response?.ok) notice.append(' Or ', link(here, `read this site’s page on ${name}`), '.');
}

// /versions/ as one tree: what can stop a site, the security fixes, and then each release.
import type { Element, Properties, Root } from 'hast';
import { h, type Child } from 'hastscript';
import type { ReleaseSpan } from '../../reference/git-version.ts';
import type { Change, SecurityFix } from '../../reference/schemas/history.ts';
import { releaseAnchor } from '../../urls/routes.ts';
import type { Site } from '../model.ts';
import { releasesOf, type ReleaseNotes } from '../releases.ts';
import { entryLink, entryLinks } from './entry-link.ts';
import { changeText } from './history.ts';

export const VERSIONS_TITLE = 'Git versions';

export function versionsSummary({ history }: Site): string {
  return `What an upgrade of Git changes in gitweb, and which release added each setting, up to Git ${history.through}.`;
}

export function versionsArticle(site: Site): Root {
  const breaking = (what: Change['breaks']): Element[] =>
    site.history.changes
      .filter(({ breaks }) => breaks === what)
      .map((change) => datedItem(change, changeWithSettings(site, change)));
  const seeAlso = (id: string, sentence: string): Child => {
    const entry = site.registry.entry(id);
    return entry ? [` ${sentence} See “`, entryLink(entry), '”.'] : [];
  };
  return h(
    null,
    list(
      'what-can-stop-a-working-site',
      'What can stop a working site',
      breaking('site'),
      h(
        'p',
        'These are changes in gitweb.',
        seeAlso(
          'error:dubious-ownership',
          'A newer Git may also refuse clones from the same server.',
        ),
        seeAlso(
          'error:old-script',
          'A copy of the script stays old, and may fail under a newer Perl.',
        ),
      ),
    ),
    list(
      'security-fixes',
      'Security fixes',
      site.history.securityFixes.map((fix) => datedItem(fix, fixText(site, fix))),
      h(
        'p',
        'These are gitweb’s own, from Git’s log. Git itself has others, and a distribution may add a fix to an older release.',
        seeAlso('guide:security', 'A public site needs more than the newest release.'),
      ),
    ),
    list('what-can-stop-a-build', 'What can stop a build', breaking('build')),
    releasesOf(site).map((release) => releaseSection(site, release)),
  );
}

function list(id: string, title: string, items: Element[], ...notes: Element[]): Element[] {
  return items.length > 0 ? [h('section', h('h2', { id }, title), h('ul', items), notes)] : [];
}

/** From these, a script works out whether an upgrade brings the change. */
function spanOf({ version, until, backports }: ReleaseSpan): Properties {
  return { dataVersion: version, dataUntil: until, dataBackports: backports?.join(' ') || null };
}

function datedItem(span: ReleaseSpan, text: Child): Element {
  return h('li', spanOf(span), h('strong', `Git ${span.version}.`), ' ', text);
}

function fixText(site: Site, fix: SecurityFix): Child {
  const also = fix.backports.length > 0 ? ` Also in ${fix.backports.join(', ')}.` : '';
  return changeText(site, { ...fix, summary: fix.summary + also });
}

function changeWithSettings(site: Site, change: Change): Child {
  const links = entryLinks(change.settings.flatMap((id) => site.registry.entry(id) ?? []));
  return h(null, links, links.length > 0 ? ': ' : '', changeText(site, change));
}

function releaseSection(site: Site, { version, date, added, changes }: ReleaseNotes): Element {
  const items = changes.map((change) => h('li', changeWithSettings(site, change)));
  return h(
    'section',
    spanOf({ version }),
    h('h2', { id: releaseAnchor(version) }, `Git ${version}`),
    date ? h('p.note', `Released ${date}.`) : [],
    added.length > 0 ? h('p.added', h('strong', 'Added:'), ' ', entryLinks(added)) : [],
    items.length > 0 ? h('ul', items) : [],
  );
}

// Gives our own gitweb(1) and its neighbours the anchors that Git's pages have on git-scm.com.
import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { elementsIn } from '../../markup/elements-in.ts';
import { headingDepth } from '../../markup/headings.ts';
import { asGitScmHtml, gitScmTermAnchor } from '../../urls/foreign-anchors.ts';
import type { Entry } from '../model.ts';

/** Each string is a list of theirs, divided by white space: `_name` is a section, the rest are terms. */
interface Places {
  /** By the anchor of our heading that says the same. */
  headings: Record<string, string>;
  /** Terms that have a row in one of our tables. */
  rows: string;
}

const TOP = '_name _synopsis';

/** Of every release since 2.0. Where a term has markup, older links spell that too: `code`, `em`. */
export const GIT_SCM_PLACES: Record<string, Places> = {
  'man:gitweb.1': {
    headings: {
      synopsis: TOP,
      description: '_description _single_url_for_gitweb_and_for_fetching',
      repositories:
        '_configuration _repositories _webserver_configuration_with_multiple_projects_root',
      'which-are-shown': `_projects_list_file_format <repositorypath> <repositoryowner>
        _generating_projects_list_using_gitweb _controlling_access_to_git_repositories`,
      'what-each-says-about-itself': `_per_repository_gitweb_configuration
        descriptionorgitwebdescription descriptionorcodegitwebdescriptioncode
        categoryorgitwebcategory categoryorcodegitwebcategorycode
        cloneurlormultiple-valuedgitweburl cloneurlormultiple-valuedcodegitweburlcode
        variousgitwebconfigvariablesinconfig variouscodegitwebcodeconfigvariablesinconfig`,
      urls: '_actions_and_urls repo action revision path arguments',
      'the-path-form': '_path_info_usage',
      actions: '_actions',
      'running-gitweb': '_webserver_configuration _advanced_web_server_setup',
      cgi: '_apache_as_cgi',
      fastcgi: '_apache_with_fastcgi',
      mod_perl: '_apache_with_mod_perl_via_modperlregistry',
      'see-also': '_bugs _see_also _git',
    },
    rows: `README.html gitweb.owner project_list summary heads remotes tags blob tree blob_plain
      blobdiff blame blame_incremental commit commitdiff patch tag log shortlog history rss atom`,
  },
  'man:git-instaweb.1': {
    headings: {
      synopsis: TOP,
      description: '_description',
      commands: '--start --stop --restart',
      options: '_options _configuration',
      'see-also': '_see_also _git',
    },
    rows: '-l --local -d --httpd -m --module-path -p --port -b --browser start stop restart',
  },
  'man:git-http-backend.1': {
    headings: {
      synopsis: TOP,
      description: '_description Apache2.x AcceleratedstaticApache2.x Lighttpd',
      requests: '_url_translation',
      environment: '_environment',
      'repository-keys': '_services http.uploadarchive',
      example: '_examples',
      'see-also': '_git',
    },
    rows: 'http.getanyfile http.uploadpack http.receivepack',
  },
  'man:git-daemon.1': {
    headings: {
      synopsis: TOP,
      description: '_description <directory>',
      example: `_examples Weassumethefollowinginetcservices
        gitdaemonasinetdserver emgitdaemonemasinetdserver
        gitdaemonasinetdserverforvirtualhosts emgitdaemonemasinetdserverforvirtualhosts
        gitdaemonasregulardaemonforvirtualhosts emgitdaemonemasregulardaemonforvirtualhosts`,
      options: '_options',
      'which-services': `_services --enable=<service> --disable=<service> --allow-override=<service>
        --forbid-override=<service> selectivelyenabledisableservicesperrepository`,
      'the-process':
        '_environment --log-destination=<destination> stderr syslog none --no-informative-errors',
      'see-also': '_git',
    },
    rows: `--strict-paths --base-path=<path> --base-path-relaxed --interpolated-path=<pathtemplate>
      --export-all --inetd --listen=<host-or-ipaddr> --listen=<host_or_ipaddr> --port=<n>
      --init-timeout=<n> --timeout=<n> --max-connections=<n> --syslog --user-path --user-path=<path>
      --verbose --reuseaddr --detach --pid-file=<file> --user=<user> --group=<group>
      --informative-errors --access-hook=<path> upload-pack upload-archive receive-pack`,
  },
};

const listed = (names: string): string[] => names.split(/\s+/);
const withoutValue = (option: string): string => option.replace(/=.*/, '');

/** A place that the page no longer has is left out, so its links open the top of the page. */
export function addGitScmAnchors({ id, manpage, body }: Entry): void {
  const places = GIT_SCM_PLACES[id];
  if (!places || !manpage) return;
  const add = (place: Element | undefined, name: string): void => {
    const anchors = name.startsWith('_')
      ? [name]
      : [name, asGitScmHtml(name)].map((term) => gitScmTermAnchor(manpage.name, term));
    place?.children.unshift(...[...new Set(anchors)].map((anchor) => h('span', { id: anchor })));
  };
  for (const [anchor, names] of Object.entries(places.headings)) {
    const heading = headingAt(body, anchor);
    for (const name of listed(names)) add(heading, name);
  }
  const cells = cellsByName(body);
  for (const term of listed(places.rows)) add(cells.get(withoutValue(term)), term);
}

/** A reworded heading has its old anchor inside it. */
function headingAt(body: Root, anchor: string): Element | undefined {
  return elementsIn(body).find(
    (node) =>
      headingDepth(node) && elementsIn(node).some(({ properties }) => properties.id === anchor),
  );
}

/** A name that opens a row comes before one in a later column. */
function cellsByName(body: Root): Map<string, Element> {
  const cells = elementsIn(body)
    .filter(({ tagName }) => tagName === 'tr')
    .flatMap((row) =>
      row.children
        .filter((cell) => cell.type === 'element')
        .map((cell, column) => ({ cell, column })),
    )
    .sort((a, b) => a.column - b.column);
  const names = cells.flatMap(({ cell }) =>
    elementsIn(cell)
      .filter(({ tagName }) => tagName === 'code')
      .map((code) => [withoutValue(toString(code)), cell] as const),
  );
  return new Map(names.reverse());
}

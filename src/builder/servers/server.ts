// What every web server's module provides, and the parts of a plan that they all use.
import type { ServerPlan } from '../plan.ts';
import type { Lines } from '../text.ts';

export interface WebServer {
  file: string;
  /** The name of its service, and of its Debian package. */
  service: string;
  /** It runs no CGI script itself. */
  needsFcgiwrap: boolean;
  /** Debian packages beyond its own. */
  packages?: (plan: ServerPlan) => Lines;
  write: (plan: ServerPlan, policy: string) => string;
  /** Commands after which Debian's package reads `file`. They are safe to run twice. */
  enable: (file: string, plan: ServerPlan) => Lines;
  /** The command that checks its whole configuration. */
  test: string;
  /** The command that runs it in a container. */
  foreground: string;
  /** Where the messages of gitweb and git go, in Markdown. */
  log: string;
}

/** A program that the server runs for a request. */
export interface Program {
  path: string;
  environment: [name: string, value: string][];
}

export const REALM = 'Git';

const PATH: [string, string] = ['PATH', '/usr/local/bin:/usr/bin:/bin'];

export function gitwebProgram({ paths }: ServerPlan): Program {
  return {
    path: `${paths.gitweb}/gitweb.cgi`,
    environment: [['GITWEB_CONFIG', `${paths.etc}/gitweb.conf`], PATH],
  };
}

export function cloneProgram({ access, paths, root }: ServerPlan): Program {
  const settings = [
    // The repositories belong to another user than the web server's.
    ['safe.directory', '*'],
    // The backend would otherwise offer pushing to whoever has logged in.
    ['http.receivepack', 'false'],
  ] as const;
  const environment: Program['environment'] = [['GIT_PROJECT_ROOT', root], PATH];
  if (access !== 'marked') environment.push(['GIT_HTTP_EXPORT_ALL', '1']);
  environment.push(['GIT_CONFIG_COUNT', String(settings.length)]);
  settings.forEach(([key, value], index) =>
    environment.push([`GIT_CONFIG_KEY_${index}`, key], [`GIT_CONFIG_VALUE_${index}`, value]),
  );
  return { path: access === 'gitolite' ? `${paths.etc}/clone.cgi` : paths.backend, environment };
}

export const CLONE_COMMENT = '# To clone or fetch, Git asks for these two paths. Nobody can push.';

/** The base without its last slash: empty on a host of its own. */
export const prefixOf = ({ url }: ServerPlan): string => url.base.slice(0, -1);

export const asPattern = (path: string): string => path.replaceAll('.', '\\.');

/** Its first group is the path below the base. A colon marks the name of a file in a clean URL. */
export const clonePattern = (prefix: string): string =>
  `^${asPattern(prefix)}(/[^:]+/(?:info/refs|git-upload-pack))$`;

/** The files among the builder's own that visitors fetch, by the path in their URL. */
export function publishedFiles({ extras, url }: ServerPlan): [path: string, file: string][] {
  const files: [string, string][] = [['/robots.txt', 'robots.txt']];
  if (extras.has('theme')) files.push([`${url.base}static/theme.css`, 'theme.css']);
  return files;
}

/** Caddy's list of users has a form of its own. */
export const passwordFile = ({ paths, server }: ServerPlan): string =>
  `${paths.etc}/${server === 'caddy' ? 'users' : 'htpasswd'}`;

/** The only IP address to listen on, for a site that is for this machine alone. */
export function loopbackAddress({ url }: ServerPlan): string | undefined {
  if (!url.isLoopback) return undefined;
  return url.hostname.endsWith('localhost') ? '127.0.0.1' : url.hostname;
}

/** Under a path, plain HTTP is the business of the site that has the rest of the host. */
export const redirectsHttp = ({ url }: ServerPlan): boolean =>
  url.isHttps && url.hasDefaultPort && url.base === '/';

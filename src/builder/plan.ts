// Checks the choices. Whatever is in a plan can stand between double quotes in any server's file.
import { ACCESS, EXTRAS, needsLogin, PATH_NAMES, SERVERS } from './choices.ts';
import type { Access, Choices, Extra, PathName, Refusal, ServerName } from './choices.ts';
import { describeCharacter, readSiteUrl, type SiteUrl } from './site-url.ts';

export interface FilePlan {
  root: string;
  name: string;
  access: Access;
  extras: Set<Extra>;
  paths: Record<PathName, string>;
}

export interface ServerPlan extends FilePlan {
  server: ServerName;
  url: SiteUrl;
  /** Caddy gets a certificate by itself, unless it is given one. */
  readsCertificate: boolean;
}

export type Plan = ServerPlan | (FilePlan & { server: 'none' });

export const DEBIAN_PATHS = {
  gitweb: '/usr/share/gitweb',
  backend: '/usr/lib/git-core/git-http-backend',
  socket: '/run/fcgiwrap.socket',
  'gitolite-programs': '/usr/share/gitolite3',
} as const;

const NEED_A_SERVER: Extra[] = ['clean-urls', 'clone', 'theme'];
const UNSAFE_IN_PATH = /[^\p{L}\p{M}\p{N} ._+@~,=/-]/u;

export const parentOf = (path: string): string => path.replace(/\/[^/]*$/, '') || '/';
export const nameOf = (path: string): string => path.replace(/.*\//, '');

const tidy = (path: string): string => path.replace(/\/+/g, '/').replace(/\/$/, '');

/** What each path is when it is left empty. */
export function defaultPaths({ etc, root = '' }: Choices): Record<PathName, string> {
  const folder = tidy(etc || '/etc/gitweb');
  return {
    ...DEBIAN_PATHS,
    etc: folder,
    certificate: `${folder}/certificate.pem`,
    key: `${folder}/key.pem`,
    'gitolite-home': parentOf(tidy(root)),
  };
}

/** The plan, or every reason that there is none. */
export function toPlan(choices: Choices): Plan | Refusal[] {
  const { server = '', access = 'everyone', name = '', root = '' } = choices;
  const extras = (choices.with ?? '').split(',').flatMap((extra) => extra.trim() || []);
  const url = server === 'none' ? undefined : readSiteUrl(choices.url ?? '');
  const given = PATH_NAMES.filter((path) => choices[path]);
  const faults: [string, string | undefined][] = [
    ['server', unknownIn(SERVERS, [server])],
    ['url', typeof url === 'string' ? url : undefined],
    ['root', pathFault(root)],
    ['access', unknownIn(ACCESS, [access])],
    ['with', unknownIn(EXTRAS, extras)],
    ...given.map((path): [string, string | undefined] => [path, pathFault(choices[path] ?? '')]),
  ];
  const plan: FilePlan = {
    root: tidy(root),
    name,
    access: access as Access,
    extras: new Set(extras as Extra[]),
    paths: defaultPaths(choices),
  };
  for (const path of given) plan.paths[path] = tidy(choices[path] ?? '');
  const refusals = [...faults, ...conflicts(server, plan, choices)].flatMap(([field, message]) =>
    message ? [{ field, message }] : [],
  );
  if (refusals.length > 0) return refusals;
  if (typeof url !== 'object') return { ...plan, server: 'none' };
  const readsCertificate = url.isHttps && (server !== 'caddy' || given.includes('certificate'));
  return { ...plan, server: server as ServerName, url, readsCertificate };
}

function unknownIn(options: object, values: string[]): string | undefined {
  const names = Object.keys(options);
  if (values.every((value) => names.includes(value))) return undefined;
  return `Choose from ${names.map((name) => `\`${name}\``).join(', ')}.`;
}

function pathFault(path: string): string | undefined {
  const [unsafe] = UNSAFE_IN_PATH.exec(path) ?? [];
  if (unsafe) return `A server’s file cannot safely hold ${describeCharacter(unsafe)} in a path.`;
  if (!/^\/+[^/]/.test(path)) return 'Give a full path, such as `/srv/git`.';
  if (/\/\.\.?(\/|$)/.test(path)) return 'Write the path without `.` and `..`.';
  return /\/ | (\/|$)/.test(path) ? 'A name in the path starts or ends with a space.' : undefined;
}

function* conflicts(server: string, plan: FilePlan, choices: Choices): Generator<[string, string]> {
  const { access, extras, root } = plan;
  if (server === 'none') {
    const lacking = NEED_A_SERVER.filter((extra) => extras.has(extra)).map((name) => `\`${name}\``);
    if (lacking.length > 0) {
      yield ['with', `gitweb’s file alone cannot do ${lacking.join(' or ')}. Choose a server.`];
    }
    if (needsLogin(access)) {
      yield ['access', 'gitweb has no accounts, so a web server must ask for the password.'];
    }
  }
  if (access === 'gitolite' && nameOf(root) !== 'repositories' && !choices['gitolite-home']) {
    yield [
      'root',
      'Give the folder `repositories` in gitolite’s home: on Debian, `/var/lib/gitolite3/repositories`.',
    ];
  }
  if (choices.key && !choices.certificate) yield ['certificate', 'A key needs its certificate.'];
}

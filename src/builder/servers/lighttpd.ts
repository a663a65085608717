// lighttpd 1.4, which runs the scripts itself.
import { needsLogin } from '../choices.ts';
import type { ServerPlan } from '../plan.ts';
import { block, indent, paragraphs, toText, word, type Lines } from '../text.ts';
import { asPattern, CLONE_COMMENT, clonePattern, cloneProgram, gitwebProgram } from './server.ts';
import { loopbackAddress, passwordFile, prefixOf, publishedFiles } from './server.ts';
import { REALM, redirectsHttp, type Program, type WebServer } from './server.ts';

const pairs = (option: string, entries: [string, string][]): string[] => [
  `${option} = (`,
  ...indent(entries.map(([key, value]) => `"${key}" => "${value}",`)),
  ')',
];

function run({ url }: ServerPlan, { path, environment }: Program): Lines {
  return [
    `alias.url = ( "${url.base}" => "${path}/" )`,
    'cgi.assign = ( "" => "" )',
    pairs('setenv.set-environment', environment),
  ];
}

/** Debian's own file listens on port 80 already. */
function sockets(plan: ServerPlan): Lines {
  const { url, paths } = plan;
  if (url.hasDefaultPort && !url.isHttps) return [];
  const address = loopbackAddress(plan);
  return (address ? [address] : ['0.0.0.0', '[::]']).map((ip) =>
    block(
      `$SERVER["socket"] == "${ip}:${url.port}"`,
      url.isHttps && [
        'ssl.engine = "enable"',
        `ssl.pemfile = "${paths.certificate}"`,
        `ssl.privkey = "${paths.key}"`,
      ],
    ),
  );
}

function site(plan: ServerPlan, policy: string): string[] {
  const { url, paths, extras, access } = plan;
  const prefix = prefixOf(plan);
  const files = publishedFiles(plan);
  const plain = [...files.map(([path]) => `${asPattern(path)}$`), `${asPattern(url.base)}static/`];
  return paragraphs(
    prefix !== '' && `url.redirect = ( "^${asPattern(prefix)}(\\?.*)?$" => "${url.base}$1" )`,
    [
      block(
        `$HTTP["url"] =~ "^(${plain.join('|')})"`,
        pairs('alias.url', [
          ...files.map(([path, file]): [string, string] => [path, `${paths.etc}/${file}`]),
          [`${url.base}static/`, `${paths.gitweb}/static/`],
        ]),
      ),
      block(
        `else $HTTP["url"] =~ "^${asPattern(url.base)}"`,
        paragraphs(
          [
            '# Debian refuses URLs that end in .inc or ~, and a repository may hold such files.',
            'url.access-deny = ( )',
            pairs('setenv.set-response-header', [['Content-Security-Policy', policy]]),
          ],
          needsLogin(access) && [
            'auth.backend = "htpasswd"',
            `auth.backend.htpasswd.userfile = "${passwordFile(plan)}"`,
            `auth.require = ( "" => ( "method" => "basic", "realm" => "${REALM}", "require" => "valid-user" ) )`,
          ],
          run(plan, gitwebProgram(plan)),
          extras.has('clone') && [
            CLONE_COMMENT,
            block(`$HTTP["url"] =~ "${clonePattern(prefix)}"`, run(plan, cloneProgram(plan))),
          ],
        ),
      ),
    ],
  );
}

function write(plan: ServerPlan, policy: string): string {
  const { url, access } = plan;
  const modules = [
    ...(url.isHttps ? ['openssl'] : []),
    ...(needsLogin(access) ? ['auth', 'authn_file'] : []),
    'setenv',
    'cgi',
  ];
  const onScheme = block(
    `$HTTP["scheme"] == "${url.isHttps ? 'https' : 'http'}"`,
    site(plan, policy),
  );
  return toText(
    paragraphs(
      `# gitweb at ${url.href}`,
      `server.modules += ( ${modules.map((name) => `"mod_${name}"`).join(', ')} )`,
      sockets(plan),
      block(
        `$HTTP["host"] == "${url.host}"`,
        paragraphs(
          redirectsHttp(plan) &&
            block(
              '$HTTP["scheme"] == "http"',
              `url.redirect = ( "" => "https://${url.host}\${url.path}\${qsa}" )`,
            ),
          // A host condition holds on every port, and port 80 is open to all.
          url.isLoopback ? block('$HTTP["remoteip"] =~ "^(127\\.|::1$)"', onScheme) : onScheme,
        ),
      ),
    ),
  );
}

export const lighttpd: WebServer = {
  file: 'lighttpd.conf',
  service: 'lighttpd',
  needsFcgiwrap: false,
  packages: ({ url }) => url.isHttps && 'lighttpd-mod-openssl',
  write,
  enable: (file) =>
    `[ -L /etc/lighttpd/conf-enabled/50-gitweb-site.conf ] || ln -s ${word(file)} /etc/lighttpd/conf-enabled/50-gitweb-site.conf`,
  test: 'lighttpd -tt -f /etc/lighttpd/lighttpd.conf',
  foreground: 'lighttpd -D -f /etc/lighttpd/lighttpd.conf',
  log: 'the file that `server.breakagelog` names, once you set it in `/etc/lighttpd/lighttpd.conf`',
};

// Apache 2.4, which runs the scripts itself.
import { needsLogin } from '../choices.ts';
import { nameOf, parentOf, type ServerPlan } from '../plan.ts';
import { indent, paragraphs, toText, word, type Lines } from '../text.ts';
import { asPattern, CLONE_COMMENT, clonePattern, cloneProgram, gitwebProgram } from './server.ts';
import { loopbackAddress, passwordFile, prefixOf, publishedFiles } from './server.ts';
import { REALM, redirectsHttp, type Program, type WebServer } from './server.ts';

const section = (name: string, argument: string, ...body: Lines[]): string[] => [
  `<${name} ${argument}>`,
  ...indent(body),
  `</${name}>`,
];

const forFile = (path: string, ...body: Lines[]): string[] =>
  section('Directory', `"${parentOf(path)}"`, section('Files', `"${nameOf(path)}"`, body));

function script(plan: ServerPlan, { path, environment }: Program): string[] {
  return forFile(
    path,
    environment.map(([name, value]) => `SetEnv ${name} "${value}"`),
    needsLogin(plan.access)
      ? [
          'AuthType Basic',
          `AuthName "${REALM}"`,
          `AuthUserFile "${passwordFile(plan)}"`,
          'Require valid-user',
        ]
      : 'Require all granted',
  );
}

function write(plan: ServerPlan, policy: string): string {
  const { url, paths, extras } = plan;
  const [prefix, address] = [prefixOf(plan), loopbackAddress(plan)];
  const [gitweb, clone] = [gitwebProgram(plan), extras.has('clone') && cloneProgram(plan)];
  const host = (port: number, ...body: Lines[]): string[] =>
    section(
      'VirtualHost',
      `${address ?? '*'}:${port}`,
      paragraphs(`ServerName ${url.hostname}`, ...body),
    );
  return toText(
    paragraphs(
      `# gitweb at ${url.href}`,
      !url.hasDefaultPort && `Listen ${address ? `${address}:` : ''}${url.port}`,
      redirectsHttp(plan) && host(80, `Redirect permanent / ${url.href}`),
      host(
        url.port,
        url.isHttps && [
          'SSLEngine on',
          `SSLCertificateFile "${paths.certificate}"`,
          `SSLCertificateKeyFile "${paths.key}"`,
        ],
        prefix !== '' && `RedirectMatch permanent "^${asPattern(prefix)}$" ${url.base}`,
        [
          '# The first alias that matches wins, so gitweb comes last.',
          publishedFiles(plan).map(([path, file]) => `Alias ${path} "${paths.etc}/${file}"`),
          `Alias ${url.base}static/ "${paths.gitweb}/static/"`,
          clone && [CLONE_COMMENT, `ScriptAliasMatch "${clonePattern(prefix)}" "${clone.path}$1"`],
          `ScriptAlias ${url.base} "${gitweb.path}/"`,
        ],
        section('Location', url.base, `Header always set Content-Security-Policy "${policy}"`),
        script(plan, gitweb),
        clone && script(plan, clone),
        section('Directory', `"${paths.gitweb}/static"`, 'Require all granted'),
        publishedFiles(plan).map(([, file]) =>
          forFile(`${paths.etc}/${file}`, 'Require all granted'),
        ),
      ),
    ),
  );
}

export const apache: WebServer = {
  file: 'apache.conf',
  service: 'apache2',
  needsFcgiwrap: false,
  write,
  enable: (file, { url }) => [
    `a2enmod cgid headers${url.isHttps ? ' ssl' : ''}`,
    "# Debian's own file would serve gitweb at /gitweb on every host, with no password.",
    'rm -f /etc/apache2/conf-enabled/gitweb.conf',
    `[ -L /etc/apache2/sites-enabled/gitweb-site.conf ] || ln -s ${word(file)} /etc/apache2/sites-enabled/gitweb-site.conf`,
  ],
  test: 'apache2ctl configtest',
  foreground: 'apache2ctl -D FOREGROUND',
  log: '`/var/log/apache2/error.log`',
};

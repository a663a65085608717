// Writes a Containerfile and a compose file for the same site.
import { needsLogin } from './choices.ts';
import { fcgiwrapOptions } from './install.ts';
import { APT_INSTALL, packagesFor } from './packages.ts';
import { DEBIAN_PATHS, type ServerPlan } from './plan.ts';
import { WEB_SERVERS } from './servers/index.ts';
import { loopbackAddress, passwordFile, redirectsHttp } from './servers/server.ts';
import type { Ticked } from './settings/write-setting.ts';
import { siteFiles, type BuiltFile } from './site-files.ts';
import { flatten, paragraphs, toText, word } from './text.ts';

export function containerFiles(plan: ServerPlan, ticked: Ticked[]): BuiltFile[] {
  // The image is Debian whatever the host is, and a published port does not arrive on loopback.
  const inside: ServerPlan = {
    ...plan,
    paths: { ...plan.paths, ...DEBIAN_PATHS },
    url: { ...plan.url, isLoopback: false },
  };
  const onHost = siteFiles(plan, ticked);
  const copies = siteFiles(inside, ticked).map((file, index) => ({
    ...file,
    source: file.text === onHost[index]?.text ? file.name : `container-${file.name}`,
  }));
  return [
    { name: 'Containerfile', text: containerfile(inside, copies) },
    { name: 'compose.yaml', text: compose(plan) },
    ...copies
      .filter(({ name, source }) => source !== name)
      .map(({ source, text, isProgram }) => ({ name: source, text, isProgram })),
  ];
}

const portsOf = (plan: ServerPlan): number[] =>
  redirectsHttp(plan) || (plan.url.isHttps && !plan.readsCertificate && plan.url.hasDefaultPort)
    ? [80, plan.url.port]
    : [plan.url.port];

function containerfile(plan: ServerPlan, copies: (BuiltFile & { source: string })[]): string {
  const { paths, access } = plan;
  const { file, needsFcgiwrap, enable, foreground } = WEB_SERVERS[plan.server];
  const installed = (name: string): string => `${paths.etc}/${name}`;
  const packages = packagesFor(
    plan,
    copies[0]?.text ?? '',
    needsFcgiwrap && 'spawn-fcgi',
    access === 'gitolite' && 'gitolite3',
    plan.server === 'caddy' && 'ca-certificates',
  );
  const start = flatten([
    // The group of the mounted files has a number that is not known before now.
    access === 'gitolite' && [
      `groupadd -f -o -g $(stat -c %g ${word(plan.root)}) mounted`,
      'usermod -a -G mounted www-data',
    ],
    needsFcgiwrap &&
      `spawn-fcgi -s ${paths.socket} -u www-data -g www-data -- /usr/sbin/fcgiwrap ${fcgiwrapOptions(plan)}`,
    `exec ${foreground}`,
  ]);
  return toText(
    paragraphs(
      [`# gitweb at ${plan.url.href}`, 'FROM debian:bookworm-slim'],
      [
        'RUN apt-get update \\',
        `    && DEBIAN_FRONTEND=noninteractive ${APT_INSTALL} ${packages} \\`,
        '    && rm -rf /var/lib/apt/lists/*',
      ],
      [
        copies.map(({ source, name }) => `COPY ${JSON.stringify([source, installed(name)])}`),
        `RUN chmod -R a+rX ${word(paths.etc)}`,
        copies.map(({ name, isProgram }) => isProgram && `RUN chmod 755 ${word(installed(name))}`),
      ],
      flatten(enable(installed(file), plan)).map((line) =>
        line.startsWith('#') ? line : `RUN ${line.replace(/^(\[ -L|grep -qxF) .*? \|\| /, '')}`,
      ),
      [
        `EXPOSE ${portsOf(plan).join(' ')}`,
        `CMD ${JSON.stringify(['sh', '-c', start.join(' && ')])}`,
      ],
    ),
  );
}

function compose(plan: ServerPlan): string {
  const { paths, access, root } = plan;
  const home = paths['gitolite-home'];
  const mounts = flatten([
    access === 'gitolite' && [`${home}/.gitolite.rc`, `${home}/.gitolite`],
    root,
    needsLogin(access) && passwordFile(plan),
    plan.readsCertificate && [paths.certificate, paths.key],
  ]);
  const address = loopbackAddress(plan);
  const keepsCertificates = plan.url.isHttps && !plan.readsCertificate;
  return toText(
    'services:',
    '  gitweb:',
    '    build:',
    '      context: .',
    '      dockerfile: Containerfile',
    '    restart: unless-stopped',
    '    ports:',
    portsOf(plan).map((port) => `      - "${address ? `${address}:` : ''}${port}:${port}"`),
    '    volumes:',
    mounts.map((path) => `      - "${path}:${path}:ro"`),
    keepsCertificates && [
      '      - certificates:/root/.local/share/caddy',
      'volumes:',
      '  certificates:',
    ],
  );
}

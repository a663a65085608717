// The Containerfile, the compose file and INSTALL.md, step by step. They install packages for
// minutes and need root, so they run only with `npm run test:servers -- --mode fresh-debian`.
import { cpSync, mkdirSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { load } from 'js-yaml';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildServer } from '../../../src/builder/build-server.ts';
import type { Choices } from '../../../src/builder/choices.ts';
import { codeBlocks } from '../../../src/reference/code-blocks.ts';
import { settings } from '../../support/checker.ts';
import type { Sandbox } from '../../support/gitweb.ts';
import { createHost } from './built-server.ts';
import { debianRoot } from './debian-root.ts';

const common = { root: '/srv/git', with: 'clean-urls,clone,highlight,theme' };
const SITES: Choices[] = [
  { ...common, server: 'apache', url: 'https://git.example.org/', access: 'password' },
  {
    ...common,
    server: 'nginx',
    url: 'https://git.example.org/',
    access: 'gitolite',
    root: '/srv/gitolite/repositories',
  },
  { ...common, server: 'lighttpd', url: 'http://localhost:8080/', access: 'marked' },
  {
    ...common,
    server: 'caddy',
    url: 'https://git.example.org/git/',
    access: 'password',
    certificate: '/etc/gitweb/certificate.pem',
  },
];

/** What the units of Debian's packages do. */
const SYSTEMCTL = `#!/bin/sh
case $* in
  'enable --now fcgiwrap.socket') ;;
  'restart fcgiwrap') . /etc/default/fcgiwrap
    spawn-fcgi -s /run/fcgiwrap.socket -M 0660 -u www-data -g www-data -- /usr/sbin/fcgiwrap $DAEMON_OPTS ;;
  'restart caddy') HOME=/var/lib/caddy setpriv --reuid caddy --regid caddy --init-groups \\
    --inh-caps +net_bind_service --ambient-caps +net_bind_service caddy start --config /etc/caddy/Caddyfile ;;
  restart*) /etc/init.d/$2 restart ;;
  *) exit 1 ;;
esac >&2`;

function filesOf(choices: Choices) {
  const { files } = buildServer(choices, settings);
  return new Map(files.map(({ name, text }) => [name, text]));
}

/** Prints the summary page and the stylesheet, and clones. */
function visit({ url = '' }: Choices, ip: string) {
  const { hostname, port } = new URL(url);
  const resolve = `${hostname}:${port || 443}:${ip}`;
  // curl would take "localhost" for 127.0.0.1, whatever it is told.
  const curl = `curl -fsk --fail-early -u alice:example --connect-to ::${ip}: --retry 30 --retry-delay 1 --retry-connrefused`;
  return `
    ${curl} ${url}hello.git ${url}static/theme.css
    git -c http.sslVerify=false -c http.curloptResolve=${resolve} clone -q ${url.replace('//', '//alice:example@')}hello.git "$ROOT/tmp/copy"
    echo cloned`;
}

const WORKS = /<title>[^<]*hello\.git[^]*color-scheme[^]*cloned/;

describe.runIf(process.env.BUILDER_RUN === 'fresh-debian')(
  'on a fresh Debian',
  { timeout: 1_800_000 },
  () => {
    let host: Sandbox;
    beforeAll(() => {
      host = createHost();
      for (const name of ['htpasswd', 'users', 'certificate.pem', 'key.pem']) {
        cpSync(host.path(`/srv/${name}`), host.path(`/etc/gitweb/${name}`));
      }
      // gitolite denies a repository whose hook is missing, and the link holds the sandbox's path.
      const hook = host.path('/srv/gitolite/repositories/hello.git/hooks/update');
      rmSync(hook);
      symlinkSync('/srv/gitolite/.gitolite/hooks/common/update', hook);
    });
    afterAll(() => host.remove());

    test.each(SITES)('the container of $server serves the mounted repositories', (choices) => {
      const files = filesOf(choices);
      const debian = debianRoot();
      let command = '';
      for (const line of files
        .get('Containerfile')!
        .replaceAll('\\\n', '')
        .match(/^[A-Z].*/gm)!) {
        const [, instruction, rest = ''] = /^(\w+) (.*)/.exec(line)!;
        if (instruction === 'RUN') debian.online(debian.inside(rest));
        else if (instruction === 'CMD') command = JSON.parse(rest)[2];
        else if (instruction === 'COPY') {
          const [source, target] = JSON.parse(rest);
          mkdirSync(dirname(debian.root + target), { recursive: true });
          writeFileSync(debian.root + target, files.get(source)!);
        } else expect(line).toMatch(/^(FROM debian:bookworm-slim|EXPOSE [\d ]+)$/);
      }
      const { services } = load(files.get('compose.yaml')!) as {
        services: { gitweb: { volumes: string[] } };
      };
      const mounts = services.gitweb.volumes.map((volume) => {
        const [source = '', target = '', mode] = volume.split(':');
        const isFile = statSync(host.path(source)).isFile();
        mkdirSync(debian.root + (isFile ? dirname(target) : target), { recursive: true });
        if (isFile) writeFileSync(debian.root + target, '');
        return `mount --bind -o ${mode} ${host.path(source)} "$ROOT${target}"`;
      });
      // Not 127.0.0.1, since a published port does not arrive there either.
      const output = debian.isolated(`
      ${mounts.join('\n')}
      if touch "$ROOT${choices.root}/written"; then exit 1; fi
      ${debian.inside(command)} >&2 &
      ${visit(choices, '127.0.0.2')}`);
      expect(output).toMatch(WORKS);
    });

    test.each(SITES)('INSTALL.md sets up $server, and can be followed twice', (choices) => {
      const files = filesOf(choices);
      const debian = debianRoot();
      mkdirSync(`${debian.root}/download`);
      for (const [name, text] of files) writeFileSync(`${debian.root}/download/${name}`, text);
      const [packages, ...steps] = codeBlocks(files.get('INSTALL.md')!)
        .filter(({ code }) => !code.startsWith('docker'))
        .map(({ code }) => `cd /download\n${code}`);
      // The stand-in for systemd needs spawn-fcgi.
      debian.online(debian.inside(`${packages}apt-get install -y spawn-fcgi`));
      if (choices.access === 'gitolite') {
        debian.online(
          debian.inside(`
          apt-get install -y --no-install-recommends gitolite3
          useradd -m -d /srv/gitolite git
          su git -c 'cd; gitolite setup -a admin; printf "repo hello\\n R = alice\\n" >> .gitolite/conf/gitolite.conf; gitolite compile'`),
        );
      }
      writeFileSync(`${debian.root}/usr/local/bin/systemctl`, SYSTEMCTL, { mode: 0o755 });
      // curl asks for the password once, and htpasswd twice.
      const typed = steps
        .map(
          (step) => `yes example | head -${step.includes('curl') ? 1 : 2} | ${debian.inside(step)}`,
        )
        .join('\n');
      for (const round of ['first', 'second']) {
        const output = debian.isolated(
          `rm -rf "$ROOT/tmp/copy" "$ROOT"/run/*.pid "$ROOT"/run/*/*.pid\n${typed}\n${visit(choices, '127.0.0.1')}`,
        );
        expect(output, round).toMatch(/^hello\.git /m);
        expect(output, round).toMatch(WORKS);
      }
    });
  },
);

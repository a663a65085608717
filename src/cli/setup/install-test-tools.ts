// Provides the outside programs that the tests use. With `servers`, the web servers too.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChromium, findProgram } from './find-program.ts';
import { program, provide, type Need } from './system-packages.ts';
import { provideCaddy } from './unpacked-caddy.ts';

const hasBrowser = (): boolean => Boolean(findChromium()) || existsSync(chromium.executablePath());
const perlModule = (name: string, debianPackage: string): Need => ({
  isMet: () => spawnSync('perl', [`-M${name}`, '-e1']).status === 0,
  packages: [debianPackage],
});

const BROWSER: Need = {
  isMet: hasBrowser,
  packages: ['chromium-headless-shell', 'fonts-dejavu-core'],
};
const TOOLS: Need[] = [
  { isMet: () => existsSync('/etc/gitweb.conf'), packages: ['gitweb'] },
  perlModule('CGI', 'libcgi-pm-perl'),
  perlModule('CGI::Fast', 'libcgi-fast-perl'),
  perlModule('HTML::TagCloud', 'libhtml-tagcloud-perl'),
  program('git'),
  program('make'),
  program('mandoc'),
  program('highlight'),
  program('xz', 'xz-utils'),
  program('bzip2'),
  program('xmllint', 'libxml2-utils'),
  program('cmark'),
  program('python3'),
  program('sphinx-build', 'python3-sphinx'),
  {
    isMet: () => existsSync('/usr/lib/python3/dist-packages/mkdocstrings_handlers'),
    packages: ['mkdocs', 'mkdocstrings', 'mkdocstrings-python-handlers'],
  },
  program('unzip'),
  program('perlcritic', 'libperl-critic-perl'),
];
const SERVERS: Need[] = [
  ...['apache2', 'nginx', 'fcgiwrap', 'lighttpd', 'openssl'].map((name) => program(name)),
  program('htpasswd', 'apache2-utils'),
  {
    isMet: () => existsSync('/usr/lib/lighttpd/mod_openssl.so'),
    packages: ['lighttpd-mod-openssl'],
  },
  program('debootstrap'),
  program('ip', 'iproute2'),
  program('gitolite', 'gitolite3'),
  program('systemd-analyze', 'systemd'),
  perlModule('mod_perl2', 'libapache2-mod-perl2'),
  perlModule('FCGI::ProcManager', 'libfcgi-procmanager-perl'),
];

provide(process.argv.includes('servers') ? [...TOOLS, ...SERVERS] : TOOLS, 'for the tests');
if (process.argv.includes('servers')) provideCaddy();
// By itself, since Ubuntu lacks this package and apt-get would then install none of the others.
provide([BROWSER], 'for the browser tests');
provide(
  [
    {
      isMet: () => findProgram('firefox-esr') ?? findProgram('firefox'),
      packages: ['firefox-esr'],
    },
  ],
  'for the tests in Firefox',
);
if (!hasBrowser()) {
  console.error('Downloading Playwright’s Chromium. To use another, name it in CHROMIUM.');
  spawnSync('playwright install chromium', { shell: true, stdio: 'inherit' });
}

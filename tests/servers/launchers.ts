// What stands in for each server's main configuration file, and the commands that start it.
import { copyFileSync, existsSync, linkSync } from 'node:fs';
import { findCaddy } from '../../src/cli/setup/unpacked-caddy.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { guideFile } from './guide-blocks.ts';

export interface Launch {
  /** A folder that the server may write to. The main file is `main.conf` in it. */
  run: string;
  port: number;
  site: string;
}

export interface Launcher {
  missing: boolean;
  main: (launch: Launch) => string;
  commands: (launch: Launch) => string[][];
}

// Those that Debian enables and the guides rely on, and cgid, which the guides enable.
const APACHE_MODULES = [
  'mpm_event',
  'alias',
  'auth_basic',
  'authn_core',
  'authn_file',
  'authz_core',
  'authz_user',
  'dir',
  'env',
  'mime',
  'cgid',
];

/** What `a2enmod` does. */
export const apacheModules = (...names: string[]) =>
  names.map((name) => `Include /etc/apache2/mods-available/${name}.load\n`).join('');

const apache: Launcher = {
  missing: lacking('apache2', findProgram('apache2') && existsSync('/etc/apache2/mods-available')),
  main: ({ run, port, site }) => `
${apacheModules(...APACHE_MODULES)}
ServerName localhost
Listen 127.0.0.1:${port}
DefaultRuntimeDir ${run}
PidFile ${run}/pid
ScriptSock ${run}/cgid.socket
ErrorLog ${run}/error.log
TypesConfig /etc/mime.types
StartServers 1
<Directory />
    Options FollowSymLinks
    AllowOverride None
    Require all denied
</Directory>
${site}`,
  commands: ({ run }) => [['apache2', '-d', run, '-f', `${run}/main.conf`, '-DFOREGROUND']],
};

/** With the options that the server's guide sets. */
function fcgiwrap(run: string, guide: string) {
  const [, options = ''] = guideFile(guide, '/etc/default/fcgiwrap').split('"');
  return ['fcgiwrap', ...options.split(' '), '-s', `unix:${run}/fcgiwrap.socket`];
}

const NGINX_TEMPORARY = ['client_body', 'fastcgi', 'proxy', 'scgi', 'uwsgi'];

const nginx: Launcher = {
  missing: lacking('nginx and fcgiwrap', findProgram('nginx') && findProgram('fcgiwrap')),
  main: ({ run, site }) => `
daemon off;
pid ${run}/pid;
events {}
http {
    include /etc/nginx/mime.types;
    default_type application/octet-stream;
    access_log off;
    ${NGINX_TEMPORARY.map((name) => `${name}_temp_path ${run}/${name};`).join('\n')}
    ${site.replaceAll('include fastcgi_params', 'include /etc/nginx/fastcgi_params')}
}`,
  commands: ({ run }) => [
    fcgiwrap(run, 'nginx'),
    ['nginx', '-e', `${run}/error.log`, '-c', `${run}/main.conf`],
  ],
};

const lighttpd: Launcher = {
  missing: lacking('lighttpd', findProgram('lighttpd')),
  main: ({ run, port, site }) => `
server.modules = ( "mod_indexfile", "mod_access", "mod_alias", "mod_redirect" )
server.bind = "127.0.0.1"
server.port = ${port}
server.document-root = "${run}"
server.errorlog = "${run}/error.log"
index-file.names = ( "index.php", "index.html" )
url.access-deny = ( "~", ".inc" )
static-file.exclude-extensions = ( ".php", ".pl", ".fcgi" )
include_shell "/usr/share/lighttpd/create-mime.conf.pl"
${site}
server.modules += ( "mod_dirlisting", "mod_staticfile" )
`,
  commands: ({ run }) => [['lighttpd', '-D', '-f', `${run}/main.conf`]],
};

const caddy: Launcher = {
  missing: lacking('caddy and fcgiwrap', findCaddy() && findProgram('fcgiwrap')),
  // Plain HTTP, so that Caddy asks nobody for a certificate.
  main: ({ run, port, site }) => `{
    admin off
    auto_https off
    storage file_system ${run}
}
${site.replace(/^git\.example\.org \{/m, `http://:${port} {\nbind 127.0.0.1`)}`,
  commands: ({ run }) => {
    // The server's user may have no way into the folder that Caddy was unpacked in.
    try {
      linkSync(findCaddy()!, `${run}/program`);
    } catch {
      copyFileSync(findCaddy()!, `${run}/program`);
    }
    return [
      fcgiwrap(run, 'caddy'),
      [`${run}/program`, 'run', '--adapter=caddyfile', '--config=main.conf'],
    ];
  },
};

/** By the name of the server's guide, which is also the language of its code blocks. */
export const LAUNCHERS = { apache, nginx, lighttpd, caddy };
export type ServerName = keyof typeof LAUNCHERS;
/** The servers that the general guides, such as that to themes, have a block for. */
export const SERVER_NAMES = ['apache', 'nginx', 'lighttpd'] as const;

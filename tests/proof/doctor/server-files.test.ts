// How the doctor reads a web server's files. No server is started here.
import { describe, expect } from 'vitest';
import { gitwebScript } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { it } from '../errors/faulty-site.ts';
import { AS_MYSELF, doctorReport } from './run-doctor.ts';

/** A main file that includes `sites/`, and the file of one site. `NAME` stands for its name. */
const FILES = {
  Apache: [
    'Define ETC /etc/gitweb/\nErrorLog /srv/error.log\n# Include absent\nIncludeOptional sites/*.conf',
    `<VirtualHost *:80>
      ScriptAlias /git /srv/www/gitweb.cgi
      Alias /static /srv/www/static
      <Location "/git">
        SetEnv GITWEB_CONFIG \\
          "\${ETC}NAME.conf"
        # SetEnv GITWEB_CONFIG /etc/gitweb/comment.conf
      </Location>
      <Location /other>
        SetEnv GITWEB_CONFIG /etc/gitweb/other.conf
      </Location>
      <IfDefine OLD>
        Include absent
      </IfDefine>
    </VirtualHost>`,
  ],
  nginx: [
    'error_log /srv/error.log; # include absent;\nhttp { include sites/*.conf; }',
    `server {
      set $etc /etc/gitweb/; root /srv/www;
      location ~ \\.php$ { fastcgi_pass php.example.org:9000; }
      location /gitweb.cgi {
        # fastcgi_param GITWEB_CONFIG /etc/gitweb/comment.conf;
        fastcgi_param GITWEB_CONFIG
          "\${etc}NAME.conf";
        fastcgi_param SCRIPT_FILENAME $document_root$fastcgi_script_name;
        fastcgi_pass cgi.example.org:9000;
      }
    }`,
  ],
  lighttpd: [
    `var.etc = "/etc/gitweb/"\nserver.errorlog = "/srv/error.log" # include "absent"
    alias.url = ( "/git" => "/srv/www" )\ninclude "sites/*.conf"`,
    `$HTTP["host"] == "NAME.example.org" {
      $HTTP["url"] =~ "^/other" { setenv.add-environment = ( "GITWEB_CONFIG" => "other" ) }
      else {
        cgi.assign = ( ".cgi" => "" )
        setenv.add-environment += (
          "GITWEB_CONFIG" => var.etc + "NAME.conf",
          # "GITWEB_CONFIG" => "/etc/gitweb/comment.conf",
        )
      }
    }`,
  ],
  Caddy: [
    `{\nlog {\noutput file /srv/error.log\n}\n}\n(gitweb) {
      reverse_proxy cgi.example.org:9000 {
        transport fastcgi {
          env SCRIPT_FILENAME /srv/www/gitweb.cgi
          env GITWEB_CONFIG "/etc/gitweb/{args.0}.conf"
          # env GITWEB_CONFIG /etc/gitweb/comment.conf
        }
      }
    }\nimport sites/*.conf`,
    'NAME.example.org {\nimport gitweb NAME\n}',
  ],
};

describe.skipIf(noGitweb)('the sites of a server', () => {
  it.for(Object.entries(FILES))('%s', ([kind, [main = '', each = '']], { site }) => {
    site.write('/srv/www/gitweb.cgi', gitwebScript().replace(/.*/, '#!/usr/bin/perl'), 0o755);
    site.write('/srv/www/static/gitweb.css', '');
    for (const [name, root] of Object.entries({ sound: '/srv/git', wrong: '/srv/absent' })) {
      site.write(`/etc/gitweb/${name}.conf`, site.localize(`$projectroot = "${root}";`));
      const text = site.localize(each).replaceAll('NAME', name);
      site.write(`/server/sites/${name}.conf`, text.replaceAll('\n', '\r\n'));
    }
    site.write('/server/sites/off.conf.disabled', site.localize(each));
    const file = site.write('/server/main', site.localize(main));

    const report = doctorReport(['--server-config', file, ...AS_MYSELF]);
    const sites = [report, ...report.otherSites];
    expect(report.server).toMatchObject({ kind, log: site.path('/srv/error.log') });
    expect(sites.map(({ configFiles }) => configFiles.at(-1))).toEqual(
      ['wrong', 'sound'].map((name) => site.path(`/etc/gitweb/${name}.conf`)),
    );
    expect(sites.map(({ problems }) => problems.map(({ url }) => url))).toEqual([
      ['/errors/no-projects-found/#the-root-is-wrong'],
      [],
    ]);
    expect(JSON.stringify(report.notes)).not.toContain('absent');
  });

  it('takes GITWEB_CONFIG where it cannot follow a URL to the script', ({ site }) => {
    const config = site.path('/etc/gitweb.conf');
    const file = site.write(
      '/main.conf',
      `RewriteRule ^/$ /run [E=GITWEB_CONFIG:${config},PT]\nSetEnv A b`,
    );
    const report = doctorReport(['--server-config', file, ...AS_MYSELF]);
    expect(report.configFiles).toContain(config);
    expect(JSON.stringify(report.notes)).toContain('--script');
  });

  it.for([
    'include main.conf;\ninclude main.conf;\n',
    'server { location { root; fastcgi_param; fastcgi_pass; } } map { } upstream x;',
    'server.port = 80\n$HTTP["url"] { alias.url = ( "a" => ( ), , )\ninclude "."',
    'SetEnv A b\nScriptAlias /git /gitweb.cgi\n<Location>\n</Location>\n<Directory>',
  ])('notes a file that it cannot understand, and goes on: %j', (text, { site }) => {
    const file = site.write('/server/main.conf', text);
    const { notes, repositories } = site.doctor(['--server-config', file]);
    expect(JSON.stringify(notes)).toContain('cannot understand');
    expect(repositories).toHaveLength(1);
  });
});

// Writes INSTALL.md: the commands that put the files to work on Debian, and try them.
import { needsLogin } from './choices.ts';
import { MARKER } from './gitweb/config.ts';
import { APT_INSTALL, packagesFor } from './packages.ts';
import type { FilePlan, ServerPlan } from './plan.ts';
import { WEB_SERVERS } from './servers/index.ts';
import { passwordFile } from './servers/server.ts';
import type { BuiltFile } from './site-files.ts';
import { paragraphs, toText, word, type Lines } from './text.ts';

const shell = (...commands: Lines[]): Lines => ['```sh', commands, '```'];
const step = (title: string, ...parts: Lines[]): string[] => paragraphs(`## ${title}`, ...parts);

export function installGuide(plan: ServerPlan, files: BuiltFile[]): string {
  const { url, paths, access } = plan;
  const { file, service, needsFcgiwrap, enable, test, log } = WEB_SERVERS[plan.server];
  const tools = ['curl', needsLogin(access) && 'apache2-utils', plan.readsCertificate && 'openssl'];
  const folder = word(paths.etc);
  const user = needsLogin(access) ? 'alice' : undefined;
  const curl = `curl -fsS${plan.readsCertificate ? ' --insecure' : ''}${user ? ` -u ${user}` : ''}`;
  return toText(
    paragraphs(
      `# gitweb at ${url.href}`,
      'The commands are for Debian and Ubuntu. Run them as root, in the folder that holds this file.',
      step(
        'Install the packages and the files',
        'An older file of the same name is kept, with a number after its name.',
        shell(
          'apt-get update',
          `${APT_INSTALL} ${packagesFor(plan, files[0]?.text ?? '', tools)}`,
          `mkdir -p -m 755 ${folder}`,
          `[ . -ef ${folder} ] || install --backup=numbered -m 644 -t ${folder} ${files.map(({ name }) => name).join(' ')}`,
          files.map(
            ({ name, isProgram }) => isProgram && `chmod 755 ${word(`${paths.etc}/${name}`)}`,
          ),
        ),
      ),
      access === 'gitolite' ? gitolite(plan) : repositories(plan),
      needsLogin(access) && users(plan),
      url.isHttps && certificate(plan),
      step(
        'Start the server',
        url.base !== '/' &&
          `If ${url.host} is already a site on this server, do not add \`${file}\` as a second one. Move its lines for \`${url.base}\` into that site, and add the rules in \`robots.txt\` to the site's own.`,
        shell(
          needsFcgiwrap && [
            '# Four workers, so that a slow page does not hold up the others.',
            `[ -e /etc/default/fcgiwrap ] || echo 'DAEMON_OPTS="${fcgiwrapOptions(plan)}"' > /etc/default/fcgiwrap`,
            'systemctl enable --now fcgiwrap.socket',
            'systemctl restart fcgiwrap',
          ],
          enable(`${paths.etc}/${file}`, plan),
          `${test} && systemctl restart ${service}`,
        ),
      ),
      step(
        'Try it',
        `This prints a line for each project${user ? ` that ${user} may see` : ''}. Then open ${url.href} in a browser.`,
        shell(`${curl} '${url.href}?a=project_index'`),
        plan.extras.has('clone') &&
          `To clone, use the project's own URL, as in \`git clone ${url.href}hello.git\`.`,
        `If something fails, the messages of gitweb and Git are in ${log}.`,
      ),
      step(
        'Or run it in a container',
        `In place of installing packages and starting the server, run this. The other steps stay, since \`compose.yaml\` mounts what they make, read-only.`,
        shell('docker compose up --build --detach'),
      ),
    ),
  );
}

/** Caddy drops the messages that -f would hand to it. */
export const fcgiwrapOptions = ({ server }: ServerPlan): string =>
  server === 'caddy' ? '-c 4' : '-f -c 4';

function repositories({ root, access }: FilePlan): Lines {
  const example = word(`${root}/hello.git`);
  return step(
    'Add a repository',
    `The user \`www-data\` must be able to read each repository in \`${root}\`, and should have no right to write there. Skip this example if you have some.`,
    shell(
      `[ -e ${example} ] || (umask 022 && git init --bare --initial-branch=main ${example})`,
      access === 'marked' && [
        '# Each repository stays hidden until it holds this file.',
        `touch ${word(`${root}/hello.git/${MARKER}`)}`,
      ],
    ),
  );
}

function gitolite({ root, paths }: FilePlan): Lines {
  const inHome = (name: string): string => word(`${paths['gitolite-home']}/${name}`);
  const home = word(paths['gitolite-home']);
  return step(
    'Let the web server read gitolite’s files',
    'gitolite must be set up already. After this, whatever runs as `www-data` can read every repository.',
    shell(
      `sed -i 's/^\\( *UMASK *=> *\\)0077/\\10027/' ${inHome('.gitolite.rc')}`,
      `chmod g+rX ${home} ${inHome('.gitolite.rc')} ${inHome('.gitolite')}`,
      `chmod -R g+rX ${word(root)} ${inHome('.gitolite/conf')}`,
      `usermod -a -G "$(stat -c %G ${home})" www-data`,
    ),
  );
}

function users(plan: ServerPlan): Lines {
  // htpasswd replaces a user's line, so Caddy's list, which takes no name twice, is made from its file.
  const [file, list] = [word(`${plan.paths.etc}/htpasswd`), word(passwordFile(plan))];
  return step(
    'Add a user',
    `Repeat this for each user${plan.access === 'gitolite' ? ', with the name that gitolite knows' : ''}, or to change a password. It asks for the password.`,
    shell(
      [...new Set([file, list])].map(
        (path) => `[ -e ${path} ] || install -m 640 -g www-data /dev/null ${path}`,
      ),
      `htpasswd -B ${file} alice`,
      list !== file && `tr : ' ' < ${file} > ${list}`,
    ),
    plan.server === 'caddy' && 'Caddy reads this file only when it starts or reloads.',
  );
}

function certificate({ url, paths, readsCertificate, server }: ServerPlan): Lines {
  if (!readsCertificate) {
    return step(
      'The certificate',
      `Caddy gets one by itself. For a public name, ports 80 and 443 of ${url.hostname} must lead to this machine.`,
    );
  }
  const [pem, key] = [word(paths.certificate), word(paths.key)];
  const name = `${/^[\d.]+$/.test(url.hostname) ? 'IP' : 'DNS'}:${url.hostname}`;
  return step(
    'The certificate',
    `The server reads \`${paths.certificate}\` and \`${paths.key}\`. If you have none yet, this makes one to try with. Browsers and Git will warn of it, so replace it with a real one, such as certbot gives.`,
    shell(
      `[ -e ${pem} ] || [ -e ${key} ] || openssl req -x509 -newkey rsa:2048 -nodes -days 90 \\`,
      `    -subj /CN=gitweb -addext subjectAltName=${name} -out ${pem} -keyout ${key}`,
      server === 'caddy' && [
        '# Caddy does not start as root.',
        `chgrp caddy ${key} && chmod g+r ${key}`,
      ],
    ),
  );
}

// Caddy 2, with fcgiwrap to run the scripts.
import { needsLogin } from '../choices.ts';
import type { ServerPlan } from '../plan.ts';
import { block, paragraphs, toText } from '../text.ts';
import { CLONE_COMMENT, clonePattern, cloneProgram, gitwebProgram } from './server.ts';
import { loopbackAddress, passwordFile, prefixOf, publishedFiles } from './server.ts';
import type { Program, WebServer } from './server.ts';

function run(plan: ServerPlan, matcher: string, { path, environment }: Program): string[] {
  return block(
    `reverse_proxy ${matcher} "unix/${plan.paths.socket}"`,
    block(
      'transport fastcgi',
      `env SCRIPT_FILENAME "${path}"`,
      `env SCRIPT_NAME "${prefixOf(plan)}"`,
      'env PATH_INFO {path}',
      needsLogin(plan.access) && 'env REMOTE_USER {http.auth.user.id}',
      environment.map(([name, value]) => `env ${name} "${value}"`),
    ),
  );
}

function write(plan: ServerPlan, policy: string): string {
  const { url, paths, extras, access } = plan;
  const [prefix, address] = [prefixOf(plan), loopbackAddress(plan)];
  return toText(
    `# gitweb at ${url.href}`,
    '',
    block(
      url.href.slice(0, -url.base.length),
      paragraphs(
        [
          address && `bind ${address}`,
          plan.readsCertificate && `tls "${paths.certificate}" "${paths.key}"`,
          prefix !== '' && `redir ${prefix} ${url.base}?{query} permanent`,
        ],
        ...publishedFiles(plan).map(([path, file]) =>
          block(`handle ${path}`, `root * "${paths.etc}"`, `rewrite * /${file}`, 'file_server'),
        ),
        block(`handle_path ${url.base}static/*`, `root * "${paths.gitweb}/static"`, 'file_server'),
        block(
          `handle ${url.base}*`,
          block(
            'route',
            paragraphs(
              [
                `header Content-Security-Policy "${policy}"`,
                needsLogin(access) && block('basicauth', `import "${passwordFile(plan)}"`),
                prefix !== '' && `uri strip_prefix ${prefix}`,
              ],
              extras.has('clone') && [
                CLONE_COMMENT,
                `@clone path_regexp ${clonePattern('')}`,
                run(plan, '@clone', cloneProgram(plan)),
              ],
              run(plan, '*', gitwebProgram(plan)),
            ),
          ),
        ),
        prefix !== '' && block('handle', 'respond 404'),
      ),
    ),
  );
}

export const caddy: WebServer = {
  file: 'Caddyfile',
  service: 'caddy',
  needsFcgiwrap: true,
  write,
  enable: (file) =>
    `grep -qxF 'import "${file}"' /etc/caddy/Caddyfile || echo 'import "${file}"' >> /etc/caddy/Caddyfile`,
  test: 'caddy validate --config /etc/caddy/Caddyfile',
  foreground: 'caddy run --config /etc/caddy/Caddyfile',
  log: '`journalctl -u fcgiwrap`',
};

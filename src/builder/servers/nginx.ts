// nginx, with fcgiwrap to run the scripts.
import { needsLogin } from '../choices.ts';
import type { ServerPlan } from '../plan.ts';
import { block, paragraphs, toText, word, type Lines } from '../text.ts';
import { asPattern, CLONE_COMMENT, clonePattern, cloneProgram, gitwebProgram } from './server.ts';
import { loopbackAddress, passwordFile, prefixOf, publishedFiles } from './server.ts';
import { REALM, redirectsHttp, type Program, type WebServer } from './server.ts';

/** Debian's fastcgi_params drops the port, and passes a user's name that nobody has checked. */
function run(plan: ServerPlan, { path, environment }: Program): string[] {
  const { url, access, paths } = plan;
  const parameters = [
    'SCRIPT_NAME $fastcgi_script_name',
    'PATH_INFO $fastcgi_path_info',
    'QUERY_STRING $query_string',
    'REQUEST_METHOD $request_method',
    'REQUEST_URI $request_uri',
    'CONTENT_TYPE $content_type',
    'CONTENT_LENGTH $content_length',
    'SERVER_PROTOCOL $server_protocol',
    'SERVER_NAME $server_name',
    'REMOTE_ADDR $remote_addr',
    'HTTPS $https if_not_empty',
    `HTTP_HOST ${url.host}`,
    `SERVER_PORT ${url.port}`,
    ...(needsLogin(access) ? ['REMOTE_USER $remote_user'] : []),
    `SCRIPT_FILENAME "${path}"`,
    ...environment.map(([name, value]) => `${name} "${value}"`),
  ];
  return [
    `fastcgi_pass "unix:${paths.socket}";`,
    `fastcgi_split_path_info "^(${asPattern(prefixOf(plan))})(/.*)$";`,
    ...parameters.map((parameter) => `fastcgi_param ${parameter};`),
  ];
}

function write(plan: ServerPlan, policy: string): string {
  const { url, paths, extras, access } = plan;
  const [prefix, address] = [prefixOf(plan), loopbackAddress(plan)];
  const server = (port: string, ...body: Lines[]): string[] => {
    const sockets = address ? [`${address}:${port}`] : [port, `[::]:${port}`];
    const head = [sockets.map((socket) => `listen ${socket};`), `server_name ${url.hostname};`];
    return block('server', paragraphs(head, ...body));
  };
  return toText(
    paragraphs(
      `# gitweb at ${url.href}`,
      extras.has('crawlers') &&
        'limit_req_zone $binary_remote_addr zone=gitweb_clients:10m rate=2r/s;',
      redirectsHttp(plan) && server('80', `return 301 https://${url.host}$request_uri;`),
      server(
        `${url.port}${url.isHttps ? ' ssl' : ''}`,
        url.isHttps && [
          `ssl_certificate "${paths.certificate}";`,
          `ssl_certificate_key "${paths.key}";`,
          'ssl_protocols TLSv1.2 TLSv1.3;',
        ],
        prefix !== '' && [
          block(`location = ${prefix}`, `return 301 ${url.href}$is_args$args;`),
          block('location /', 'return 404;'),
        ],
        publishedFiles(plan).map(([path, file]) =>
          block(`location = ${path}`, `alias "${paths.etc}/${file}";`),
        ),
        block(`location ^~ ${url.base}static/`, `alias "${paths.gitweb}/static/";`),
        block(
          `location ^~ ${url.base}`,
          paragraphs(
            `add_header Content-Security-Policy "${policy}" always;`,
            needsLogin(access) && [
              `auth_basic "${REALM}";`,
              `auth_basic_user_file "${passwordFile(plan)}";`,
            ],
            extras.has('crawlers') && [
              'limit_req zone=gitweb_clients burst=40 nodelay;',
              'limit_req_status 429;',
            ],
            run(plan, gitwebProgram(plan)),
            extras.has('clone') && [
              CLONE_COMMENT,
              block(`location ~ "${clonePattern(prefix)}"`, run(plan, cloneProgram(plan))),
            ],
          ),
        ),
      ),
    ),
  );
}

export const nginx: WebServer = {
  file: 'nginx.conf',
  service: 'nginx',
  needsFcgiwrap: true,
  write,
  enable: (file) =>
    `[ -L /etc/nginx/sites-enabled/gitweb-site ] || ln -s ${word(file)} /etc/nginx/sites-enabled/gitweb-site`,
  test: 'nginx -t',
  foreground: "nginx -g 'daemon off;'",
  log: '`/var/log/nginx/error.log`',
};

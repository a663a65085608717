// gitweb-docs serve: builds the site into a temporary folder and serves it until stopped.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './build/build-site.ts';
import { remove, STOP_SIGNALS, temporaryFolder } from './build/temporary-folder.ts';
import { endWithParent } from './end-with-parent.ts';
import { UsageError } from '../input/input-error.ts';
import { usersFolders } from '../integration/content/folders.ts';
import { PACKAGE_ROOT } from '../reference/package-root.ts';
import { listen } from './serve/listen.ts';
import { buildApart, onEachChange, stateOf } from './serve/rebuild.ts';
import { siteHandler } from './serve/site-handler.ts';
import { SITE_FLAGS, siteOptions } from './site-options.ts';

const FLAGS = {
  ...SITE_FLAGS,
  port: { type: 'string' },
  host: { type: 'string', default: '127.0.0.1' },
} as const;

export async function serve(args: string[]): Promise<number> {
  endWithParent();
  const { values, tokens } = parseArgs({ args, options: FLAGS, tokens: true });
  const options = siteOptions(values);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65536)) {
    throw new UsageError(`--port needs a number from 0 to 65535, not "${values.port}"`);
  }
  if (!values.host) throw new UsageError('--host needs a name or an address');

  const watched = usersFolders(PACKAGE_ROOT, options.content);
  const state = stateOf(watched);
  const folder = temporaryFolder();
  let builds = 0;
  let out = join(folder, 'site');
  // The port comes first, so that nobody waits for a build to hear that it is taken.
  const server = createServer();
  const origin = await listen(server, values.host, values.port ? Number(values.port) : undefined);
  let handler = buildSite({ ...options, site: options.site ?? origin, out }).then(() =>
    siteHandler(out, options.base),
  );
  server.on('request', (request, response) => {
    handler.then(
      (handle) => handle(request, response),
      () => response.destroy(),
    );
  });
  await handler.catch((error: unknown) => {
    server.close();
    throw error;
  });
  // From here on, being stopped is how a run ends well.
  for (const signal of STOP_SIGNALS) process.prependListener(signal, () => process.exit(0));
  console.log(`Serving at ${origin}${options.base} (Ctrl-C stops it)`);
  if (watched.length === 0) return 0;

  const flags = tokens.flatMap((token) =>
    token.kind === 'option' && token.name in SITE_FLAGS
      ? [token.rawName + (token.value === undefined ? '' : `=${token.value}`)]
      : [],
  );
  void onEachChange(watched, state, async () => {
    const [last, next] = [out, join(folder, `site-${++builds}`)];
    // Of two --site flags, the later one counts.
    if (!(await buildApart(['--site', origin, ...flags, '--out', next]))) {
      return console.error('Still serving the last good site');
    }
    [out, handler] = [next, Promise.resolve(siteHandler(next, options.base))];
    console.error('Rebuilt the site');
    // Requests that are under way still read the last one.
    setTimeout(() => remove(last), 2000);
  });
  return 0;
}

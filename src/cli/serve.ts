// gitweb-docs serve: builds the site into a temporary folder and serves it until stopped.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildSite } from './build/build-site.ts';
import { STOP_SIGNALS, temporaryFolder } from './build/temporary-folder.ts';
import { endWithParent } from './end-with-parent.ts';
import { UsageError } from '../input/input-error.ts';
import { listen } from './serve/listen.ts';
import { siteHandler } from './serve/site-handler.ts';
import { SITE_FLAGS, siteOptions } from './site-options.ts';

const FLAGS = {
  ...SITE_FLAGS,
  port: { type: 'string' },
  host: { type: 'string', default: '127.0.0.1' },
} as const;

export async function serve(args: string[]): Promise<number> {
  endWithParent();
  const { values } = parseArgs({ args, options: FLAGS });
  const options = siteOptions(values);
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65536)) {
    throw new UsageError(`--port needs a number from 0 to 65535, not "${values.port}"`);
  }
  if (!values.host) throw new UsageError('--host needs a name or an address');

  const out = join(temporaryFolder(), 'site');
  // The port comes first, so that nobody waits for a build to hear that it is taken.
  const server = createServer();
  const origin = await listen(server, values.host, values.port ? Number(values.port) : undefined);
  const handler = buildSite({ ...options, site: options.site ?? origin, out }).then(() =>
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
  return 0;
}

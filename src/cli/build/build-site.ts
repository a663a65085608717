// Runs Astro with the integration in a workspace, and publishes the site only once it is whole.
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Options } from '../../integration/index.ts';
import { protectInputs } from '../../integration/protect-inputs.ts';
import { PACKAGE_ROOT } from '../../reference/package-root.ts';
import { mentionContentNearby } from '../content-nearby.ts';
import { explainFailure } from './explain-failure.ts';
import { checkOutputFolder, publish } from './output-folder.ts';
import { remove } from './temporary-folder.ts';
import { createWorkspace, fillWorkspace } from './workspace.ts';

export interface BuildOptions extends Options {
  out: string;
  imports: string[];
  /** Starts and ends with a slash, and is percent-encoded. */
  base: string;
  /** The origin that the site is published on. */
  site?: string;
}

/** Astro would let these override what the flags say. */
const OVERRIDES = ['BASE_URL', 'SITE', 'DEV', 'PROD', 'SSR', 'MODE'];

export async function buildSite({ base, site, ...options }: BuildOptions): Promise<void> {
  const { out } = options;
  checkOutputFolder(out);
  protectInputs(out, { paths: [PACKAGE_ROOT, tmpdir()], imports: [] });
  mentionContentNearby(options.content);
  const root = createWorkspace();
  const [folder, outerTemporary] = [process.cwd(), tmpdir()];
  for (const name of OVERRIDES) Reflect.deleteProperty(process.env, name);
  if (options.repository) delete process.env.GITWEB_DOCS_REPOSITORY;
  Object.assign(process.env, {
    ASTRO_TELEMETRY_DISABLED: '1',
    // A test runner's would make this a development build.
    NODE_ENV: 'production',
    // A thread that is stopped cannot remove its own temporary files, so they go with the workspace.
    TMPDIR: root,
  });
  // Astro keeps its intermediate files under the current folder, but imports are named from the user's.
  const enterWorkspace: AstroIntegration = {
    name: 'enter-workspace',
    hooks: { 'astro:config:setup': () => process.chdir(root) },
  };
  try {
    fillWorkspace(root);
    const { build } = await import('astro');
    const { default: gitwebDocs } = await import('../../integration/index.ts');
    await build({
      configFile: false,
      root,
      // Astro looks for the base in paths that it has decoded.
      base: decodeURI(base),
      site,
      logLevel: 'silent',
      integrations: [gitwebDocs(options), enterWorkspace],
    });
  } catch (error) {
    throw explainFailure(error, root);
  } finally {
    process.chdir(folder);
    process.env.TMPDIR = outerTemporary;
  }
  publish(join(root, 'dist'), out);
  remove(root);
}

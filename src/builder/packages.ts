// The Debian packages that a plan needs to run.
import type { ServerPlan } from './plan.ts';
import { WEB_SERVERS } from './servers/index.ts';
import { flatten, type Lines } from './text.ts';

/** Recommended packages are left out: gitweb's would bring Apache, which takes port 80. */
export const APT_INSTALL = 'apt-get install -y --no-install-recommends';

export function packagesFor(plan: ServerPlan, config: string, ...more: Lines[]): string {
  const { service, needsFcgiwrap, packages } = WEB_SERVERS[plan.server];
  // A ticked setting needs its program as much as a choice does.
  const uses = (pattern: RegExp): boolean => pattern.test(config.replace(/^#.*/gm, ''));
  return flatten([
    'gitweb',
    service,
    needsFcgiwrap && 'fcgiwrap',
    packages?.(plan),
    uses(/'highlight'\}\{'(default'\} = \[1|override)/) && 'highlight',
    uses(/'tbz2'/) && 'bzip2',
    uses(/'txz'/) && 'xz-utils',
    more,
  ]).join(' ');
}

// npm run test:releases: runs the proofs on each release, and records what passed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { InputError, UsageError } from '../../src/input/input-error.ts';
import { compareVersions, minorOf } from '../../src/reference/git-version.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { debianSource } from '../../tests/releases/debian-source.ts';
import { availableReleases, installRelease, OLDEST } from '../../tests/releases/install.ts';
import { runSuite, type SuiteRun } from './run-suite.ts';

const NEWEST = minorOf(readHistory().through);
const ALIASES: Record<string, string> = { oldest: OLDEST, newest: NEWEST };
/** The suites that run on Debian's packages, not on each release. */
const ON_DEBIAN = ['servers', 'makefile'];
const ONLY_STALE = '--stale';

async function runsOf(target: string, isNamed: boolean): Promise<Omit<SuiteRun, 'onlyStale'>[]> {
  if (target === 'servers') {
    // Read only now, since gitweb may have just been installed.
    const { RELEASE } = await import('../../tests/support/gitweb-script.ts');
    return [{ suite: target, release: RELEASE }];
  }
  if (target === 'makefile') {
    return ['', 'sid'].map((DEBIAN_SUITE) => {
      return { suite: target, release: debianSource(DEBIAN_SUITE).release, env: { DEBIAN_SUITE } };
    });
  }
  const GITWEB_CGI = installRelease(target);
  // The proofs in Chromium cost the most, and are mostly about the browser.
  const WITHOUT_BROWSER = [OLDEST, NEWEST].includes(target) ? '' : '1';
  if (GITWEB_CGI)
    return [{ suite: 'proof', release: target, env: { GITWEB_CGI, WITHOUT_BROWSER } }];
  if (isNamed) throw new InputError(target, "conda-forge's package holds no gitweb");
  console.error(`NOT RUN: ${target}, whose package holds no gitweb`);
  return [];
}

function parseTarget(word: string): string {
  if (ON_DEBIAN.includes(word)) return word;
  const minor = /^\d+(\.\d+){1,2}$/.test(word) ? minorOf(word) : ALIASES[word];
  if (typeof minor === 'string' && compareVersions(minor, OLDEST) >= 0) return minor;
  throw new UsageError(
    `${word}: expected a release from ${OLDEST} on, oldest, newest, ${ON_DEBIAN.join(', ')} or ${ONLY_STALE}`,
  );
}

try {
  const words = process.argv.slice(2);
  const onlyStale = words.includes(ONLY_STALE);
  const named = words.filter((word) => word !== ONLY_STALE).map(parseTarget);
  const targets = named.length > 0 ? named : [...availableReleases(NEWEST), ...ON_DEBIAN];
  const tools = targets.some((target) => ON_DEBIAN.includes(target)) ? ['servers'] : [];
  const installer = join(PACKAGE_ROOT, 'src/cli/setup/install-test-tools.ts');
  spawnSync(process.execPath, [installer, ...tools], { stdio: 'inherit' });
  const failures: string[] = [];
  for (const target of targets) {
    for (const run of await runsOf(target, named.length > 0)) {
      if (!runSuite({ ...run, onlyStale })) failures.push(`${run.suite} on ${run.release}`);
    }
  }
  if (failures.length > 0) console.error(`Failed: ${failures.join('; ')}`);
  process.exitCode = failures.length > 0 ? 1 : 0;
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

// npm run test:releases: runs the proofs on each release, and records what passed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, UsageError } from '../../src/input/input-error.ts';
import { compareVersions, minorOf } from '../../src/reference/git-version.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { withRun } from '../../src/reference/history/runs.ts';
import { CONTENT_ROOT, PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { debianSource } from '../../tests/releases/debian-source.ts';
import { availableReleases, installRelease, OLDEST } from '../../tests/releases/install.ts';
import { passedSubjects } from './passed-subjects.ts';

const NEWEST = minorOf(readHistory().through);
const ALIASES: Record<string, string> = { oldest: OLDEST, newest: NEWEST };
/** The suites that run on Debian's packages, not on each release. */
const ON_DEBIAN = ['servers', 'makefile'];

const failures: string[] = [];

function runSuite(suite: string, release: string, env: Record<string, string> = {}) {
  console.error(`\n${suite} on ${release}`);
  const folder = mkdtempSync(join(tmpdir(), 'gitweb-releases-'));
  const report = join(folder, 'report.json');
  const args = ['run', `--project=${suite}`, '--reporter=dot', '--reporter=json'];
  args.push(`--outputFile=${report}`);
  const { status } = spawnSync('vitest', args, {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (status !== 0) failures.push(`${suite} on ${release}`);
  if (!process.env.CI && existsSync(report)) {
    const passed = passedSubjects(JSON.parse(readFileSync(report, 'utf8')));
    const runs = withRun(readHistory().runs, suite, minorOf(release), passed);
    writeFileSync(join(CONTENT_ROOT, 'history/runs.json'), `${JSON.stringify(runs, null, 2)}\n`);
  }
  rmSync(folder, { recursive: true });
}

// Read only now, since gitweb may have just been installed.
const installedRelease = async () => (await import('../../tests/support/gitweb-script.ts')).RELEASE;

async function runTarget(target: string, isNamed: boolean) {
  if (target === 'servers') return runSuite(target, await installedRelease());
  if (target === 'makefile') {
    for (const DEBIAN_SUITE of ['', 'sid']) {
      runSuite(target, debianSource(DEBIAN_SUITE).release, { DEBIAN_SUITE });
    }
    return;
  }
  const GITWEB_CGI = installRelease(target);
  // The proofs in Chromium cost the most, and are mostly about the browser.
  const WITHOUT_BROWSER = [OLDEST, NEWEST].includes(target) ? '' : '1';
  if (GITWEB_CGI) runSuite('proof', target, { GITWEB_CGI, WITHOUT_BROWSER });
  else if (isNamed) throw new InputError(target, "conda-forge's package holds no gitweb");
  else console.error(`NOT RUN: ${target}, whose package holds no gitweb`);
}

function parseTarget(word: string) {
  if (ON_DEBIAN.includes(word)) return word;
  const minor = /^\d+(\.\d+){1,2}$/.test(word) ? minorOf(word) : ALIASES[word];
  if (typeof minor === 'string' && compareVersions(minor, OLDEST) >= 0) return minor;
  throw new UsageError(
    `${word}: expected a release from ${OLDEST} on, oldest, newest, ${ON_DEBIAN.join(' or ')}`,
  );
}

try {
  const named = process.argv.slice(2).map(parseTarget);
  const targets = named.length > 0 ? named : [...availableReleases(NEWEST), ...ON_DEBIAN];
  const tools = targets.some((target) => ON_DEBIAN.includes(target)) ? ['servers'] : [];
  const installer = join(PACKAGE_ROOT, 'src/cli/setup/install-test-tools.ts');
  spawnSync(process.execPath, [installer, ...tools], { stdio: 'inherit' });
  for (const target of targets) await runTarget(target, named.length > 0);
  if (failures.length > 0) console.error(`Failed: ${failures.join('; ')}`);
  process.exitCode = failures.length > 0 ? 1 : 0;
} catch (error) {
  if (!(error instanceof InputError || error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}

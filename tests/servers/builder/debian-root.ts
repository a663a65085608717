// A fresh Debian in a folder, made by debootstrap. It stands in for a container, or a new host.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { cacheFolder } from '../../../src/integration/cache-folder.ts';

const SUITE = 'bookworm';
const env = {
  PATH: '/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin',
  HOME: '/root',
  DEBIAN_FRONTEND: 'noninteractive',
};

function bootstrapped() {
  const root = join(cacheFolder() ?? tmpdir(), 'debootstrap', SUITE);
  if (existsSync(root)) return root;
  const format = ['--no-release-info', '--format', '$(RELEASE) $(REPO_URI)', 'Component: main'];
  const archives = execFileSync('apt-get', ['indextargets', ...format], { encoding: 'utf8' });
  const archive = new RegExp(`^${SUITE} (.*)`, 'm').exec(archives)?.[1] ?? [];
  mkdirSync(dirname(root), { recursive: true });
  const partial = mkdtempSync(`${root}-`);
  const args = ['--mount', 'debootstrap', '--variant=minbase', SUITE, partial, archive].flat();
  execFileSync('unshare', args, { stdio: 'pipe' });
  // As in Debian's image, installing a package starts no service.
  writeFileSync(`${partial}/usr/sbin/policy-rc.d`, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  writeFileSync(`${partial}/etc/dpkg/dpkg.cfg.d/unsafe-io`, 'force-unsafe-io\n');
  cpSync('/etc/apt/apt.conf.d', `${partial}/etc/apt/apt.conf.d`, {
    recursive: true,
    filter: (path) => !/packagekit|appstream/.test(path),
  });
  renameSync(partial, root);
  return root;
}

export function debianRoot() {
  const folder = mkdtempSync(join(tmpdir(), 'gitweb-debian-'));
  onTestFinished(() => void execFileSync('rm', ['-rf', '--one-file-system', folder]));
  const root = join(folder, 'root');
  execFileSync('cp', ['-a', bootstrapped(), root]);
  execFileSync('chmod', ['755', root]);
  // An installer or a container engine writes this file, and debootstrap does not.
  writeFileSync(`${root}/etc/hosts`, '127.0.0.1 localhost git.example.org\n');

  /** `$ROOT` is the folder. Mounts and processes end with the script. */
  function run(script: string, namespaces: string[]) {
    const whole = `mount -t proc proc "$ROOT/proc"\n${script}`;
    const { status, stdout, stderr } = spawnSync(
      'setsid',
      ['-w', 'unshare', '--mount', '--pid', '--fork', ...namespaces, 'sh', '-ec', whole],
      { env: { ...env, ROOT: root }, encoding: 'utf8', timeout: 900_000, maxBuffer: Infinity },
    );
    if (status !== 0) throw new Error(`${script}\n${stdout.slice(-2000)}\n${stderr.slice(-2000)}`);
    return stdout;
  }
  let scripts = 0;
  return {
    root,
    /** A command that runs these lines inside the root. */
    inside(lines: string) {
      writeFileSync(`${root}/script-${++scripts}`, lines);
      return `chroot "$ROOT" sh -e /script-${scripts}`;
    },
    /** With this machine's network, for apt. Nothing may listen here. */
    online: (script: string) => run(script, []),
    /** In a network of its own, which has only loopback. */
    isolated: (script: string) => run(`ip link set lo up\n${script}`, ['--net']),
  };
}

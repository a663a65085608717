#!/usr/bin/env node
// The installed `gitweb-docs`. Plain JavaScript, so that an old Node can hand over to a newer one.
import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NODE_NEEDED = 24;
const PROGRAM = new URL('../../program/cli/main.js', import.meta.url);
const require = createRequire(import.meta.url);

/** @type {(reason: string) => never} */
const fail = (reason) => {
  console.error(`gitweb-docs: ${reason}`);
  process.exit(1);
};

/** @type {(reason: string) => never} */
const failForNode = (reason) =>
  fail(`Node ${process.versions.node} is too old, and ${reason}; install Node ${NODE_NEEDED}`);

/**
 * npm installs the one optional package that fits the system, and runs no script to do so.
 * @returns {string | undefined}
 */
function packagedNode() {
  for (const name of Object.keys(require('../../package.json').optionalDependencies)) {
    const manifest = (require.resolve.paths(name) ?? [])
      .map((folder) => join(folder, name, 'package.json'))
      .find(existsSync);
    const binary = manifest && JSON.parse(readFileSync(manifest, 'utf8')).bin?.node;
    if (binary) return join(dirname(manifest), binary);
  }
  return undefined;
}

/**
 * @param {string} node
 * @returns {void}
 */
function runWith(node) {
  const args = [fileURLToPath(PROGRAM), ...process.argv.slice(2)];
  // By the channel, the program learns that this process was killed.
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('error', () => failForNode('the one in the package does not run on this system'));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

if (!existsSync(PROGRAM)) {
  fail('the program was not compiled; install it from a tarball, or without --ignore-scripts');
} else if (Number.parseInt(process.versions.node) >= NODE_NEEDED) {
  await import(PROGRAM.href);
} else {
  runWith(packagedNode() ?? failForNode('npm installed no newer one with the package'));
}

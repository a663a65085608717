// A copy of Debian's source of Git, in which `make` fills in gitweb's script. Nothing is compiled.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { compareVersions } from '../../src/reference/git-version.ts';
import { debianSource } from '../releases/debian-source.ts';
import { exampleOf } from './entries.ts';
import { Sandbox, type GitwebRequest } from './gitweb.ts';

const { tree, release } = debianSource(process.env.DEBIAN_SUITE);

export const SOURCE_RELEASE = release;

/** Git 2.48 brought Meson, and a shell script that reads the build's values. */
export const isBefore248 = compareVersions(release, '2.48') < 0;

export class SourceTree extends Sandbox {
  readonly script = this.path('/git/gitweb/gitweb.cgi');

  populate() {
    cpSync(tree, this.path('/git'), { recursive: true, verbatimSymlinks: true });
    for (const minifier of ['terser', 'cleancss']) {
      this.write(`/bin/${minifier}`, '#!/bin/sh\nhead -n 1\n', 0o755);
    }
    this.repository('editor.git');
  }

  read(file: string) {
    return readFileSync(this.path(`/git/${file}`), 'utf8');
  }

  /** Where `make install-gitweb` has put a file. */
  installed(absolute: string) {
    return this.path(`/installed${this.localize(absolute)}`);
  }

  run(command: string) {
    for (const old of [this.script, this.path('/installed')]) {
      rmSync(old, { force: true, recursive: true });
    }
    return spawnSync('sh', ['-c', this.localize(command)], {
      cwd: this.path('/git'),
      encoding: 'utf8',
      maxBuffer: Infinity,
      env: {
        PATH: `${this.path('/bin')}:${process.env.PATH}`,
        HOME: this.root,
        // The last spares each run a call of the compiler.
        MAKEFLAGS: `DESTDIR=${this.path('/installed')} COMPUTE_HEADER_DEPENDENCIES=no`,
      },
    });
  }

  /** The script that a command builds. */
  build(command: string) {
    const { status, stderr } = this.run(command);
    if (status !== 0) throw new Error(`${command}: ${stderr}`);
    return this.read('gitweb/gitweb.cgi');
  }

  make(args: string) {
    return this.build(`make prefix=/usr ${args}`);
  }

  /** Older releases take the example without its inner quotes, as the entries say. */
  example(name: string) {
    const example = exampleOf(`build/${name}`, 'sh');
    return isBefore248 ? example.replace(/'"(.*)"'/, "'$1'") : example;
  }

  /** A page of the gitweb that was built last. */
  page(request: GitwebRequest = {}) {
    return this.request({ ...request, script: this.script });
  }
}

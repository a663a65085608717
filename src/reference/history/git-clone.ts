// Reads release tags and files from a clone of Git's own repository, bare or not.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { compareVersions } from '../git-version.ts';
import { decodeText } from '../../input/decode.ts';
import { fileError, InputError } from '../../input/input-error.ts';
import type { Release } from '../schemas/history.ts';

interface FileAtRelease {
  version: string;
  /** Empty for the top folder. */
  file: string;
}

/** Leaves out release candidates, such as v2.55.0-rc1. */
const RELEASE_TAG = /^v(\d+(?:\.\d+){1,3}) (\d{4}-\d\d-\d\d)$/gm;
/** Git only warns of a tag that it cannot read. */
const BROKEN_TAG = /broken ref refs\/tags\/(v[\d.]+)$/m;
/** A release's text is what was released. Before Git 2.42 the setting overrules the flag. */
const UNREPLACED = ['--no-replace-objects', '-c', 'core.useReplaceRefs=false'];
const REPAIR = 'check it with git fsck, or clone it again';

export const SHALLOW =
  'this clone is shallow, so releases may be missing; run git fetch --unshallow --tags';

export class GitClone {
  readonly path: string;
  private readonly folder: string;
  private readonly blobs = new Map<string, string>();

  constructor(path: string) {
    this.path = path;
    try {
      this.folder = realpathSync(path);
    } catch (error) {
      throw fileError(path, error);
    }
  }

  isShallow(): boolean {
    return String(this.git(['rev-parse', '--is-shallow-repository'])).trim() === 'true';
  }

  /** In order of version, oldest first. */
  releases(): Release[] {
    const format = '--format=%(refname:strip=2) %(creatordate:short)';
    return [...String(this.git(['for-each-ref', format, 'refs/tags'])).matchAll(RELEASE_TAG)]
      .map(([, version = '', date = '']) => ({ version, date }))
      .sort((a, b) => compareVersions(a.version, b.version));
  }

  /** The file's text in each release, or undefined where the release has no such file. */
  fileIn(releases: Release[], file: string): (string | undefined)[] {
    return this.read(releases.map(({ version }) => ({ version, file })));
  }

  /** The same for any files, with a few runs of git however many they are. */
  read(wanted: FileAtRelease[]): (string | undefined)[] {
    const ids = this.find(wanted).map((found) => (found?.type === 'blob' ? found.id : ''));
    // Most releases leave gitweb alone, so few of the blobs differ.
    for (const [id, bytes] of this.load(ids.filter((id) => id && !this.blobs.has(id)))) {
      this.blobs.set(id, decodeText(bytes));
    }
    return ids.map((id) => this.blobs.get(id));
  }

  private find(wanted: FileAtRelease[]): ({ type: string; id: string } | undefined)[] {
    const names = wanted.map(({ version, file }) => `refs/tags/v${version}:${file}\n`).join('');
    const found = String(this.git(['cat-file', '--batch-check=%(objecttype) %(objectname)'], names))
      .split('\n', wanted.length)
      .map((line) => {
        const [, type, id] = /^(blob|tree) ([0-9a-f]+)$/.exec(line) ?? [];
        return type && id ? { type, id } : undefined;
      });
    this.confirmAbsent(wanted.filter((_, index) => !found[index]));
    return found;
  }

  /** Git says "missing" both of a file that a release never had and of one that the clone has lost. */
  private confirmAbsent(absent: FileAtRelease[]): void {
    if (absent.length === 0) return;
    const top = absent.find(({ file }) => !file);
    if (top) throw this.damaged(`the files of v${top.version}`);
    const folders = this.find(
      absent.map(({ version, file }) => ({ version, file: file.replace(/\/?[^/]*\/*$/, '') })),
    );
    const trees = this.load(folders.flatMap((found) => (found?.type === 'tree' ? found.id : [])));
    for (const [index, { version, file }] of absent.entries()) {
      // A tree's entry is a mode, a space, the name and a null byte.
      if (trees.get(folders[index]?.id ?? '')?.includes(` ${posix.basename(file)}\0`)) {
        throw this.damaged(`v${version}:${file}`);
      }
    }
  }

  private load(ids: string[]): Map<string, Buffer> {
    const objects = new Map<string, Buffer>();
    const distinct = [...new Set(ids)];
    if (distinct.length === 0) return objects;
    const output = this.git(['cat-file', '--batch=%(objectsize)'], `${distinct.join('\n')}\n`);
    let at = 0;
    for (const id of distinct) {
      const start = output.indexOf('\n', at) + 1;
      const end = start + Number(output.toString('latin1', at, start));
      objects.set(id, output.subarray(start, end));
      at = end + 1;
    }
    return objects;
  }

  private damaged(lost: string): InputError {
    return new InputError(this.path, `this clone has lost ${lost}; ${REPAIR}`);
  }

  private git(args: string[], input = ''): Buffer {
    const command = ['-C', this.folder, ...UNREPLACED, ...args];
    const { error, status, stdout, stderr } = spawnSync('git', command, {
      input,
      maxBuffer: Infinity,
      env: {
        ...process.env,
        LC_ALL: 'C',
        // Neither the environment nor a repository further up may stand in for the clone.
        GIT_DIR: undefined,
        GIT_COMMON_DIR: undefined,
        GIT_OBJECT_DIRECTORY: undefined,
        GIT_CEILING_DIRECTORIES: dirname(this.folder),
      },
    });
    const brokenTag = BROKEN_TAG.exec(String(stderr))?.[1];
    if (brokenTag) throw this.damaged(`the tag ${brokenTag}`);
    if (status === 0) return stdout;
    if (error && 'code' in error && error.code === 'ENOENT') {
      throw new InputError(this.path, 'reading a clone needs git, which is not installed');
    }
    if (status === null) throw new InputError(this.path, `cannot run git: ${error?.message}`);
    // All of it, since Git gives its advice after the first line.
    const message = String(stderr)
      .replace(/\s*\n\s*/g, ' ')
      .trim();
    const reason = /not a git repository|not a directory/i.test(message)
      ? 'not a Git clone'
      : `git ${args[0]} failed: ${message}`;
    throw new InputError(this.path, reason);
  }
}

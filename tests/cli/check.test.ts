// gitweb-docs check, run as a user would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../../src/reference/package-root.ts';
import { toJson } from '../../src/checker/report.ts';
import { checked } from '../support/checker.ts';

const folder = mkdtempSync(join(tmpdir(), 'gitweb-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (args: string[], input = '', site = '') =>
  spawnSync(process.execPath, [join(PACKAGE_ROOT, 'src/cli/main.ts'), 'check', ...args], {
    cwd: folder,
    input,
    env: { ...process.env, GITWEB_DOCS_SITE: site },
    encoding: 'utf8',
  });

it('explains a correct file, and a note leaves the status at 0', () => {
  writeFileSync(join(folder, 'good.conf'), `$maxload = 5;\n$git_temp = '/tmp';\n`);
  const { status, stdout } = run(['good.conf']);
  expect(stdout).toMatch(/^\$maxload \(line 1\)\n.*load.*\n +value: +5\n +default: 300$/m);
  expect(stdout).toMatch(/^good\.conf:2: note: /m);
  expect(status).toBe(0);
});

it('prints problems as compilers do, without control characters', () => {
  const { status, stdout } = run(['-'], `\n$sitename = 'Code'; # \x1b[2J\n`);
  expect(stdout).toMatch(
    /^<stdin>:2: gitweb has no setting .* \[unknown-setting\]\n +fix: \$site_name = .*\n +see: http:\/\/127\.0\.0\.1:4321\/variables\/site_name\/$/m,
  );
  expect(stdout).not.toContain('\x1b');
  expect(status).toBe(1);
});

it('links to the site that it is given, and otherwise says once how to open the links', () => {
  const text = `$sitename = 'x';\n$lgoo = 'x';`;
  expect(run(['-'], text).stdout.match(/gitweb-docs serve/g)).toHaveLength(1);
  for (const { stdout } of [
    run(['-', '--site', 'https://example.org/docs'], text, 'https://other.example/'),
    run(['-'], text, 'https://example.org/docs/'),
  ]) {
    expect(stdout).toContain('see: https://example.org/docs/variables/logo/');
    expect(stdout).not.toContain('gitweb-docs serve');
  }
});

it('says when the report is cut', () => {
  expect(run(['-'], '$sitename = 1;\n'.repeat(201)).stdout).toMatch(
    /only the first 200 are listed/,
  );
});

it('prints the same JSON as the validated entries give', () => {
  const text = `$omit_owner = 1;\n$feature{forks}{override} = 1;\n$default_projects_order = 'x';`;
  const { stdout } = run(['-', '--json', '--git', '1.7.0'], text);
  expect(JSON.parse(stdout)).toEqual(toJson(checked(text, '1.7.0')));
  expect(JSON.parse(stdout).problems).toHaveLength(3);
});

it.each([
  [['missing.conf'], 1, 'missing.conf: no such file or folder'],
  [['.'], 1, '.: is a folder, not a file'],
  [['/dev/zero'], 1, '/dev/zero: larger than 1 MB'],
  [[], 2, 'check takes one file'],
  [['-', '--git', 'new'], 2, '--git takes a version'],
  [['-', '--site', 'example.org'], 2, '--site needs a URL'],
  [['-', '--jsno'], 2, '--jsno'],
])('refuses %j', (args, expected, message) => {
  const { status, stdout, stderr } = run(args);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([expected, '']);
});

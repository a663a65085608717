// Runs the doctor, as a user would.
import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PACKAGE_ROOT } from '../../../src/reference/package-root.ts';

export const DOCTOR = join(PACKAGE_ROOT, 'public/gitweb-doctor.pl');

interface Finding {
  message: string;
  fix: string;
  url: string;
}

export interface Report {
  script: string;
  version: string;
  user: string;
  server: { kind: string; log: string | null } | null;
  configFiles: string[];
  skippedFiles: { path: string; reason: string }[];
  values: Record<string, unknown>;
  setBy: Record<string, string | null>;
  repositories: { name: string; listed: boolean; opens: boolean; reason: string | null }[];
  problems: Finding[];
  notes: Finding[];
  otherSites: Report[];
}

export interface Circumstances {
  env?: Record<string, string>;
  cwd?: string;
  /** A command that the doctor is run through. */
  through?: string[];
}

/** The flag for the tests' own user, which root must give. */
export const AS_MYSELF = ['--user', userInfo().username];

export function runDoctor(args: string[], { env, cwd, through = [] }: Circumstances = {}) {
  const [program, ...rest] = [...through, 'perl', DOCTOR, ...args];
  return spawnSync(program!, rest, {
    cwd,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, ...env },
  });
}

export function doctorReport(args: string[], circumstances?: Circumstances) {
  const { status, stdout, stderr } = runDoctor(['--json', ...args], circumstances);
  expect(stderr).toBe('');
  const report = JSON.parse(stdout) as Report;
  expect(status).toBe(report.problems[0] ? 1 : 0);
  return report;
}

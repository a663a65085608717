// The files under content/history/. docs/new-git-release.md explains each field.
import { z } from 'zod';
import { gitVersion } from './fields.ts';

const text = z.string().min(1);

/** The date is that of the tag. A release known only from a package has none. */
const releaseSchema = z.strictObject({ version: gitVersion, date: z.iso.date().optional() });

const settingHistorySchema = z.strictObject({
  id: text,
  since: gitVersion,
  /** Oldest first. A value is Perl source, with `<NAME>` for what differs from build to build. */
  defaults: z.array(z.strictObject({ from: gitVersion, value: text })),
});

/** settings.json, which `gitweb-docs history` writes from Git's release tags. */
export const generatedHistorySchema = z.strictObject({
  through: gitVersion,
  releases: z.array(releaseSchema),
  settings: z.array(settingHistorySchema),
});

const commit = z
  .string({ error: 'expected a commit id in quotes' })
  .regex(/^[0-9a-f]{10,40}$/, 'expected 10 to 40 digits of a commit id');

export const changesSchema = z.array(
  z.strictObject({
    version: gitVersion,
    settings: z.array(text).min(1),
    kind: z.enum(['default', 'behaviour']),
    /** Plain text, in which the names of settings link themselves. */
    summary: text,
    commit,
    /** What worked before the change, and may not after it. */
    breaks: z.enum(['site', 'build']).optional(),
    /** The release that undid it. */
    until: gitVersion.optional(),
  }),
);

export const securityFixesSchema = z.array(
  z.strictObject({
    /** From this release on, every one has the fix. */
    version: gitVersion,
    /** The maintenance releases of older series that have it too. */
    backports: z.array(gitVersion).default([]),
    summary: text,
    commit,
  }),
);

export const distributionsSchema = z.array(
  z.strictObject({
    name: text,
    git: gitVersion,
    /** Where the version was read. */
    source: text.optional(),
  }),
);

const minorRanges = z.string().regex(/^\d+\.\d+(?:(?:–|, )\d+\.\d+)*$/);

/**
 * runs.json, which `npm run test:releases` writes: by suite and by releases, what passed.
 * A line is a subject, the stamp of its text, and the stamp of each of its tests.
 */
export const runsSchema = z.record(text, z.record(minorRanges, z.array(text)));

export type Runs = z.output<typeof runsSchema>;
export type Release = z.output<typeof releaseSchema>;
export type SettingHistory = z.output<typeof settingHistorySchema>;
export type GeneratedHistory = z.output<typeof generatedHistorySchema>;
export type Change = z.output<typeof changesSchema>[number];
export type SecurityFix = z.output<typeof securityFixesSchema>[number];
export type Distribution = z.output<typeof distributionsSchema>[number];

export interface History extends GeneratedHistory {
  changes: Change[];
  securityFixes: SecurityFix[];
  distributions: Distribution[];
  runs: Runs;
}

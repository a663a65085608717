// The checker, with the site's own entries.
import { readSettings } from '../../src/reference/read-settings.ts';
import { checkConfig } from '../../src/checker/check-config.ts';
import type { Finding } from '../../src/checker/report.ts';

export const settings = readSettings(['variable', 'feature']);

export const checked = (input: string | Uint8Array, git?: string) =>
  checkConfig(input, settings, { git });

export const valuesOf = (input: string | Uint8Array) =>
  Object.fromEntries(checked(input).outcomes.map(({ setting, value }) => [setting.id, value]));

/** `['2 syntax']`. */
export const brief = (findings: Pick<Finding, 'line' | 'kind'>[]) =>
  findings.map(({ line, kind }) => `${line} ${kind}`);

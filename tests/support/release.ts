// The release of gitweb under test, and what the site's own facts say of it.
import { compareVersions, isInRelease } from '../../src/reference/git-version.ts';
import { readHistory } from '../../src/reference/history/read-history.ts';
import { readSettings } from '../../src/reference/read-settings.ts';
import { RELEASE } from './gitweb-script.ts';

export { RELEASE };

let settings: ReturnType<typeof readSettings> | undefined;
let history: ReturnType<typeof readHistory> | undefined;

/** For what Git itself changed, which the site's history does not record. */
export const isAtLeast = (release: string) => compareVersions(RELEASE, release) >= 0;

/** Whether this gitweb has the setting, going by its entry's `since`. */
export function hasSetting(id: string) {
  const setting = (settings ??= readSettings()).find((candidate) => candidate.id === id);
  if (!setting) throw new Error(`${id} has no entry`);
  return !setting.since || isAtLeast(setting.since);
}

/** Whether the gitweb under test has the change that changes.yaml records for a setting in that release. */
export function hasChange(id: string, release: string, underTest = RELEASE) {
  const change = (history ??= readHistory()).changes.find(
    ({ settings, version }) => settings.includes(id) && compareVersions(version, release) === 0,
  );
  if (!change) throw new Error(`changes.yaml records no change to ${id} in ${release}`);
  return isInRelease(change, underTest);
}

// Follows each setting through a clone's releases.
import { InputError } from '../../input/input-error.ts';
import type { GeneratedHistory, SettingHistory } from '../schemas/history.ts';
import { fillPlaceholders } from './build-variables.ts';
import { declaredDefaults } from './declared-defaults.ts';
import { SHALLOW, type GitClone } from './git-clone.ts';

const SOURCE = 'gitweb/gitweb.perl';

export function traceSettings(clone: GitClone): GeneratedHistory {
  if (clone.isShallow()) throw new InputError(clone.path, SHALLOW);
  const tagged = clone.releases();
  const sources = clone.fileIn(tagged, SOURCE);
  const first = sources.findIndex((source) => source !== undefined);
  if (first < 0) {
    throw new InputError(clone.path, `no release tag holds ${SOURCE}: give a clone of Git itself`);
  }
  // With the old tags missing, every setting would seem as new as the oldest tag.
  if (first === 0) {
    throw new InputError(clone.path, 'the oldest release tags are missing: fetch all tags first');
  }

  const releases = tagged.slice(first);
  const makefiles = clone.fileIn(releases, 'gitweb/Makefile');
  let settings: SettingHistory[] = [];
  for (const [index, release] of releases.entries()) {
    const makefile = makefiles[index] ?? clone.fileIn([release], 'Makefile')[0] ?? '';
    const defaults = declaredDefaults(fillPlaceholders(sources[first + index] ?? '', makefile));
    if (defaults.size === 0) {
      throw new InputError(clone.path, `v${release.version} declares no setting in ${SOURCE}`);
    }
    settings = advance(settings, release.version, defaults);
  }
  return { through: releases.at(-1)?.version ?? '', releases, settings };
}

// A setting that a release lacks starts afresh, so that every release from `since` on has it.
function advance(
  before: SettingHistory[],
  version: string,
  defaults: Map<string, string | undefined>,
): SettingHistory[] {
  const known = new Set(before.map(({ id }) => id));
  const added = [...defaults.keys()].filter((id) => !known.has(id));
  return [
    ...before.filter(({ id }) => defaults.has(id)),
    ...added.map((id): SettingHistory => ({ id, since: version, defaults: [] })),
  ].map((setting) => {
    const value = defaults.get(setting.id);
    if (value === undefined || value === setting.defaults.at(-1)?.value) return setting;
    return { ...setting, defaults: [...setting.defaults, { from: version, value }] };
  });
}

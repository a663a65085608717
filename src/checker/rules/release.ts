// What the release that reads the file does not have yet.
import { compareVersions } from '../../reference/git-version.ts';
import { textOf, truthOf } from '../trace/values.ts';
import type { Context } from './context.ts';
import { finalOf } from './final.ts';
import { membersOf } from './tables.ts';

interface Use {
  id: string;
  at: number;
  /** For a part of a setting that came later than the setting: its name and its release. */
  part?: [name: string, since: string];
}

/** The releases are those of content/history/changes.yaml. */
const OVERRIDES_SINCE = new Map([
  ['grep', '1.6.0.5'],
  ['remote_heads', '1.8.1'],
]);
const XZ_SINCE = '1.6.5';
const DISABLED_SINCE = '1.6.5';
const NO_LOGO_SINCE = '1.7.4';

export function checkRelease(context: Context): void {
  const { state, features, settings, findings, git } = context;
  if (git === undefined) return;
  const seen = new Set<string>();
  const uses: Use[] = [
    ...state.writes.map(({ name, node }) => ({ id: name, at: node.from })),
    ...features.map(({ name, nameAt, write }) => ({
      id: `feature:${name}`,
      at: (write.path.length ? write.node : (nameAt ?? write.node)).from,
    })),
    ...laterParts(context),
  ];
  for (const { id, at, part } of uses) {
    const setting = settings.get(id);
    if (!setting || seen.has(id)) continue;
    const [name, since] = part ?? [`\`${setting.name}\``, setting.since];
    if (compareVersions(since, git) <= 0) continue;
    seen.add(id);
    const message = `${name} came in Git ${since}, so Git ${git} ignores it.`;
    findings.problem(at, 'too-new', message, undefined, id);
  }
}

function laterParts(context: Context): Use[] {
  const uses: Use[] = [];
  const formats = membersOf(context, '%known_snapshot_formats');
  const definesXz = formats.some(({ keys }) => keys[0] === 'txz' && keys[1] === 'suffix');
  for (const { name, field, value, write } of context.features) {
    const id = `feature:${name}`;
    const since = OVERRIDES_SINCE.get(name);
    if (since && field === 'override' && truthOf(value)) {
      uses.push({ id, at: write.node.from, part: [`The override of \`${name}\``, since] });
    }
    const items = name === 'snapshot' && value.type === 'list' && !definesXz ? value.items : [];
    const xz = items.find((item) => /^t?xz$/.test(textOf(item) ?? ''));
    if (xz) uses.push({ id, at: (xz.at ?? write.node).from, part: ['The format `txz`', XZ_SINCE] });
  }
  for (const { keys, value, write } of formats) {
    if (keys[1] !== 'disabled' || !truthOf(value)) continue;
    uses.push({ id: write.name, at: write.node.from, part: ['`disabled`', DISABLED_SINCE] });
  }
  const logo = finalOf(context, '$logo');
  if (logo?.value.type === 'undef') {
    const part: Use['part'] = ['Removing the logo with `undef`', NO_LOGO_SINCE];
    uses.push({ id: '$logo', at: logo.write.node.from, part });
  }
  return uses;
}

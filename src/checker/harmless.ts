// Whether a correction does what it says and no more, judged by checking the corrected text.
import { show } from './perl-text.ts';
import type { Finding } from './report.ts';
import { settingOf, type Context } from './rules/context.ts';
import type { Write } from './trace/state.ts';
import type { Value } from './trace/values.ts';

export function isHarmless(finding: Finding, before: Context, after: Context): boolean {
  const [old, left] = [complaints(before), complaints(after)];
  const times = (counts: Map<string, number>, key: string): number => counts.get(key) ?? 0;
  const own = describe(finding);
  if (old.has(own) && times(left, own) >= times(old, own)) return false;
  if ([...left].some(([key, count]) => count > times(old, key))) return false;
  // Fixing the syntax brings to light what the file says. It may take nothing away.
  const syntax = before.parsed.faults.some(({ message }) => message === finding.message);
  const was = places(before);
  for (const [place, now] of places(after)) {
    const { values = [], assigned = 0 } = was.get(place) ?? {};
    was.delete(place);
    const kept = values.every((value) => value.includes('…') || now.values.includes(value));
    if (kept && (syntax || now.values.length === values.length)) continue;
    const { about } = finding;
    if (about !== now.id && !(about === '%feature' && place.startsWith(about))) return false;
    // The file already sets this, and the correction would overrule that line or be overruled.
    if (values.length > 0 && now.assigned > assigned) return false;
  }
  return [...was.values()].every(({ id }) => id === finding.about || id === undefined);
}

const describe = ({ kind, message }: Finding): string => kind + message.replace(/^Line \d+/, '');

/** How often each one is made. */
function complaints({ findings, parsed }: Context): Map<string, number> {
  const clashes = findings.notes.filter(
    ({ kind, trap }) => /overwritten|no-effect/.test(kind) || trap === 'not-a-switch',
  );
  const counts = new Map<string, number>();
  for (const key of [...findings.problems, ...(parsed.whole ? clashes : [])].map(describe)) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

interface Place {
  id: string | undefined;
  values: string[];
  /** How many of the writes replace the value. */
  assigned: number;
}

/** What the file writes to each setting, and to each key of one. */
function places(context: Context): Map<string, Place> {
  const found = new Map<string, Place>();
  const add = (keys: unknown[], id: string | undefined, write: Write, value: Value): void => {
    const place = found.get(keys.join(' ')) ?? { id, values: [], assigned: 0 };
    place.values.push(show(value));
    place.assigned += Number(write.replaces);
    found.set(keys.join(' '), place);
  };
  for (const write of context.state.writes) {
    if (!context.settings.has(write.name)) continue;
    const keys = [write.name, ...write.path.map((step) => step.key)];
    add(keys, settingOf(context, write), write, write.value);
  }
  // A whole hash for a feature sets its keys too.
  for (const { name, field, write, value } of context.features) {
    if (field === undefined || write.path.length > 1) continue;
    add([write.name, name, field], context.settings.get(`feature:${name}`)?.id, write, value);
  }
  return found;
}

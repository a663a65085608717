// What a rule holds against one value, and how that becomes a finding.
import type { Trap } from '../items.ts';
import type { Edit } from '../perl/tree.ts';
import type { Kind } from '../report.ts';
import type { Write } from '../trace/state.ts';
import type { Value } from '../trace/values.ts';
import { settingOf, type Context } from './context.ts';

export interface Objection {
  message: string;
  edit?: Edit;
  /** Makes it a note: it can be meant, or the site still works. */
  doubtful?: boolean;
  /** `bad-value` unless given. */
  kind?: Kind;
  trap?: Trap;
}

/** Reports it where the value is written out, or else at the assignment. */
export function object(
  context: Context,
  write: Write,
  value: Value | undefined,
  objection: Objection | undefined,
): void {
  if (!objection) return;
  const { message, edit, doubtful, kind = 'bad-value', trap } = objection;
  const { from, to } = write.node;
  context.findings.add(doubtful ? 'note' : 'problem', {
    at: value?.at?.from ?? from,
    kind,
    trap,
    message,
    // A value that was written elsewhere may serve other ends too.
    edit: edit && from <= edit.from && edit.to <= to ? edit : undefined,
    about: settingOf(context, write),
  });
}

/** A note on an assignment as a whole. */
export function remark(
  context: Context,
  write: Write,
  kind: Kind,
  message: string,
  trap?: Trap,
): void {
  object(context, write, undefined, { message, kind, trap, doubtful: true });
}

// Finds the pages of the reference that a query names.
import { SETTING_KINDS } from '../../urls/ids.ts';
import { isExact, isOneSlip, matchName, type Fit, type NameMatch } from './name-match.ts';
import type { Candidate } from './query.ts';
import type { ReferenceRecord } from './records.ts';
import { nameKey } from './words.ts';

export interface NamedRecord extends NameMatch {
  record: ReferenceRecord;
  candidate: Candidate;
}

const CODE_MARKS = /[$@%_]/;
const FITS: Record<Fit, number> = { typo: 0, end: 0.8, prefix: 1, same: 2, literal: 3 };
/** Above any prefix: `project_list` means $projects_list, not $project_list_default_category. */
const ONE_SLIP = 1.5;
/** A whole step of fit, so that `stylesheet` is never an alias before it is a name. */
const ALIAS_COST = 1.5;

export function findReferenceNames(
  records: ReferenceRecord[],
  candidates: Candidate[],
): NamedRecord[] {
  const found: (NamedRecord & { score: number })[] = [];
  for (const record of records) {
    const isSetting = record.kind in SETTING_KINDS;
    [record.title, ...record.aliases].forEach((name, place) => {
      const key = nameKey(name);
      candidates.forEach((candidate, order) => {
        const match = matchName(candidate, name, key);
        if (!match || (candidate.isPart && (candidate.kind ?? record.kind) !== record.kind)) return;
        // `project_list` is written as a setting is, so it does not name the guide "Project list".
        if (!isSetting && CODE_MARKS.test(candidate.text) && !CODE_MARKS.test(name)) return;
        const exact = isExact(match);
        const cost = place > 0 || !isSetting ? (exact ? ALIAS_COST : 0.6) : 0;
        const asked = candidate.kind === record.kind ? 1.6 : 0;
        // People who half remember a name rarely mean the build variable of the same stem.
        const rarity = exact ? 0 : (1 - record.weight) * 0.5;
        const lacksLastLetter = match.fit === 'prefix' && key.length === candidate.key.length + 1;
        const isSlip = lacksLastLetter || isOneSlip({ ...match, candidate });
        const score =
          (exact ? 20 - order * 2 : 0) +
          (isSlip ? ONE_SLIP : FITS[match.fit]) +
          match.closeness +
          asked -
          cost -
          rarity;
        found.push({ ...match, record, candidate, score });
      });
    });
  }
  return found.sort((a, b) => b.score - a.score);
}

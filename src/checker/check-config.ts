// The checker: from a configuration file to a report. It never runs the file.
import { InputError } from '../input/input-error.ts';
import { decode, MAX_BYTES, type Decoded } from './decode.ts';
import { featureWrites } from './feature-writes.ts';
import { Findings, MOST_FINDINGS } from './findings.ts';
import { isHarmless } from './harmless.ts';
import { link } from './links.ts';
import { outcomes } from './outcomes.ts';
import { Refusal } from './perl/tree.ts';
import { MOST_FAULTS, parse } from './perl/parse.ts';
import { applyEdit, type Finding, type Known, type Report } from './report.ts';
import { checkCombinations } from './rules/combinations.ts';
import type { Context } from './rules/context.ts';
import { checkFastCgi } from './rules/fastcgi.ts';
import { checkFeatures } from './rules/features.ts';
import { checkFile } from './rules/file.ts';
import { INTERNAL_VARIABLES } from './rules/gitweb-internals.ts';
import { checkGuard } from './rules/guard.ts';
import { checkHooks } from './rules/hooks.ts';
import { checkNames } from './rules/names.ts';
import { checkPrintedText } from './rules/printed-text.ts';
import { checkRelease } from './rules/release.ts';
import { checkScopes } from './rules/scopes.ts';
import { checkSnapshots } from './rules/snapshots.ts';
import { checkStrings } from './rules/strings.ts';
import { checkTables } from './rules/tables.ts';
import { checkVariables } from './rules/variables.ts';
import { readTemplate } from './templates.ts';
import { trace } from './trace/evaluate.ts';

interface CheckOptions {
  /** The release that will read the file, such as `2.39`. */
  git?: string;
  /** The file's name, for the error that refuses it. */
  file?: string;
}

const RULES = [
  checkFile,
  checkRelease,
  checkScopes,
  checkNames,
  checkStrings,
  checkVariables,
  checkTables,
  checkPrintedText,
  checkFeatures,
  checkSnapshots,
  checkCombinations,
  checkFastCgi,
  checkHooks,
  checkGuard,
];
const MOST_CORRECTIONS = 50;

/** Throws an InputError for a file that is too large or too deeply nested. */
export function checkConfig(
  input: Uint8Array | string,
  known: Known[],
  { git, file = 'gitweb.conf' }: CheckOptions = {},
): Report {
  const usable = known.filter(({ kind }) => kind === 'variable' || kind === 'feature');
  const settings = new Map(usable.map((setting) => [setting.id, setting]));
  let text = '';
  try {
    const decoded = decode(input);
    text = decoded.text;
    const context = examine(decoded, settings, git);
    const problems = firstOf(context.findings.problems);
    const notes = firstOf(context.findings.notes);
    // Each correction is tried on a copy, which costs one more reading of the file.
    let trials = Math.min(MOST_CORRECTIONS, MAX_BYTES / text.length);
    for (const finding of [...problems, ...notes]) {
      link(finding, context);
      if (!finding.edit) continue;
      const corrected = { ...decoded, text: applyEdit(text, finding.edit) };
      if (trials-- > 0 && isHarmless(finding, context, examine(corrected, settings, git))) continue;
      Object.assign(finding, { suggest: null, edit: undefined });
    }
    const loads = context.parsed.faults.length === 0 && !context.findings.problems.some(isSyntax);
    return { text, loads, outcomes: outcomes(context), problems, notes, omitted: omitted(context) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const line = error.at === undefined ? undefined : new Findings(text).lineOf(error.at);
    throw new InputError(file, error.message, line);
  }
}

const firstOf = (findings: Finding[]): Finding[] =>
  findings.sort((a, b) => a.line - b.line).slice(0, MOST_FINDINGS);
const isSyntax = ({ kind }: Finding): boolean => kind === 'syntax';

function omitted({ findings, parsed: { stoppedAt } }: Context): string[] {
  const sentences = (['problems', 'notes'] as const)
    .filter((list) => findings[list].length > MOST_FINDINGS)
    .map((list) => `The file has more ${list}: only the first ${MOST_FINDINGS} are listed.`);
  if (stoppedAt === undefined) return sentences;
  const line = findings.lineOf(stoppedAt);
  return [...sentences, `Reading stopped at line ${line}, after ${MOST_FAULTS} syntax errors.`];
}

function examine(decoded: Decoded, settings: Context['settings'], git?: string): Context {
  const { text } = decoded;
  const template = readTemplate(text, (name) => settings.has(name) || INTERNAL_VARIABLES.has(name));
  const parsed = parse(template.masked, (name) =>
    ['$', '@', '%'].find((sigil) => settings.has(sigil + name)),
  );
  const state = trace(parsed.statements, template.optional, decoded.utf16 !== undefined);
  const features = featureWrites(state.writes);
  const findings = new Findings(text);
  const context = { text, decoded, template, parsed, state, features, settings, findings, git };
  for (const rule of RULES) rule(context);
  return context;
}

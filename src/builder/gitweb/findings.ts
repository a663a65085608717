// Holds the written file to the checker, and to what only the builder knows: the server's side.
import { checkConfig } from '../../checker/check-config.ts';
import type { Finding, Known } from '../../checker/report.ts';
import { InputError } from '../../input/input-error.ts';
import type { Refusal } from '../choices.ts';
import type { Plan } from '../plan.ts';
import { incompleteRow, type Ticked } from '../settings/write-setting.ts';
import type { Paragraph } from './config.ts';

/** Notes that describe a file, and say nothing against it. */
const HARMLESS = ['include', 'overwritten', 'unused-variable'];

/** git-http-backend reads none of gitweb's settings. */
const HIDING = [
  '$export_auth_hook',
  '$export_ok',
  '$project_maxdepth',
  '$projects_list',
  '$strict_export',
];

const ONLY_FASTCGI: Refusal = {
  field: '$per_request_config',
  message: 'This setting is for FastCGI, and these files run gitweb as plain CGI.',
  url: '/variables/per_request_config/',
};

/** XML has no way to write most of these, and gitweb shows the others as escapes. */
const NOT_TEXT = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;

export function checkerRefusals(
  text: string,
  parts: Paragraph[],
  known: Known[],
  git?: string,
): Refusal[] {
  const fieldOfLine = parts.flatMap(({ field, lines }) => [...lines, ''].map(() => field));
  return findings(text, known, git).map(({ line, message, url }) => ({
    field: fieldOfLine[line - 1] ?? 'server',
    message,
    url,
  }));
}

function findings(
  text: string,
  known: Known[],
  git?: string,
): Pick<Finding, 'line' | 'message' | 'url'>[] {
  try {
    const { problems, notes } = checkConfig(text, known, { git });
    return [
      ...problems,
      ...notes.filter(({ kind, trap }) => trap !== undefined || !HARMLESS.includes(kind)),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ line: error.line ?? 1, message: `The file is ${error.reason}.` }];
  }
}

export function settingRefusals(plan: Plan, ticked: Ticked[]): Refusal[] {
  const faults = [
    { field: 'name', message: unwritable(plan.name) },
    ...ticked.map((one) => ({ field: one.field.setting.id, message: faultOf(plan, one) })),
  ];
  const refusals = faults.flatMap(({ field, message }) => (message ? [{ field, message }] : []));
  const isForFastCgi = ticked.some(({ field }) => field.setting.id === ONLY_FASTCGI.field);
  return isForFastCgi && plan.server !== 'none' ? [...refusals, ONLY_FASTCGI] : refusals;
}

function faultOf({ extras }: Plan, ticked: Ticked): string | undefined {
  const { setting, control } = ticked.field;
  if (extras.has('clone') && HIDING.includes(setting.id)) {
    return 'Cloning ignores this setting, so a hidden repository could be cloned. Turn cloning off, or choose “only the marked repositories” in place of this.';
  }
  if (control === 'perl' || setting.type === 'html') return undefined;
  const text = control === 'text' ? ticked.text : ticked.text.replaceAll('\n', '');
  return incompleteRow(ticked) ?? unwritable(text);
}

const unwritable = (text: string): string | undefined =>
  NOT_TEXT.test(text) ? 'gitweb cannot show a line break or a control character here.' : undefined;

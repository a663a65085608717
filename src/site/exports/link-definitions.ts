// /links.md: Markdown link definitions, with which a README writes [`$projectroot`].
import { printedText } from '../../reference/schemas/errors.ts';
import { itemAnchor } from '../../urls/anchors.ts';
import { encodeMarks } from '../../urls/link-formats.ts';
import { MANUAL, PAGES, withAnchor, type ToUrl } from '../../urls/routes.ts';
import type { Entry } from '../model.ts';

const HEADER = '<!-- Link definitions for gitweb’s settings, guides and errors. -->';
const PATHS_ONLY = '<!-- Built without the site option, so these work only on the same host. -->';
/** What would end a label, or not be read back from one. Such a page is still known by its id. */
const UNFIT = /[[\]\\\p{Cc}]|^\^/u;

const code = (name: string): string => `\`${name}\``;

/** Where two things would have one label, the first keeps it. */
export function linkDefinitions(entries: Entry[], toUrl: ToUrl): string {
  const manual = `${MANUAL.name}(${MANUAL.section})`;
  const labels: (readonly [string, string])[] = [
    [manual, PAGES.manual],
    [code(manual), PAGES.manual],
    ...entries.flatMap(({ id, path }) => [[id, path] as const, [code(id), path] as const]),
    ...entries.flatMap((entry) => namesOf(entry).map((name) => [name, entry.path] as const)),
    ...entries.flatMap(({ error, path }) =>
      (error?.messages ?? []).map(
        (message) =>
          [code(printedText(message)), withAnchor(path, itemAnchor(message.text))] as const,
      ),
    ),
  ];
  const lines = new Map<string, string>();
  for (const [label, path] of labels) {
    // Markdown compares labels without regard to letter case or spacing.
    const key = label.replace(/\s+/g, ' ').trim().toLowerCase();
    if (lines.has(key) || UNFIT.test(label) || label.length > 999) continue;
    lines.set(key, `[${label}]: ${encodeMarks(toUrl(path))}`);
  }
  const notes = URL.canParse(toUrl('/')) ? [] : [PATHS_ONLY];
  return [HEADER, ...notes, '', ...lines.values(), ''].join('\n');
}

/** A setting's name is defined only as code, so that a plain [search] stays text. */
function namesOf({ title, setting, manpage }: Entry): string[] {
  if (!setting) return manpage ? [title, code(title)] : [title];
  return [title, ...(setting.kind === 'feature' ? [`$feature{'${title}'}`] : [])].map(code);
}

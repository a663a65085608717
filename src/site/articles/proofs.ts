// On which releases of gitweb an entry was tested, as its text and its tests stand today.
import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import { isTag } from '../../markup/nodes.ts';
import { compareVersions, minorOf } from '../../reference/git-version.ts';
import { isCurrent, passesIn, type RecordedPass } from '../../reference/history/runs.ts';
import { textStamps } from '../../reference/history/text-stamps.ts';
import type { Runs } from '../../reference/schemas/history.ts';
import type { Entry, Site } from '../model.ts';
import { onceEach } from './once-each.ts';
import { proofWords, type PageRecord } from './proof-words.ts';

const once = onceEach<Runs, RecordedPass[]>();

/** Undefined for a page that the record has never heard of, such as a user's own. */
function recordOf({ history: { runs }, testStamps }: Site, entry: Entry): PageRecord | undefined {
  const { id, setting, source, fault } = entry;
  const passes = once(runs, () => passesIn(...Object.values(runs))).filter(
    ({ subject }) => subject === id || subject.startsWith(`${id}#`),
  );
  if (passes.length === 0 || fault) return undefined;
  const texts = textStamps(id, source.data, source.body ?? '');
  // A run on a release that lacks the setting shows only that it does.
  const first = setting ? minorOf(setting.since) : '0';
  const testedOn = (subject: string): string[] => {
    const current = passes.filter(
      (pass) => pass.subject === subject && isCurrent(pass, { texts, tests: testStamps }),
    );
    return [...new Set(current.flatMap(({ minors }) => minors))]
      .filter((minor) => compareVersions(minor, first) >= 0)
      .sort(compareVersions);
  };
  const items = [...texts.keys()].filter((subject) => subject !== id);
  return {
    own: passes.some(({ subject }) => subject === id) ? testedOn(id) : undefined,
    items: new Map(items.map((subject) => [subject.slice(id.length + 1), testedOn(subject)])),
  };
}

/** Every page has these words, so search leaves them out. */
const note = (tag: string, ...text: string[]): Element =>
  h(tag, { class: 'note tested', dataPagefindIgnore: '' }, text);

/** The entry's own text, followed by where it was tested. An item that is an exception says so. */
export function withProofs(site: Site, entry: Entry, text: ElementContent[]): ElementContent[] {
  const { data } = entry.source;
  const reasons = Object.entries(('untested' in data && data.untested) || {});
  const record = recordOf(site, entry);
  for (const [anchor] of reasons) record?.items.delete(anchor);
  const words = record && proofWords(record);
  const marks = new Map(words?.marks);
  for (const [anchor, reason] of reasons) marks.set(anchor, `Not tested: ${reason}`);

  const marked = (item: ElementContent): ElementContent => {
    const mark = isTag(item, 'li') && marks.get(item.properties.id ?? '');
    return mark ? h('li', item.properties, item.children, ' ', note('span', mark)) : item;
  };
  // Copies, since the one-page manpage and the roff show the same lists without the marks.
  const copy = text.map((node) =>
    isTag(node, 'ul') || isTag(node, 'ol')
      ? { ...node, children: node.children.map(marked) }
      : node,
  );
  return words ? [...copy, note('p', words.sentence, onlyRead(entry, record))] : copy;
}

function onlyRead({ setting }: Entry, record: PageRecord | undefined): string {
  const [oldest] = record?.own ?? [];
  const isOlder = setting && oldest && compareVersions(minorOf(setting.since), oldest) < 0;
  return isOlder ? ` What is older than ${oldest} was read in Git’s source, not run.` : '';
}

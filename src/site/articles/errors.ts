// The messages of an error's page, the list of all messages, and the links between errors and entries.
import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import { crossLink } from '../../markup/cross-link.ts';
import {
  ERROR_GROUPS,
  MESSAGE_SOURCES,
  printedText,
  type ErrorMessage,
} from '../../reference/schemas/errors.ts';
import { itemAnchor, sectionAnchor } from '../../urls/anchors.ts';
import { guidePath, withAnchor } from '../../urls/routes.ts';
import { linkerFor } from '../link-content.ts';
import type { Entry, Site } from '../model.ts';
import { entryLink } from './entry-link.ts';

export const ERRORS_TITLE = 'Error messages';
export const ERRORS_SUMMARY =
  'Every message of gitweb’s error pages, and those that Perl, git, web servers and browsers give about it.';

/** Of the groups whose title has been reworded. */
const RELEASED_ANCHORS: Record<string, string> = { address: 'a-wrong-address' };

const UNREACHABLE = 'No request reaches it. ';

/** Empty for an entry that is not an error. */
export function messageList(site: Site, { error, path }: Entry): Element[] {
  if (!error?.messages[0]) return [];
  const items = error.messages.map((message) => {
    const anchor = itemAnchor(message.text);
    const note = message.note ? [' ', h('span.note', noteOf(site, message))] : [];
    return h('li', { id: anchor }, messageLink(path, message), note);
  });
  return [h('div.messages', h('ul', items))];
}

export function errorsCausedBy({ entries }: Site, { id }: Entry): Entry[] {
  return entries.filter(({ error }) => error?.causedBy.includes(id));
}

export function errorsArticle({ entries }: Site): Root {
  const parts = Object.entries(ERROR_GROUPS).map(([group, title]) => [
    h('h2', { id: RELEASED_ANCHORS[group] ?? sectionAnchor(title) }, title),
    ...entries.flatMap((entry) => {
      if (entry.error?.group !== group) return [];
      const links = entry.error.messages.map((message) => messageLink(entry.path, message));
      const items = (links[0] ? links : [[entryLink(entry)]]).map((link) => h('li', link));
      return h('div.messages', h('ul', items), h('p.note', entry.summary));
    }),
  ]);
  const byDoctor = h('a', { href: guidePath('inherited-server') }, 'run the doctor');
  const bySymptom = h('a', { href: guidePath('troubleshooting') }, 'start from the symptom');
  return h(
    null,
    h(
      'p',
      'In a message, … stands for a part that varies. With no message, ',
      byDoctor,
      ' or ',
      bySymptom,
      '.',
    ),
    parts.flat(),
  );
}

function messageLink(path: string, message: ErrorMessage): ElementContent[] {
  const href = withAnchor(path, itemAnchor(message.text));
  const source = message.status ? '' : ` (${MESSAGE_SOURCES[message.from]})`;
  return [
    h('a', { href }, h('code', printedText(message))),
    ...(source ? [h('span.source', source)] : []),
  ];
}

function noteOf({ registry }: Site, { mark, note = '' }: ErrorMessage): ElementContent[] {
  const parts = note.split('`').map((text, index) => (index % 2 ? h('code', text) : text));
  const holder = h('p', mark === 'unreachable' ? UNREACHABLE : '', parts);
  crossLink(holder, linkerFor(registry));
  return holder.children;
}

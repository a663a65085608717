// Keeps the builder's form in the page's URL. A setting's parameter is its id.
import { CHOICE_NAMES, FIRST_CHOICES, type Choices } from '../../builder/choices.ts';
import { choose, readChoices } from './choices.ts';
import { known, readTicked, tick } from './options.ts';

const first: Choices = FIRST_CHOICES;

export function readLink(): void {
  const query = new URLSearchParams(location.search);
  choose(Object.fromEntries(CHOICE_NAMES.map((name) => [name, query.get(name) ?? first[name]])));
  const texts = [...query].filter(([name]) => known.some(({ id }) => id === name));
  tick(new Map(texts), query.getAll('override'));
}

export function writeLink(how: 'pushState' | 'replaceState'): void {
  const query = new URLSearchParams();
  const choices = readChoices();
  for (const name of CHOICE_NAMES) {
    if (choices[name] !== first[name]) query.set(name, choices[name] ?? '');
  }
  for (const { field, text, override } of readTicked()) {
    query.set(field.setting.id, text);
    if (override) query.append('override', field.setting.id);
  }
  const url = new URL(location.href);
  // These need no escape in a query, and the link is easier to read with them.
  url.search = query.toString().replace(/%(2C|2F|3A)/g, decodeURIComponent);
  try {
    history[how](null, '', url);
  } catch {
    // Safari allows only so many changes in a row. The next one carries this one too.
  }
}

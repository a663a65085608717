// Compares the two copies that are chosen on /man/NAME.SECTION/copies/. The choice is kept in the address.
import type { ElementContent } from 'hast';
import { comparison, type ComparedCopy } from '../markup/compare/show-changes.ts';
import { copyTextPath } from '../urls/routes.ts';
import { href } from '../urls/site-url.ts';
import { element } from './element.ts';

const form = document.getElementById('site-compare') as HTMLFormElement;
const changes = document.getElementById('site-changes') as HTMLElement;
const fields = [...form.querySelectorAll('select')];
const query = new URLSearchParams(location.search);

async function load({ value }: HTMLSelectElement): Promise<ComparedCopy> {
  const response = await fetch(href(copyTextPath(form.dataset.path ?? '', value)));
  return (await response.json()) as ComparedCopy;
}

function toNode(node: ElementContent): Node | string {
  if (node.type !== 'element') return 'value' in node ? node.value : '';
  const link = node.properties.href ? { href: href(String(node.properties.href)) } : {};
  return element(node.tagName as 'a', link, ...node.children.map(toNode));
}

/** By its label, or by any release that shipped it: `git-2.39.5`, `v2.39.5` or `2.39.5`. */
function optionFor(field: HTMLSelectElement, name: string): HTMLOptionElement | undefined {
  return [...field.options].find(({ value, dataset }) =>
    [value, ...(dataset.also?.split(' ') ?? [])].some(
      (label) => label === name || label === `git-${name.replace(/^v/, '')}`,
    ),
  );
}

async function differences(): Promise<(Node | string)[]> {
  const unknown = fields.filter(({ value }) => !value).map(({ name }) => `“${query.get(name)}”`);
  if (unknown.length > 0) {
    const text = `This site has no copy named ${unknown.join(' or ')}. Choose one from the list.`;
    return [element('p', { className: 'callout' }, text)];
  }
  return Promise.all(fields.map(load)).then(
    (copies) => comparison(...(copies as [ComparedCopy, ComparedCopy])).map(toNode),
    () => [
      element('p', {}, 'The copies could not be loaded. Check your connection, and choose again.'),
    ],
  );
}

async function compare(): Promise<void> {
  const asked = String(query);
  changes.setAttribute('aria-busy', 'true');
  const nodes = await differences();
  if (asked !== String(query)) return;
  changes.replaceChildren(...nodes);
  changes.setAttribute('aria-busy', 'false');
}

form.addEventListener('change', () => {
  for (const { name, value } of fields) if (value) query.set(name, value);
  history.replaceState(null, '', `?${query}`);
  void compare();
});
for (const field of fields) {
  const wanted = query.get(field.name);
  if (wanted) field.selectedIndex = optionFor(field, wanted)?.index ?? -1;
}
const isAsBuilt = fields.every(({ selectedOptions }) => selectedOptions[0]?.defaultSelected);
void (isAsBuilt ? Promise.resolve() : compare()).then(
  () => delete document.documentElement.dataset.query,
);

// Filters and sorts the table on /settings/, and keeps both in the URL.
import { compareVersions, versionIn } from '../reference/git-version.ts';
import { element } from './element.ts';
import { chooseRelease, chosenRelease, watchRelease } from './release.ts';

const form = document.getElementById('site-filter') as HTMLFormElement;
const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
const [words, git] = [field('filter'), field('git')];
/** Each is named after the attribute of a row that it tests. */
const choices = [field('kind'), field('overridable')];
const table = document.querySelector('table.settings') as HTMLTableElement;
const body = table.tBodies[0] as HTMLTableSectionElement;
const headers = [...table.querySelectorAll<HTMLTableCellElement>('thead th')];
const rows = [...body.rows].map((row) => ({
  row,
  texts: [...row.cells].map((cell) => cell.textContent?.trim() ?? ''),
}));

const query = new URLSearchParams(location.search);
/** A column's name, after a minus for a descending order. */
let sort = query.get('sort') ?? '';

const plain = (text: string): string => text.toLowerCase().replace(/[_-]/g, ' ');

function applyFilter(): void {
  const wanted = plain(words.value).split(/\s+/);
  const release = versionIn(git.value);
  for (const note of body.querySelectorAll('.yours')) note.remove();
  let [shown, lacking] = [0, 0];
  for (const { row, texts } of rows) {
    const text = plain(texts.join(' '));
    const isChosen = choices.every(({ name, value }) => !value || row.dataset[name] === value);
    row.hidden = !isChosen || !wanted.every((word) => text.includes(word));
    if (row.hidden) continue;
    shown++;
    if (release && compareVersions(texts.at(-1) ?? '', release) > 0) {
      lacking++;
      row.lastElementChild?.append(element('strong', { className: 'yours' }, ' Not in your Git'));
    }
  }
  (document.getElementById('site-count') as HTMLElement).textContent =
    `${shown < rows.length ? `${shown} of ` : ''}${rows.length} settings` +
    (lacking > 0 ? `. Your Git ${release} lacks ${lacking} of them.` : '');
}

function applySort(): void {
  const direction = sort.startsWith('-') ? -1 : 1;
  const header = headers.find(({ dataset }) => dataset.column === sort.replace(/^-/, ''));
  if (!header) return;
  for (const other of headers) other.removeAttribute('aria-sort');
  header.setAttribute('aria-sort', direction > 0 ? 'ascending' : 'descending');
  const key = (texts: string[]): string => texts[header.cellIndex]?.replace(/^[$@%]/, '') ?? '';
  const compare = header === headers.at(-1) ? compareVersions : new Intl.Collator('en').compare;
  const sorted = rows.toSorted((a, b) => direction * compare(key(a.texts), key(b.texts)));
  body.append(...sorted.map(({ row }) => row));
}

function keepInUrl(): void {
  const state = [words, ...choices, { name: 'sort', value: sort }];
  const used = state.filter(({ value }) => value).map(({ name, value }) => [name, value]);
  history.replaceState(null, '', used.length ? `?${new URLSearchParams(used)}` : location.pathname);
}

function showRelease(): void {
  git.value = chosenRelease() ?? '';
  applyFilter();
}

for (const header of headers) {
  const button = header.querySelector('button') as HTMLButtonElement;
  const column = header.dataset.column ?? '';
  button.disabled = false;
  button.addEventListener('click', () => {
    sort = sort === column ? `-${column}` : column;
    applySort();
    keepInUrl();
  });
}
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target === git) chooseRelease(versionIn(git.value));
  applyFilter();
  keepInUrl();
});
for (const control of [words, ...choices]) {
  const value = query.get(control.name) ?? '';
  control.value = value;
  // A list has refused a value that it does not offer.
  if (control.value !== value) control.value = '';
}
watchRelease(showRelease);
showRelease();
applySort();
delete document.documentElement.dataset.query;

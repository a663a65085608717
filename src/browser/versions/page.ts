// The form of /versions/. Its two releases are kept in the URL, and the first is the reader's own.
import { compareVersions, versionIn } from '../../reference/git-version.ts';
import { chooseRelease, chosenRelease, watchRelease } from '../release.ts';
import { answer } from './answer.ts';
import { narrowLists, narrowReleases } from './narrow.ts';

const form = document.getElementById('site-version') as HTMLFormElement;
const box = document.getElementById('site-lacking') as HTMLElement;
const known = form.dataset.releases?.split(' ') ?? [];
const newest = known.at(-1) ?? '';
const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
const [fromField, toField] = [field('from'), field('to')];

function show(): void {
  const [from, named] = [versionIn(fromField.value), versionIn(toField.value)];
  const isMistyped = [fromField, toField].some(({ value }) => value.trim() && !versionIn(value));
  const to = named ?? (from && compareVersions(from, newest) > 0 ? from : newest);
  const upgrade = from && !isMistyped ? { from, to } : undefined;
  narrowLists(upgrade);
  narrowReleases(upgrade, named !== undefined);
  if (upgrade) box.replaceChildren(...answer(upgrade, known));
  else if (isMistyped) box.textContent = 'Type a version such as 2.39.5.';
  else box.textContent = named ? 'Name the version that you have now, too.' : '';
  box.className = box.textContent ? 'callout' : '';
}

/** A link's releases are shown, but only what the reader enters is kept as their own. */
function showUrl(): void {
  const query = new URLSearchParams(location.search);
  // `git` is the older name of `from`.
  fromField.value = query.get('from') ?? query.get('git') ?? chosenRelease() ?? '';
  toField.value = query.get('to') ?? '';
  for (const { name, value } of [fromField, toField]) {
    const distribution = field(`${name}-distribution`);
    if (distribution.value !== value) distribution.value = '';
  }
  show();
}

function goToAnchor(): void {
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  const { name, value } = target as HTMLInputElement;
  const end = name.replace('-distribution', '');
  if (end === name) field(`${end}-distribution`).value = '';
  else field(end).value = value;
  if (end === 'from') chooseRelease(versionIn(value));
  const used = [fromField, toField].flatMap(({ name, value }) => (value ? [[name, value]] : []));
  history.replaceState(null, '', used[0] ? `?${new URLSearchParams(used)}` : location.pathname);
  show();
});
addEventListener('hashchange', () => {
  show();
  goToAnchor();
});
watchRelease(showUrl);
showUrl();
delete document.documentElement.dataset.query;
// The lists above the anchor have just changed in height. After Back, the browser knows better.
const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
if (visit?.type === 'navigate') goToAnchor();

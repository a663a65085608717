// Filters the index of a long page's terms. Enter goes to the best match.
import { matchTerms } from './match-terms.ts';

const index = document.getElementById('site-terms') as HTMLElement;
const filter = index.querySelector('input') as HTMLInputElement;
const list = index.querySelector('ul') as HTMLUListElement;
const items = new Map([...list.children].map((item) => [item.textContent.trim(), item]));

filter.addEventListener('input', () => {
  const found = matchTerms([...items.keys()], filter.value);
  list.replaceChildren(...found.flatMap((term) => items.get(term) ?? []));
  list.scrollTop = 0;
  (index.querySelector('details') as HTMLDetailsElement).open = true;
  (index.querySelector('output') as HTMLOutputElement).value = `${found.length} of ${items.size}`;
});
index.addEventListener('submit', (event) => {
  event.preventDefault();
  list.querySelector('a')?.click();
});

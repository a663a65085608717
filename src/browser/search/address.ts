// Keeps the query of /search/ in the URL, with one step of history for each question.

/** After a rest this long, what was typed counts as a question to come back to. */
const REST_MS = 1000;

/** What a step of history remembers beside its URL, for a page that Back has to build again. */
interface View {
  fullText?: boolean;
  scrollY?: number;
}

let lastEdit = -Infinity;

export function readAddress(): { query: string; kind: string } {
  const parameters = new URLSearchParams(location.search);
  return { query: parameters.get('q') ?? '', kind: parameters.get('kind') ?? '' };
}

export function writeAddress(query: string, kind: string): void {
  const before = readAddress();
  if (before.query === query && before.kind === kind) return;
  const isSameQuestion =
    performance.now() - lastEdit < REST_MS &&
    (query.startsWith(before.query) || before.query.startsWith(query));
  const used = Object.entries({ q: query, kind }).filter(([, value]) => value);
  const address = used.length > 0 ? `?${new URLSearchParams(used)}` : location.pathname;
  history[isSameQuestion ? 'replaceState' : 'pushState'](null, '', address);
  lastEdit = performance.now();
}

export function endQuestion(): void {
  lastEdit = -Infinity;
}

export function readView(): View {
  return (history.state as View | null) ?? {};
}

export function rememberView(view: View): void {
  history.replaceState({ ...readView(), ...view }, '');
}

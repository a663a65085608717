// Makes a search box answer as its reader types.
import type { HitKind } from '../../search/rank/records.ts';
import { guidePath } from '../../urls/routes.ts';
import { endQuestion, readAddress, readView, rememberView, writeAddress } from './address.ts';
import { loadEngine } from './load-engine.ts';
import { ResultsPanel } from './results-panel.ts';

/** The full text is worth fetching only once the typing stops. */
const TYPING_PAUSE_MS = 250;
const LIMITS_GUIDE = guidePath('what-gitweb-cannot-do');

export function enableSearch(input: HTMLInputElement): void {
  const form = input.form as HTMLFormElement;
  const isPage = form.matches('.in-page');
  const panel = new ResultsPanel(form);
  let latest = 0;
  let answered = Promise.resolve();

  async function answer(fullText: boolean, pause: number): Promise<void> {
    const turn = ++latest;
    const query = input.value.trim();
    const kind = (panel.kind.value || undefined) as HitKind | undefined;
    panel.root.hidden = !isPage && !query;
    panel.showBusy();
    try {
      const engine = await loadEngine();
      const limits = engine.page(LIMITS_GUIDE);
      const result = await engine.search(query, {
        kind,
        fullText,
        onPages(soFar) {
          // Over an earlier list, this step would only flicker.
          if (turn === latest && panel.links.length === 0) panel.showHits(soFar, limits);
        },
        onFirstHits(soFar) {
          if (turn === latest) panel.showHits(soFar, limits);
        },
        async beforeFullText() {
          await new Promise((resume) => setTimeout(resume, pause));
          return turn === latest;
        },
      });
      const suggestions = query && result.hits.length === 0 ? engine.nearest(query, 3) : [];
      // An answer that comes late must not replace a newer one.
      if (turn === latest) panel.showAnswer(result, query, suggestions, limits);
    } catch {
      if (turn === latest) panel.showFailure();
    }
  }
  const search = (fullText = false, pause = 0): Promise<void> =>
    (answered = answer(fullText, pause));

  form.addEventListener('input', () => {
    if (isPage) writeAddress(input.value, panel.kind.value);
    void search(false, TYPING_PAUSE_MS);
  });
  panel.more.addEventListener('click', () => {
    const shown = panel.links.length;
    input.focus({ preventScroll: true });
    if (isPage) rememberView({ fullText: true });
    void search(true).then(() => (panel.links[shown] ?? panel.links.at(-1))?.focus());
  });
  const openFirstHit = (): void => {
    const first = panel.list.querySelector('a');
    // Whoever is quick with Enter has not seen that the hit is a guess.
    if (first && panel.list.dataset.sure === 'true') first.click();
    else form.submit();
  };
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (isPage) endQuestion();
    else void answered.then(openFirstHit);
  });
  enableKeys(input, panel, isPage);

  if (isPage) {
    const follow = (): void => {
      const { query, kind } = readAddress();
      input.value = query;
      panel.kind.value = kind;
      if (panel.kind.selectedIndex < 0) panel.kind.value = '';
      endQuestion();
      // The browser restores the scroll before the list is there, when the page is still short.
      const { fullText, scrollY } = readView();
      void search(fullText).then(() => scrollY && scrollTo({ top: scrollY, behavior: 'instant' }));
    };
    panel.root.addEventListener('click', ({ target }) => {
      if ((target as Element).closest('a')) rememberView({ scrollY });
    });
    addEventListener('popstate', follow);
    // What was typed while this code loaded is newer than the address.
    if (input.value && document.activeElement === input) form.dispatchEvent(new Event('input'));
    else follow();
    if (!input.value) input.focus();
  } else {
    closeWhenLeft(input, panel);
    void search();
  }
}

function enableKeys(input: HTMLInputElement, panel: ResultsPanel, isPage: boolean): void {
  input.form?.addEventListener('keydown', (event) => {
    const { key, target, isComposing, ctrlKey, metaKey } = event;
    const stops = [input, ...panel.links];
    const place = stops.indexOf(target as HTMLAnchorElement);
    if (isComposing) return;
    if (key === 'Escape') {
      event.preventDefault();
      if (target !== input) input.focus();
      else if (panel.root.hidden || isPage) input.blur();
      panel.root.hidden = !isPage;
    } else if ((key === 'ArrowDown' || key === 'ArrowUp') && place >= 0 && input.value) {
      event.preventDefault();
      panel.root.hidden = false;
      stops.at((place + (key === 'ArrowDown' ? 1 : -1)) % stops.length)?.focus();
    } else if (place > 0 && /^(.|Backspace)$/.test(key) && key !== '/' && !ctrlKey && !metaKey) {
      input.focus();
    }
  });
}

function closeWhenLeft(input: HTMLInputElement, { root }: ResultsPanel): void {
  for (const type of ['click', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      const isOutside = !input.form?.contains(target as Node);
      // A hit may be on this very page.
      const isHit = type === 'click' && (target as Element).closest('a');
      if (isOutside || isHit) root.hidden = true;
      else if (target === input) root.hidden = !input.value.trim();
    });
  }
}

// The results under a search box: their count, the filter by kind and the hits.
import type { Answer } from '../../search/rank/engine.ts';
import type { Hit } from '../../search/rank/records.ts';
import { element } from '../element.ts';
import { hitItem, KIND_LABELS } from './hit-item.ts';
import { unsureNotice } from './unsure-notice.ts';

export class ResultsPanel {
  readonly root: HTMLElement;
  readonly list: HTMLOListElement;
  readonly kind = element(
    'select',
    { name: 'kind' },
    new Option('All kinds', ''),
    ...Object.entries(KIND_LABELS).map(([kind, label]) => new Option(label, kind)),
  );
  readonly more = element('button', { type: 'button', hidden: true }, 'Search the full text too');
  readonly #status = element('span', {});
  readonly #notice = element('div', {});
  readonly #suggestions = element('div', {});

  constructor(form: HTMLFormElement) {
    this.root =
      form.querySelector('.results') ??
      form.appendChild(element('div', { className: 'results', hidden: true }));
    this.list = form.querySelector('ol') ?? this.root.appendChild(element('ol', {}));
    this.list.setAttribute('aria-label', 'Search results');
    this.kind.setAttribute('aria-label', 'Kind of result');
    this.#status.setAttribute('role', 'status');
    this.list.className = 'hits';
    const bar = element('div', { className: 'results-bar note' }, this.#status, this.kind);
    this.list.before(bar, this.#notice);
    this.list.after(this.more, this.#suggestions);
  }

  /** The hits or suggestions, which the arrow keys go through. */
  get links(): HTMLAnchorElement[] {
    return [...this.root.querySelectorAll<HTMLAnchorElement>('.hits a')];
  }

  showBusy(): void {
    this.list.setAttribute('aria-busy', 'true');
  }

  /** `limits` is the page on what gitweb cannot do, if the site has it. */
  showHits(answer: Answer, limits?: Hit): void {
    const { hits, words, isSure } = answer;
    const focused = this.links.find((link) => link === document.activeElement)?.href;
    this.list.replaceChildren(...hits.map((hit) => hitItem(hit, words)));
    this.list.dataset.sure = String(isSure);
    this.#notice.replaceChildren(...(isSure ? [] : [unsureNotice(answer, limits)]));
    this.#suggestions.replaceChildren();
    this.links.find((link) => link.href === focused)?.focus();
  }

  showAnswer(answer: Answer, query: string, suggestions: Hit[], limits?: Hit): void {
    const count = answer.hits.length;
    this.showHits(answer, limits);
    this.more.hidden = answer.readFullText;
    if (!query) return this.#finish('Type a setting, a task or an error message.');
    if (suggestions.length > 0) this.#suggestions.append(...nearestNames(suggestions));
    const doubt = count > 0 && !answer.isSure ? ', and no sure answer' : '';
    this.#finish(
      `${count || 'No'} result${count === 1 ? '' : 's'} for “${query.slice(0, 60)}”${doubt}`,
    );
  }

  showFailure(): void {
    for (const part of [this.list, this.#notice, this.#suggestions]) part.replaceChildren();
    delete this.list.dataset.sure;
    this.more.hidden = true;
    this.#finish('Search could not load. Check the connection, and try again.');
  }

  #finish(status: string): void {
    this.#status.textContent = status;
    this.list.setAttribute('aria-busy', 'false');
  }
}

function nearestNames(suggestions: Hit[]): HTMLElement[] {
  const list = element('ul', { className: 'hits' }, ...suggestions.map((hit) => hitItem(hit)));
  list.setAttribute('aria-label', 'Suggestions');
  return [element('p', { className: 'results-bar note' }, 'The nearest names'), list];
}

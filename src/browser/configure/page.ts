// The script of /configure/: writes the files as the form changes, or says what stands in the way.
import { buildServer } from '../../builder/build-server.ts';
import type { Refusal } from '../../builder/choices.ts';
import { count, parseRelease } from '../../checker/report.ts';
import { href } from '../../urls/site-url.ts';
import { withCode } from '../check/message.ts';
import { element } from '../element.ts';
import { chooseRelease, chosenRelease, watchRelease } from '../release.ts';
import { applyPreset, inputsOf, readChoices, showDefaultPaths } from './choices.ts';
import { byId, showFiles } from './files.ts';
import { readLink, writeLink } from './link.ts';
import { filter, form, known, readTicked, showTicked } from './options.ts';

const search = byId('filter') as HTMLInputElement;
const release = inputsOf('git')[0] as HTMLInputElement;

/** A live region that is rewritten is read out again, so the same text is left alone. */
function say(region: Element, ...content: (Node | string)[]): void {
  const holder = element('div', {}, ...content);
  if (region.textContent !== holder.textContent) region.replaceChildren(...holder.childNodes);
}

/** Returns the names of the fields that are refused. */
function showRefusals(refusals: Refusal[]): string[] {
  return [...form.querySelectorAll<HTMLElement>('[data-field]')].flatMap((holder) => {
    const refusal = refusals.find(({ field }) => field === holder.dataset.field);
    const more = refusal?.url ? [' ', element('a', { href: href(refusal.url) }, 'Read why')] : [];
    say(
      holder.querySelector('.option-problem') as Element,
      ...withCode(refusal?.message ?? ''),
      ...more,
    );
    holder
      .querySelector('[type=text], textarea, select')
      ?.setAttribute('aria-invalid', String(Boolean(refusal)));
    if (!refusal) return [];
    holder.closest('details')?.setAttribute('open', '');
    return holder.querySelector('legend, label')?.textContent.trim() ?? [];
  });
}

function render(): void {
  const [choices, ticked] = [readChoices(), readTicked()];
  const git = chosenRelease();
  const { files, refusals, warnings } = buildServer(choices, known, ticked, git);
  showTicked();
  showDefaultPaths(choices);
  showFiles(files);
  const faulty = showRefusals(refusals);
  byId('verdict').className = refusals.length > 0 ? 'faulty' : '';
  say(
    byId('verdict'),
    refusals.length > 0
      ? `Not ready: look at ${faulty.join(', ')}.`
      : `Checked${git ? ` for Git ${git}` : ''}: ${count(files.length, 'file')}, no problems.`,
  );
  // Somebody else's link can bring any code along.
  const code = ticked
    .filter(
      ({ field }) => field.control === 'perl' || field.setting.id === '$site_html_head_string',
    )
    .filter(({ field, text }) => text !== field.initial)
    .map(
      ({ field }) =>
        `\`${field.setting.name}\` holds code that will run as it is. If it came with a link, read it first.`,
    );
  say(
    byId('warnings'),
    ...[...warnings, ...code].map((text) =>
      element('p', { className: 'callout' }, ...withCode(text)),
    ),
  );
}

function restore(): void {
  readLink();
  release.value = chosenRelease() ?? '';
  render();
}

form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target === search) return filter(search.value);
  if (target === release) chooseRelease(parseRelease(release.value));
  writeLink('replaceState');
  render();
});
form.addEventListener('click', ({ target }) => {
  const { preset } = (target as HTMLElement).dataset;
  if (preset === undefined) return;
  applyPreset(Number(preset));
  writeLink('pushState');
  render();
});
addEventListener('popstate', restore);
watchRelease(restore);
restore();

// The builder's single settings: what is ticked, and which of them the filter shows.
import type { Field } from '../../builder/settings/fields.ts';
import type { Ticked } from '../../builder/settings/write-setting.ts';
import { count, type Known } from '../../checker/report.ts';

export const form = document.getElementById('builder-form') as HTMLFormElement;
const { fields, others } = JSON.parse(form.dataset.settings ?? '') as {
  fields: Field[];
  others: Known[];
};
export const known: Known[] = [...fields.map(({ setting }) => setting), ...others];

const groups = [...form.querySelectorAll<HTMLDetailsElement>('[data-group]')];
const options = fields.map((field) => {
  const item = form.querySelector(`[data-id="${CSS.escape(field.setting.id)}"]`) as HTMLElement;
  const controls = (name: string): HTMLInputElement[] => [
    ...item.querySelectorAll<HTMLInputElement>(`[name=${name}]`),
  ];
  const use = controls('use')[0] as HTMLInputElement;
  return { field, item, use, values: controls('value'), override: controls('override')[0] };
});

export function readTicked(): Ticked[] {
  return options
    .filter(({ use }) => use.checked)
    .map(({ field, values, override }) => ({
      field,
      text: values
        .filter(({ checked }) => checked || field.control !== 'choices')
        .map(({ value }) => value)
        .join('\n'),
      override: override?.checked,
    }));
}

/** `texts` has the value of each setting to tick, by its id. */
export function tick(texts: Map<string, string>, overridden: string[]): void {
  for (const { field, item, use, values, override } of options) {
    const { id } = field.setting;
    const text = texts.get(id) ?? field.initial;
    use.checked = texts.has(id);
    if (override) override.checked = overridden.includes(id);
    for (const control of values) {
      if (field.control === 'choices') control.checked = text.split('\n').includes(control.value);
      else control.value = text;
    }
    if (use.checked) item.closest('details')?.setAttribute('open', '');
  }
}

export function showTicked(): void {
  for (const { item, use } of options) {
    item.classList.toggle('ticked', use.checked);
    (item.querySelector('.option-value') as HTMLElement).hidden = !use.checked;
  }
  for (const group of groups) {
    const ticked = group.querySelectorAll('.ticked').length;
    const label = group.querySelector('summary span') as HTMLElement;
    label.textContent = ticked ? `${ticked} chosen` : '';
  }
}

export function filter(query: string): void {
  // Without its ending, a plural finds the singular too.
  const words = (query.toLowerCase().match(/\S+/g) ?? []).map((word) =>
    word.replace(/(...)(?:ies|es|s)$/, '$1'),
  );
  for (const { field, item } of options) {
    const { id, summary, choices = [] } = field.setting;
    const text = [id, summary, ...choices, item.dataset.words].join(' ').toLowerCase();
    item.hidden = !words.every((word) => text.includes(word));
  }
  for (const group of groups) {
    group.hidden = !group.querySelector('li:not([hidden])');
    group.open = words.length > 0 || group.querySelector('.ticked') !== null;
  }
  const shown = options.filter(({ item }) => !item.hidden).length;
  const matches = document.getElementById('builder-matches') as HTMLElement;
  matches.textContent = words.length > 0 ? `Found ${count(shown, 'setting')}.` : '';
}

// The builder's choices, in the form.
import { CHOICE_NAMES, FIRST_CHOICES, PATH_NAMES, PRESETS } from '../../builder/choices.ts';
import type { Choices } from '../../builder/choices.ts';
import { defaultPaths } from '../../builder/plan.ts';
import { form } from './options.ts';

export const inputsOf = (name: string): HTMLInputElement[] => [
  ...form.querySelectorAll<HTMLInputElement>(`input[name="${name}"]`),
];

export function readChoices(): Choices {
  const data = new FormData(form);
  const choices = CHOICE_NAMES.map((name) => [name, (data.getAll(name) as string[]).join()]);
  return Object.fromEntries(choices.filter(([, value]) => value !== '')) as Choices;
}

export function choose(choices: Choices): void {
  for (const name of CHOICE_NAMES) {
    const value = choices[name] ?? '';
    for (const input of inputsOf(name)) {
      if (input.type === 'text') input.value = value;
      else input.checked = value.split(',').includes(input.value);
    }
  }
}

export function showDefaultPaths(choices: Choices): void {
  const paths = defaultPaths(choices);
  for (const name of PATH_NAMES)
    for (const input of inputsOf(name)) input.placeholder = paths[name];
}

/** What the reader typed stays, unless the preset has a value of its own for it. */
export function applyPreset(index: number): void {
  const { url, ...current } = readChoices();
  const isExample = PRESETS.some(({ choices }) => choices.url === url);
  choose({
    ...current,
    server: current.server === 'none' ? FIRST_CHOICES.server : current.server,
    url: isExample ? FIRST_CHOICES.url : url,
    access: FIRST_CHOICES.access,
    with: '',
    ...PRESETS[index]?.choices,
  });
}

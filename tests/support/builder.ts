// The builder, with the site's own entries.
import { buildServer } from '../../src/builder/build-server.ts';
import { FIRST_CHOICES, type Choices } from '../../src/builder/choices.ts';
import { toField } from '../../src/builder/settings/fields.ts';
import { ownExample } from '../../src/reference/code-blocks.ts';
import { settings } from './checker.ts';

export const fields = settings.flatMap(
  (setting) => toField(setting, ownExample(setting.body) ?? '') ?? [],
);

/** `texts` ticks settings by their ids. `true` keeps a field's own example. */
export function built(choices: Choices, texts: Record<string, string | true> = {}, git?: string) {
  const ticked = fields.flatMap((field) => {
    const text = texts[field.setting.id];
    return text === undefined ? [] : [{ field, text: text === true ? field.initial : text }];
  });
  const build = buildServer({ ...FIRST_CHOICES, ...choices }, settings, ticked, git);
  const file = (name: string) => {
    const found = build.files.find((candidate) => candidate.name === name);
    if (!found) throw new Error(`no ${name}: ${JSON.stringify(build.refusals)}`);
    return found.text;
  };
  return { ...build, file, refused: build.refusals.map(({ field }) => field) };
}

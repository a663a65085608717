// The facts box, the same for every setting.
import type { Element } from 'hast';
import { h, type Child } from 'hastscript';
import type { Setting } from '../../reference/setting.ts';
import { settingId } from '../../urls/ids.ts';
import { VALUE_TYPES } from '../../reference/schemas/settings.ts';
import { linkedText } from '../link-content.ts';
import type { SettingEntry, Site } from '../model.ts';
import { entryLink, entryLinks, releaseLink } from './entry-link.ts';
import { syntaxOf } from './syntax.ts';

function typeOf({ type, typeLabel }: Setting): string {
  return typeLabel ?? VALUE_TYPES[type];
}

export function factsBox(site: Site, entry: SettingEntry): Element {
  const rows = Object.entries(factsOf(site, entry)).filter(([, value]) => value);
  return h(
    'dl.facts',
    rows.flatMap(([label, value]) => [
      h('dt', label),
      // A script adds a warning there, if the reader's release is older.
      h('dd', label === 'Since' ? { dataSince: entry.setting.since } : {}, value as Child),
    ]),
  );
}

/** Whether a repository may override it, and by which key. Only variables and features can say. */
export function overrideOf({ registry }: Site, { kind, setting }: SettingEntry): Child {
  if (kind !== 'variable' && kind !== 'feature') return undefined;
  if (!setting.overridable) return 'No';
  const key = registry.entry(settingId('repository', setting.repositoryKey ?? ''));
  return key ? ['Yes: ', entryLink(key)] : 'Yes';
}

function factsOf({ registry, settings }: Site, entry: SettingEntry): Record<string, unknown> {
  const { setting, kind, path } = entry;
  const text = (words: string): Child => linkedText(registry, words, path);
  const linkToId = (id: string): Child => entryLinks([registry.entry(id) ?? []].flat());
  const linksWhere = (test: (other: Setting) => boolean): Child => {
    const found = settings.filter((other) => test(other.setting));
    return found.length > 0 ? entryLinks(found) : undefined;
  };
  const syntax = syntaxOf(setting);
  const { buildVariable, repositoryKey, choices, defaultNote } = setting;
  const isVariable = kind === 'variable';

  return {
    Syntax: syntax && h('code', syntax),
    Location: setting.location && text(setting.location),
    Type: typeOf(setting),
    Values: choices?.flatMap((choice, index) => [index > 0 ? ', ' : '', h('code', choice || "''")]),
    Default: (setting.default !== null || defaultNote || kind !== 'file') && [
      setting.default === null ? (defaultNote ? '' : 'None') : h('code', setting.default || "''"),
      defaultNote && [
        setting.default === null ? '' : ' ',
        h(setting.default === null ? 'span' : 'span.note', text(defaultNote)),
      ],
    ],
    Since: releaseLink(setting.since),
    'Build variable': buildVariable
      ? linkToId(settingId('build', buildVariable))
      : isVariable && 'None',
    Sets: kind === 'build' && linksWhere((other) => other.buildVariable === setting.name),
    'Repository key': repositoryKey && linkToId(settingId('repository', repositoryKey)),
    'Key for': kind === 'repository' && linksWhere((other) => other.repositoryKey === setting.name),
    'Per repository': setting.overridable
      ? ['Yes, after ', h('code', `$feature{'${setting.name}'}{'override'} = 1;`)]
      : (isVariable || kind === 'feature') && 'No, a repository cannot override it',
  };
}

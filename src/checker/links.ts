// The page, and the item on it, that says more about each finding.
import { contentPath, settingPath, withAnchor } from '../urls/routes.ts';
import { GENERAL_ITEMS, ITEMS, type Trap } from './items.ts';
import type { Finding } from './report.ts';
import { settingOf, type Context } from './rules/context.ts';

const NO_EFFECT = 'guides/troubleshooting#a-setting-has-no-effect';

/** Where a rule names no setting, a finding concerns the one that its statement writes. */
export function link(finding: Finding, context: Context): void {
  const { at, line, kind, trap = kind } = finding;
  const { state, findings, settings } = context;
  const write =
    state.writes.find(({ node }) => node.from <= at && at < node.to) ??
    state.writes.find(({ node }) => findings.lineOf(node.from) === line);
  finding.about ??= write && (settingOf(context, write) ?? write.name);
  const about = finding.about ?? '';
  const itemFor = (key: Trap): string | undefined => {
    const ids = about.startsWith('feature:') ? [about, '%feature'] : [about];
    for (const id of ids) {
      const [item, setting] = [ITEMS[id]?.[key], settings.get(id)];
      if (item?.includes('/')) return pathOf(item);
      if (item && setting) return withAnchor(settingPath(setting), item);
    }
    return GENERAL_ITEMS[key] && pathOf(GENERAL_ITEMS[key]);
  };
  const setting = settings.get(about);
  finding.url =
    itemFor(trap) ?? itemFor(kind) ?? (setting ? settingPath(setting) : pathOf(NO_EFFECT));
}

function pathOf(item: string): string {
  const [page = '', anchor] = item.split('#');
  return anchor ? withAnchor(contentPath(page), anchor) : contentPath(page);
}

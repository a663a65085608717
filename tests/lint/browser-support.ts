// Looks features up in MDN's compatibility data, for the lint rules beside this file.
import data from '@mdn/browser-compat-data' with { type: 'json' };
import type { Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import { OLDEST_BROWSERS } from '../../src/browser/oldest-browsers.ts';

/** A browser that lacks one of these skips it, and the page works and reads the same. */
const HARMLESS = [
  'html.elements.script.fetchpriority',
  'css.properties.break-after',
  'css.properties.scrollbar-width',
  'css.properties.text-size-adjust',
  'css.selectors.-webkit-details-marker',
  'html.global_attributes.autocapitalize',
  'html.global_attributes.autocorrect',
];

/** For a path such as `css.selectors.has`. */
export function featureAt(path: string): Identifier | undefined {
  return path.split('.').reduce((node, key) => node?.[key], data as unknown as Identifier);
}

/** Names the oldest browsers that lack a feature. Nothing if all have it, or MDN does not list it. */
export function complaintAbout(path: string): string | undefined {
  const support = featureAt(path)?.__compat?.support;
  if (!support || HARMLESS.some((name) => `${path}.`.startsWith(`${name}.`))) return undefined;
  const lacking = Object.entries(OLDEST_BROWSERS).filter(
    ([name, version]) =>
      ![support[name as keyof typeof OLDEST_BROWSERS] ?? []]
        .flat()
        // The build adds the prefixes of CSS.
        .some((since) => holdsIn(since, Number(version)) && (!since.prefix || /^css/.test(path))),
  );
  const names = lacking.map((browser) => browser.join(' ')).join(', ');
  return names ? `${path} is missing from ${names}: see docs/browsers.md.` : undefined;
}

function holdsIn(since: SimpleSupportStatement, version: number): boolean {
  const isAtMost = (release: unknown) => parseFloat(String(release).replace('≤', '')) <= version;
  const isOrdinary = !since.flags && !since.alternative_name;
  return isOrdinary && isAtMost(since.version_added) && !isAtMost(since.version_removed);
}

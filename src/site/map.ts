// The map of gitweb: its screens, with the entries that the site has for each part.
import type { Box, Region, Screen } from '../reference/schemas/pictures.ts';
import type { Entry, Site } from './model.ts';

export const MAP_TITLE = 'Map of gitweb';
export const MAP_SUMMARY = 'Point at a part of gitweb’s pages to find the settings behind it.';

export interface MapPart extends Region {
  entries: [Entry, ...Entry[]];
  anchor: string;
  /** It is in the header or the footer, and an earlier screen has it too. */
  isRepeat: boolean;
}

export interface MapScreen extends Screen {
  parts: MapPart[];
}

/** Leaves out the parts none of whose entries is there. */
export function mapOf({ pictures, registry }: Site): MapScreen[] {
  const { screens } = pictures;
  const isOnMost = ({ slug }: Region): boolean =>
    screens.filter(({ regions }) => regions.some((other) => other.slug === slug)).length >
    screens.length / 2;
  return screens.map((screen) => ({
    ...screen,
    parts: screen.regions.flatMap((region): MapPart[] => {
      const [first, ...rest] = region.settings.flatMap((id) => registry.entry(id) ?? []);
      const anchor = `${screen.slug}-${region.slug}`;
      const isRepeat = !region.closeUp && isOnMost(region);
      return first ? [{ ...region, entries: [first, ...rest], anchor, isRepeat }] : [];
    }),
  }));
}

/** The class that `mapStyles` gives a box's place to. */
export function placeClass({ x, y, width, height }: Box): string {
  return `at-${x}-${y}-${width}-${height}`;
}

/** The measurements as a stylesheet, since the Content Security Policy allows no inline style. */
export function mapStyles({ pictures: { screens } }: Site): string {
  const rules = screens.flatMap(({ slug, picture, regions }) => [
    `#${slug}{--width:${picture.width}px}`,
    `[value=${slug}]:checked~#${slug}{display:block}`,
    ...regions.flatMap(({ boxes }) =>
      boxes.map(
        (box) =>
          `.${placeClass(box)}{--x:${box.x}px;--y:${box.y}px;--w:${box.width}px;--h:${box.height}px}`,
      ),
    ),
  ]);
  return [...new Set(rules)].join('\n');
}

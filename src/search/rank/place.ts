// Chooses the passage of a page that a hit leads to. When in doubt, the top of the page wins.
import { saturate, uses, type Coverage, type Found, type FoundPage } from './coverage.ts';
import type { Intent } from './intent.ts';
import { FIELDS, OPENINGS } from './records.ts';
import { PLACE } from './weights.ts';

/** The first term of a task. */
const VERB = 0;

/** A passage's keywords are other ways to say its heading. */
function nearestHeading(group: Found[], query: Coverage): Found | undefined {
  return group
    .filter(({ kind }) => kind === FIELDS.keyword || OPENINGS.includes(kind))
    .sort((a, b) => query.fit([b]) - query.fit([a]))[0];
}

/** The passage's number, or none for the top. */
export function placeOn(page: FoundPage, query: Coverage, intent: Intent): number | undefined {
  const { head, title, passages } = page;
  const inTitle = (term: number): number => title?.has[term] ?? 0;
  // The title's words chose the page, so it is mostly the others that choose the passage.
  const worthOf = (group: Found[]): number =>
    query.share((term) => (inTitle(term) ? PLACE.titleWord : 1) * saturate(uses(group, term))) +
    query.fit(group);
  const added = (group: Found[]): number =>
    query.share((term) => Number(!inTitle(term) && uses(group, term) > 0));

  const shown = head.filter(({ kind }) => kind !== FIELDS.keyword);
  // The keywords speak for the whole page, so a doubtful passage has to outweigh them too.
  const ofPage = worthOf(head);
  let best: { passage?: number; worth: number } = {
    worth: Math.max(PLACE.least, PLACE.top * worthOf(shown)),
  };
  for (const [passage, group] of passages) {
    const opening = group[0]?.opening;
    const heading = nearestHeading(group, query);
    const asked = heading?.precision ?? 0;
    // "Use Gerrit" asks for the whole guide, though one of its headings says Gerrit too.
    if (added(group) < PLACE.adds && asked < 1) continue;
    if (heading && asked === 1 && heading.mass < PLACE.leastMass) continue;
    const verb = intent === 'task' ? (heading?.has[VERB] ?? 0) : 0;
    // Under "Hiding", a heading that says "turn off" is a way to do something else.
    if (verb > 0 && verb < inTitle(VERB)) continue;

    // A heading need not repeat the words of its page's title.
    const named = query.share((term) => Math.max(heading?.has[term] ?? 0, inTitle(term)));
    const addsVerb = verb === 1 && uses(shown, VERB) === 0;
    const apt = (PLACE.heading * asked ** 2 + (addsVerb ? PLACE.verb : 0)) * named;
    const suited = intent === 'symptom' && opening === FIELDS.heading ? PLACE.plain : 1;
    const worth = suited * (worthOf(group) + apt);
    const doubt = opening === FIELDS.fault ? PLACE.fault[intent] : PLACE.inPassing * (1 - asked);
    // A heading that has only the title's share of the query is about a case that was not asked for.
    if (heading && asked < 1 && added([heading]) === 0 && worth < ofPage) continue;
    if (worth > best.worth && worth / ofPage > doubt) best = { passage, worth };
  }
  return best.passage;
}

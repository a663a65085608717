// Tells from its grammar whether a query asks for a way to do something, or says what is wrong.
import { anyOf, fold } from './words.ts';

/** A `topic` is a few words that say neither. */
export type Intent = 'task' | 'symptom' | 'topic';

const ASKS = anyOf(`how where what which whats can could should may does do don['’]?t is are
  any.way i.(?:want|need|would|d) we.(?:want|need) want need`);

/** Verbs that open a request, and are seldom the noun that opens a complaint. */
const ORDERS = anyOf(`activate add allow assign avoid block browse change choose compare configure
  convert create customi[sz]e deactivate define delete deny deploy disable display drop edit embed
  enable exclude find force forbid get give hide ignore include increase insert install integrate
  keep let limit make move offer override prevent preview protect publish put redirect reduce remove rename render
  replace require restrict run see serve set setup show skip specify stop subscribe switch tell
  translate try turn uninstall use view`);

const ASKS_FOR_A_FIX =
  anyOf(`why fix solve resolve debug troubleshoot how.come wrong mean causes? [45]\\d\\d
  (?:rid.of|stop|avoid|silence).+(?:errors?|warnings?)`);

const COMPLAINT =
  anyOf(`not no never nothing none cannot cant \\w+n['’]t dont doesnt isnt wont unable
  why still anymore suddenly errors? warnings? fail\\w* broke\\w* breaks? wrong\\w* incorrect\\w* bad
  missing empty blank gone ignored garbled unreadable corrupt\\w* denied forbidden refus\\w+ invalid
  disappear\\w* vanish\\w* crash\\w* hangs? stuck slow twice truncated stale [45]\\d\\d`);

/** A sentence with one of these states a fact, and people search for the facts that trouble them. */
const STATES = anyOf(`is are was were has have gets got looks? gives gave goes says shows returns
  appears? keeps stays stops stopped takes opens points leads loads ends lacks? loses? became becomes
  but too instead`);

const START = '^\\W*(?:gitweb:? )?';

/** The first that matches decides. */
const RULES = (
  [
    [`${START}(?=(?:${ASKS})\\b).*\\b(?:${ASKS_FOR_A_FIX})`, 'symptom'],
    // "Can't" asks nothing, and "install fails" and "I get a 403" give no order.
    [`${START}(?:can['’]t|(?:${ORDERS}) (?:fail\\w*|is|are|not|does|gives|has))`, 'symptom'],
    [`${START}(?:i )?(?:get|see) (?:an? |the )?(?:${COMPLAINT})`, 'symptom'],
    [`${START}(?:${ORDERS})\\b.*\\b(?:but|fail\\w*|(?:not|\\w+n['’]t) work\\w*)`, 'symptom'],
    [`${START}(?:${ASKS}|${ORDERS})`, 'task'],
    // "The list should not be public" is a wish, and no complaint.
    ['^(?!.*\\bbut\\b).*\\bshould(?= \\w)', 'task'],
    [`\\b(?:${COMPLAINT})`, 'symptom'],
    ['\\bhow (?:to|do|can)', 'task'],
    [`\\b(?:${STATES})`, 'symptom'],
    // Any word before an article is a verb, and with no ending it is an order.
    [`${START}(?!\\w+(?:ed|[^s]s) )\\w+ (?:an?|the|my|our|all|one|each|every)`, 'task'],
  ] satisfies [string, Intent][]
).map(([pattern, intent]) => ({ pattern: new RegExp(`${pattern}\\b`), intent }));

export function intentOf(text: string): Intent {
  const folded = fold(text);
  return RULES.find(({ pattern }) => pattern.test(folded))?.intent ?? 'topic';
}

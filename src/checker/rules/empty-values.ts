// `undef`, the empty string and 0, in the settings where they do not mean "off".
import { textOf, type Value } from '../trace/values.ts';
import { replace, type Context } from './context.ts';
import { finalOf, seesAll, staysOff } from './final.ts';
import type { Objection } from './objections.ts';

interface Outcome {
  message: string;
  /** The value that was probably meant. */
  meant?: string;
  doubtful?: boolean;
}

const noAttribute = (attribute: string): string =>
  `With \`undef\` the link gets ${attribute} with no value, and every page is an XML error.`;
const staysEmpty = (what: string): Outcome => ({
  message: `The empty string leaves ${what} with an empty URL. Only \`undef\` removes it.`,
  meant: 'undef',
  doubtful: true,
});
const both = (outcome: Outcome): Outcomes => ({ empty: outcome, undef: outcome });

type Outcomes = Partial<Record<'empty' | 'undef' | 'zero', Outcome>>;

const SCANNING = ['$projectroot', '$project_maxdepth'];
const NO_DEPTH = {
  message: 'This does not mean unlimited: the scan then finds no project at all.',
};

const OUTCOMES: Record<string, Outcomes> = {
  $GIT: both({ message: 'With an empty `$GIT`, gitweb cannot run Git. Give its full path.' }),
  $favicon: { empty: staysEmpty("the icon's link") },
  $home_link: { undef: { message: noAttribute('an `href`') } },
  $javascript: both({
    message:
      'This does not remove the `<script>` element, which gets an empty URL. Leave the URL alone, and turn off `javascript-actions` and `javascript-timezone`.',
    doubtful: true,
  }),
  $logo: { empty: staysEmpty('an image') },
  $logo_label: { undef: { message: noAttribute('a `title`'), meant: "''" } },
  $logo_url: {
    empty: {
      message: 'With the empty string the logo is still a link, which reloads the page.',
      doubtful: true,
    },
    undef: { message: noAttribute('an `href`') },
  },
  $maxload: {
    zero: {
      message:
        '0 is a limit like any other, so nearly every request gets 503. For no limit, write `undef`.',
      meant: 'undef',
    },
  },
  $project_maxdepth: { zero: NO_DEPTH, undef: NO_DEPTH },
  $projectroot: both({
    message:
      'With an empty `$projectroot`, gitweb finds no projects. Give the folder that holds them.',
  }),
  $projects_list_description_width: {
    zero: {
      message:
        '0 does not mean unlimited: it cuts descriptions to five letters. Use a large number.',
      meant: '1000',
      doubtful: true,
    },
    undef: { message: 'With `undef` the column of descriptions is empty. Give a number.' },
  },
  $site_name: both({
    message: 'The title of the front page is then empty: gitweb does not go back to the host name.',
    doubtful: true,
  }),
  $stylesheet: {
    empty: {
      message:
        'The empty string counts as a value, so the pages have no stylesheet at all. Only `undef` turns this off.',
      meant: 'undef',
    },
  },
};

export function objectToEmpty(context: Context, name: string, value: Value): Objection | undefined {
  const text = textOf(value);
  const trap = value.type === 'undef' ? 'undef' : text === '' ? 'empty' : 'zero';
  const outcome = OUTCOMES[name]?.[trap];
  if (!outcome || (trap === 'zero' && !(Number(text) <= 0))) return undefined;
  const logo = name.startsWith('$logo_') ? finalOf(context, '$logo') : undefined;
  if (logo?.value.type === 'undef') return undefined;
  const { message, meant, doubtful } = outcome;
  // A list of projects takes the place of the scan.
  const listed = SCANNING.includes(name) && !staysOff(context, '$projects_list');
  // A condition or another file may replace it.
  const lasts = finalOf(context, name)?.value === value && seesAll(context);
  const literal = value.at?.type === 'string' || value.at?.type === 'number' || isBareUndef(value);
  return {
    message,
    edit: meant && literal && value.at ? replace(value.at, meant) : undefined,
    trap,
    doubtful: doubtful || listed || !lasts,
  };
}

/** `undef` as a value, and not `undef $name`. */
const isBareUndef = ({ at }: Value): boolean => at?.type === 'call' && at.args.length === 0;

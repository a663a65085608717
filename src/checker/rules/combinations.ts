// Settings that do not do what they say unless another is set too. Each finding is a note, as
// gitweb-common.conf may set the other.
import { excerpt } from '../perl-text.ts';
import { nameOf, unwrapped } from '../perl/walk.ts';
import { GAP, isWhole, sketchOf, textOf } from '../trace/values.ts';
import { replace, type Context } from './context.ts';
import { finalOf, seesAll, staysOff, turned, type Final } from './final.ts';
import { object, remark } from './objections.ts';

/** A setting, and the one that it has no effect without, which is off by default. */
const NEEDS = [
  ['%avatar_size', 'feature:avatar'],
  ['$highlight_bin', 'feature:highlight'],
  ['%highlight_ext', 'feature:highlight'],
  ['%highlight_basename', 'feature:highlight'],
  ['$project_list_default_category', '$projects_list_group_categories'],
  ['feature:javascript-actions', 'feature:blame'],
] as const;

const shortName = (id: string): string => `\`${id.replace('feature:', '')}\``;

export function checkCombinations(context: Context): void {
  for (const [id, needed] of NEEDS) {
    if (turned(context, id) === false || isStock(context, id) || !staysOff(context, needed))
      continue;
    const message = `${shortName(id)} does nothing useful until ${shortName(needed)} is on, and this file does not turn that on.`;
    note(context, id, message);
  }
  searches(context);
  sorting(context);
  privacy(context);
  ownUrls(context);
  look(context);
  unlisted(context);
}

/** A note on the line that sets `id`, if one does. */
function note(context: Context, id: string, message: string): void {
  const final = finalOf(context, id);
  if (final) remark(context, final.write, 'needs-setting', message);
}

const valueOf = (context: Context, id: string): string | undefined =>
  textOf(finalOf(context, id)?.value);

/** Many files repeat gitweb's own values. */
const isStock = (context: Context, id: string): boolean =>
  valueOf(context, id) === (context.settings.get(id)?.default ?? '').replace(/^["'[]|["'\]]$/g, '');

const isUnset = (context: Context, id: string): boolean =>
  !finalOf(context, id) && seesAll(context);

function searches(context: Context): void {
  if (turned(context, 'feature:search') !== false) return;
  for (const id of ['feature:grep', 'feature:pickaxe']) {
    const needs = `${shortName(id)} needs \`search\`, which this file turns off`;
    const override = finalOf(context, id, 'override');
    if (turned(context, id)) note(context, id, `${needs}, so each search answers 403.`);
    else if (override && turned(context, id, 'override')) {
      const message = `${needs}. No repository can bring it back.`;
      remark(context, override.write, 'needs-setting', message, 'search-off');
    }
  }
}

function sorting(context: Context): void {
  const order = finalOf(context, '$default_projects_order');
  const key = textOf(order?.value);
  const about = key === 'age' ? '$omit_age_column' : key === 'owner' ? '$omit_owner' : undefined;
  if (!order || !about || !turned(context, about)) return;
  const message = `The list cannot be sorted by \`${key}\` while \`${about}\` is on, as gitweb then does not read that value.`;
  context.findings.note(order.write.node.from, 'needs-setting', message, undefined, about);
}

function privacy(context: Context): void {
  if (!turned(context, 'feature:email-privacy')) return;
  if (valueOf(context, 'feature:avatar') === 'gravatar') {
    const message =
      'With `email-privacy` on, every email address is hashed as "redacted", so everybody has the same picture.';
    note(context, 'feature:avatar', message);
  }
  if (turned(context, 'feature:patches')) {
    note(context, 'feature:patches', '`email-privacy` is on, which hides the "patch" links.');
  }
}

function ownUrls(context: Context): void {
  const uri = finalOf(context, '$my_uri');
  const pathInfo = turned(context, 'feature:pathinfo');
  if (uri && isUnset(context, '$home_link')) {
    const message =
      'The "projects" link does not follow `$my_uri`, and keeps the path that gitweb worked out. Set `$home_link` too.';
    context.findings.note(uri.write.node.from, 'needs-setting', message, undefined, '$home_link');
  }
  if (uri && textOf(uri.value) === '/' && pathInfo && turned(context, 'feature:search') !== false) {
    object(context, uri.write, uri.value, {
      message:
        "With `pathinfo` on, the search form then goes to `//project.git`, which a browser takes for another host. For the root of a host, write `''`.",
      edit: uri.value.at && replace(uri.value.at, "''"),
      doubtful: true,
      trap: 'last-slash',
    });
  }
  const url = finalOf(context, '$my_url');
  const isSecure = sketchOf(url?.value)?.startsWith('https:') && !/\bHTTPS\b/.test(context.text);
  if (url && isSecure && pathInfo && isUnset(context, '$base_url')) {
    const message =
      '`$base_url` does not follow `$my_url`. Behind an HTTPS proxy, project pages lose their styles unless you set it too.';
    context.findings.note(url.write.node.from, 'needs-setting', message, undefined, '$base_url');
  }
}

function look(context: Context): void {
  const { state } = context;
  const isOwnLink = /^(?!https?:\/\/git-scm\.com)./.test(valueOf(context, '$logo_url') ?? '');
  if (isOwnLink && isUnset(context, '$logo_label') && turned(context, '$logo') !== false) {
    note(
      context,
      '$logo_url',
      'The tooltip of the logo still says "git homepage". Set `$logo_label` too.',
    );
  }
  if (turned(context, '$version') === false && isUnset(context, '$git_version')) {
    const message =
      "Pages still show Git's version. To replace it, set `$git_version` in a `$per_request_config` subroutine.";
    note(context, '$version', message);
  }
  if (!isStock(context, '$default_blob_plain_mimetype')) {
    const message =
      'No response uses `$default_blob_plain_mimetype`. Give an extension its type in `$mimetypes_file`.';
    note(context, '$default_blob_plain_mimetype', message);
  }
  const first = state.writes.find(({ name }) => name === '@stylesheets');
  const sheets = state.globals.get('@stylesheets')?.value;
  const mayBeStock = (text: string | undefined): boolean =>
    text === undefined || text.includes('gitweb');
  if (first && state.globals.get('$stylesheet')?.value.type === 'scalar') {
    remark(
      context,
      first,
      'no-effect',
      'While `$stylesheet` is set, gitweb ignores `@stylesheets`.',
    );
  } else if (first && sheets?.type === 'list' && isWhole(sheets.items)) {
    if (sheets.items.length === 0 || sheets.items.map(textOf).some(mayBeStock)) return;
    const message =
      "Assigning with `=` drops gitweb's own stylesheet, so only these rules apply. To add to it, use `push`, or list `static/gitweb.css` first.";
    remark(context, first, 'bad-value', message, 'replaced');
  }
}

const withoutSlash = (path: string | undefined): string | undefined => path?.replace(/\/+$/, '');

/** What `$projects_list` names, where that is surely something other than the root. */
function ownList(context: Context, { write: { value, source } }: Final): string | undefined {
  if (source && nameOf(unwrapped(source)) === '$projectroot') return undefined;
  const list = withoutSlash(sketchOf(value));
  const root = withoutSlash(valueOf(context, '$projectroot'));
  if (!list || list === '0' || list === root || list.endsWith(GAP)) return undefined;
  return root !== undefined || isFileName(list) ? list : undefined;
}

const isFileName = (path: string): boolean => /^\/etc\/|(?:\.\w+|list|index|projects)$/i.test(path);

function unlisted(context: Context): void {
  const final = finalOf(context, '$projects_list');
  const list = final && ownList(context, final);
  const root = withoutSlash(valueOf(context, '$projectroot'));
  if (final && list?.startsWith(`${root}/`) && !isFileName(list)) {
    const message = `If ${excerpt(list)} is a folder of repositories, none is listed: gitweb takes their names from it, and looks for each directly in \`$projectroot\`.`;
    remark(context, final.write, 'bad-value', message, 'subdirectory');
  }
  // A hook may read the list itself.
  if (!staysOff(context, '$export_auth_hook')) return;
  const hasMarker = !staysOff(context, '$export_ok');
  const depth = finalOf(context, '$project_maxdepth');
  const isShallow = Number(textOf(depth?.value)) > 0 && Number(textOf(depth?.value)) < 100;
  if (staysOff(context, '$strict_export')) {
    const opens = `still opens by its URL${hasMarker ? ' if it has the `$export_ok` file' : ''}. To refuse it, add \`$strict_export = 1;\`.`;
    if (final && list) {
      remark(context, final.write, 'still-open', `A repository that this list leaves out ${opens}`);
    } else if (depth && isShallow && !hasMarker) {
      remark(context, depth.write, 'still-open', `A deeper repository is not listed, but ${opens}`);
    }
  } else if (
    turned(context, '$strict_export') &&
    staysOff(context, '$projects_list') &&
    !depth &&
    !hasMarker
  ) {
    const message =
      'With no `$projects_list`, `$strict_export` hides no repository that the scan finds. It refuses only those inside another, such as submodules.';
    note(context, '$strict_export', message);
  }
}

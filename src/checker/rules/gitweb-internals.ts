// Names and tables from gitweb's source that are not settings, and so have no entry.
import { wordSet } from '../perl/keywords.ts';

/** gitweb's other globals. A file may read or set them on purpose. */
export const INTERNAL_VARIABLES = wordSet(`
  $t0 $number_of_git_cmds $path_info $GITWEB_CONFIG $GITWEB_CONFIG_SYSTEM $GITWEB_CONFIG_COMMON
  $git_version $oid_regex %input_params @cgi_param_mapping %cgi_param_mapping %actions
  %allowed_options $action $project $file_name $file_parent $hash $hash_parent $hash_base
  $hash_parent_base @extra_options $page $searchtype $search_use_regexp $searchtext $search_regexp
  $project_filter $git_dir @snapshot_fmts $git_avatar @extra_branch_refs $first_request
  $is_last_request $pre_dispatch_hook $post_dispatch_hook $pre_listen_hook $CGI $cgi
  $FCGI_Stream_PRINT_raw %avatar_cache $config_file %config $gitweb_project_owner`);

/** Variables that gitweb once had, with the year in which each went. */
export const DROPPED_VARIABLES = new Map([
  ['$git_temp', 2006],
  ['$gitbin', 2006],
  ['$githelp_label', 2006],
  ['$githelp_url', 2006],
  ['$rss_link', 2006],
  ['%highlight_type', 2010],
]);

/** The stock formats, by the file name ending that people write in their place. */
export const SNAPSHOT_FORMATS = new Map([
  ['tgz', 'tar.gz'],
  ['tbz2', 'tar.bz2'],
  ['txz', 'tar.xz'],
  ['zip', 'zip'],
]);
export const STOCK_FORMAT = 'tgz';
export const DISABLED_FORMAT = 'txz';
export const SNAPSHOT_ALIASES = new Map([
  ['gzip', 'tgz'],
  ['bzip2', 'tbz2'],
  ['xz', 'txz'],
]);
/** Parts of the syntax of before 1.5.3, which gitweb ignores. */
export const SNAPSHOT_LEFTOVERS = wordSet('x-gzip gz x-bzip2 bz2 x-zip');

/** The links of a project's bar, which a link of `actions` can follow. */
export const BAR_LABELS = ['summary', 'shortlog', 'log', 'commit', 'commitdiff', 'tree'];

/** From this release a page declares no named entities but XML's own five and these. */
export const FEW_ENTITIES_SINCE = '2.37.0';
export const DECLARED_ENTITIES = ['&nbsp;', '&sdot;'];

/** The feature whose `override` gitweb itself turns on, so that a file only repeats it. */
export const STOCK_OVERRIDE = 'email-privacy';

/** From this release gitweb dies if reading the file leaves an error number in `$!`. */
export const DIES_ON_ERRNO_SINCE = '2.44.0';

// The note for a missing guard against a leading dash, and hooks that replace each other.
import { describe, expect, it } from 'vitest';
import { brief, checked } from '../support/checker.ts';
import { blocksOf } from '../support/entries.ts';

const ROOT = `$projectroot = '/srv/git';\n`;
const GUARD = blocksOf('guides/security').find(({ code }) =>
  code.startsWith('# Git would take a revision'),
)!.code;

/** The two forms that earlier releases of the guide gave. */
const REFNAME = `our $stock_refname_check //= \\&is_valid_refname;
no warnings 'redefine';
*is_valid_refname = sub { $_[0] !~ /^-/ && $stock_refname_check->(@_) };\n`;
const NO_GREP = `$feature{'grep'}{'default'} = [0];\n$feature{'grep'}{'override'} = 0;\n`;
const HOOK = `our $export_auth_hook = sub {
    my @given = @input_params{qw(hash hash_base hash_parent hash_parent_base searchtext)};
    return 0 if grep { defined && /^-/ } @given;
    return 1;
};\n`;

const OTHER_HOOK = `$export_auth_hook = sub { -e "$_[0]/public" };\n`;
const CHAINED = `my $earlier_hook = $export_auth_hook;
$export_auth_hook = sub { (!$earlier_hook || $earlier_hook->(@_)) && -e "$_[0]/public" };\n`;

function findings(text: string) {
  const { problems, notes } = checked(text);
  return brief([...problems, ...notes]);
}

describe('the guard', () => {
  it('is asked for at the root, in a note', () => {
    expect(checked(`# Site\n${ROOT}`)).toMatchObject({
      problems: [],
      notes: [
        {
          line: 2,
          kind: 'no-guard',
          url: '/guides/security/#refuse-values-that-start-with-a-dash',
        },
      ],
    });
  });

  it.each([
    ['no root', `$site_name = 'Code';`],
    ['the guard', ROOT + GUARD],
    ['the guard first', GUARD + ROOT],
    ['the guard and a hook', ROOT + GUARD + OTHER_HOOK],
    ['the guard for names of refs, and no grep', ROOT + REFNAME + NO_GREP],
    ['the guard as a hook', ROOT + HOOK],
    ['that hook, chained', ROOT + HOOK + CHAINED],
  ])('is not missed with %s', (_, text) => expect(findings(text)).toEqual([]));

  it.each([
    ['commented out', GUARD.replace(/^/gm, '# ')],
    ['under a condition', `if ($ENV{PUBLIC}) {\n${GUARD}}`],
    ['without its test', GUARD.replace(/^ *die_error/m, '# die_error')],
    ['without the search', GUARD.replace(/^.*push @values, \$searchtext.*$/m, '')],
    ['for names of refs, with grep on', REFNAME],
    [
      'for names of refs, where a repository may turn grep on',
      REFNAME + NO_GREP.replace('= 0', '= 1'),
    ],
    ['as a hook that leaves a value out', HOOK.replace(' hash_base', '')],
    ['as a hook that is replaced', HOOK + OTHER_HOOK],
  ])('is missed when it is %s', (_, text) => expect(findings(ROOT + text)).toContain('1 no-guard'));
});

describe('a second hook', () => {
  it.each([
    OTHER_HOOK + OTHER_HOOK,
    `sub first { 1 } $export_auth_hook = \\&first;\n${OTHER_HOOK}`,
    `${OTHER_HOOK}$export_auth_hook = sub { $export_auth_hook->(@_) };`,
    `${OTHER_HOOK}my $unused = $export_auth_hook; ${OTHER_HOOK}`,
  ])('replaces the first in %j', (text) => {
    expect(checked(text)).toMatchObject({
      problems: [{ line: 2, kind: 'overwritten' }],
      notes: [],
    });
  });

  it('may replace the first under a condition', () => {
    expect(brief(checked(`${OTHER_HOOK}if ($ENV{A}) { ${OTHER_HOOK} }`).notes)).toEqual([
      '2 overwritten',
    ]);
  });

  it.each([
    OTHER_HOOK + CHAINED,
    `${OTHER_HOOK}{ ${CHAINED} } { ${CHAINED} }`,
    `if ($ENV{A}) { ${OTHER_HOOK} } else { ${OTHER_HOOK} }`,
    `sub first { 1 } $export_auth_hook = \\&first; $export_auth_hook = sub { first(@_) && 1 };`,
  ])('loses nothing in %j', (text) => expect(findings(text)).toEqual([]));
});

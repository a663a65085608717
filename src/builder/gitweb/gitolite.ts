// Perl that asks gitolite whether the visitor may read a repository.
import { quote } from '../../checker/perl-text.ts';
import type { FilePlan } from '../plan.ts';
import { indent, toText } from '../text.ts';

function environment({ paths }: FilePlan): string[] {
  const programs = paths['gitolite-programs'];
  return [
    `local $ENV{HOME} = ${quote(paths['gitolite-home'])};`,
    `local $ENV{GL_BINDIR} = ${quote(programs)};`,
    `local $ENV{GL_LIBDIR} = ${quote(`${programs}/lib`)};`,
    'local $ENV{GL_USER} = $ENV{REMOTE_USER} or return 0;',
    'local @INC = ($ENV{GL_LIBDIR}, @INC);',
    "local ($_, @SIG{'__WARN__', '__DIE__'});    # gitolite would take these over",
    'require Gitolite::Easy;',
    'return Gitolite::Easy::can_read($name);',
  ];
}

const NOT_NESTED = String.raw`return 0 if $name =~ m{\.git/};    # a directory inside another repository`;

export function gitoliteHook(plan: FilePlan): string[] {
  return [
    '# Ask gitolite about each repository. A later hook must call this one too, or it is lost.',
    'my $earlier_hook = $export_auth_hook;',
    'our $export_auth_hook = sub {',
    ...indent(
      'return 0 if $earlier_hook && !$earlier_hook->(@_);',
      String.raw`my ($name) = $_[0] =~ m{\A\Q$projectroot\E/(\w[\w./+-]*)\.git\z} or return 0;`,
      NOT_NESTED,
      '',
      environment(plan),
    ),
    '};',
  ];
}

/** A CGI script to stand in front of git-http-backend, which knows nothing of gitolite. */
export function gitoliteCloneScript(plan: FilePlan): string {
  return toText(
    '#!/usr/bin/perl',
    '# Hands a clone or fetch to git-http-backend, if gitolite lets this user read the repository.',
    'use strict;',
    'use warnings;',
    '',
    'sub may_read {',
    indent(
      String.raw`my ($name) = ($ENV{PATH_INFO} // "") =~ m{\A/(\w[\w./+-]*)\.git/(?:info/refs|git-upload-pack)\z}`,
      '    or return 0;',
      NOT_NESTED,
      String.raw`return 0 if $name =~ m{/\.|//};`,
      '',
      environment(plan),
    ),
    '}',
    '',
    `exec { ${quote(plan.paths.backend)} } 'git-http-backend' if may_read();`,
    String.raw`print "Status: 404 Not Found\r\nContent-Type: text/plain\r\n\r\nNo such project\n";`,
  );
}

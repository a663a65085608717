// The causes under /errors/ that the doctor does not name by their own anchor.

/** A cause that is a symptom of another, or the same fault on a second page. */
export const NAMED_AS: Record<string, string[]> = {
  'no-such-projects-found#the-path-of-git-is-wrong': ['cannot-run-git#the-path-of-git-is-wrong'],
  'end-of-script-output#perl-lacks-a-module': [
    'missing-perl-module#the-cgi-module-is-not-installed',
  ],
  'instaweb-blank-page#perl-lacks-a-module': [
    'missing-perl-module#the-cgi-module-is-not-installed',
  ],
  'instaweb-blank-page#the-script-cannot-start': [
    'end-of-script-output#the-first-line-names-no-perl',
  ],
  'nginx-bad-gateway#the-script-dies-at-once': [
    'missing-perl-module#the-cgi-module-is-not-installed',
    'end-of-script-output#the-first-line-names-no-perl',
  ],
  'mod-perl#the-configuration-has-an-error': ['configuration-syntax#a-semicolon-is-missing'],
  'perl-warnings#the-configuration-failed': ['configuration-syntax#a-semicolon-is-missing'],
  'perl-warnings#head-has-no-commit': ['reading-tree-failed#head-names-a-missing-branch'],
};

/** docs/doctor.md says why. */
export const UNSEEN = [
  'cannot-run-git#the-server-is-at-a-limit',
  'mod-perl#the-script-is-wrapped-in-a-subroutine',
  'perl-warnings#gitweb-itself-slips',
  'unknown-switch#a-revision-starts-with-a-hyphen',
  'unknown-switch#a-search-starts-with-a-hyphen',
];

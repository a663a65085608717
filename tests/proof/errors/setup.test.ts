// The pages on faults of the configuration, of Perl's modules and of an old script.
import { describe, expect } from 'vitest';
import { gitwebScript } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { hasChange } from '../../support/release.ts';
import { AS_MYSELF, doctorReport, type Report } from '../doctor/run-doctor.ts';
import { it, type FaultySite } from './faulty-site.ts';
import { shows, works } from './messages.ts';

const P = 'p=hello.git;';

/** The tests run every gitweb on the system's Perl, whichever its first line names. */
const onSystemPerl = () => gitwebScript().replace(/.*/, '#!/usr/bin/perl');

/** The page of a Perl error. */
function failure(site: FaultySite, perl: string, query = P) {
  site.configure(perl);
  const page = site.get(query);
  expect(page.body).toContain('500 - Internal Server Error');
  expect(page.headers.status ?? page.body).not.toMatch(/^(Status: )?500/);
  return page;
}

function worksWith(site: FaultySite, perl: string, query = P) {
  site.configure(perl);
  works(site.get(query));
}

describe.skipIf(noGitweb)('the configuration does not compile', () => {
  it('configuration-syntax#a-semicolon-is-missing', ({ site }) => {
    const mistake = site.cure.replace(';', '');
    shows(failure(site, mistake), 'syntax error at');
    expect(site.isNamed()).toContain('gitweb.conf line 3');
    shows(failure(site, mistake.replaceAll('our ', '')).stderr, 'Scalar found where');
    worksWith(site, site.cure);
  });

  it('configuration-syntax#a-quote-or-bracket-is-not-closed', ({ site }) => {
    shows(failure(site, 'our $site_name = "Git;'), "Can't find string terminator");
    shows(failure(site, 'if (1) {'), 'Missing right curly');
    site.isNamed();
    worksWith(site, 'if (1) { our $site_name = "Git"; }');
  });

  it('configuration-syntax#the-quotes-are-typographic', ({ site }) => {
    shows(failure(site, 'our $site_name = “Git”;'), 'Unrecognized character');
    site.isNamed();
    worksWith(site, 'our $site_name = "Git";');
  });

  it('configuration-syntax#a-name-is-not-declared', ({ site }) => {
    shows(failure(site, site.cure.replace('our ', '')), 'Global symbol');
    shows(failure(site, site.cure.replaceAll("'", '"')), 'Global symbol');
    expect(site.isNamed()).toContain('Global symbol "@example"');
    worksWith(site, site.cure);
  });
});

describe.skipIf(noGitweb)('a value is of the wrong kind', () => {
  it('configuration-value#a-default-is-not-a-list', ({ site }) => {
    const page = failure(site, "$feature{'snapshot'}{'default'} = 'zip';");
    shows(page, 'Can\'t use string ("…") as an ARRAY');
    expect(site.isNamed()).toContain('snapshot');
    expect(site.shell('perl -c /etc/gitweb.conf')).toContain('syntax OK');
    worksWith(site, site.cure);
  });

  it('configuration-value#the-whole-feature-was-replaced', ({ site }) => {
    shows(failure(site, "$feature{'snapshot'} = 1;"), 'Can\'t use string ("…") as a HASH');
    shows(failure(site, `$feature{'snapshot'} = ['zip'];\n${site.cure}`), 'Not a HASH reference');
    site.isNamed();
    worksWith(site, site.cure);
  });

  it('configuration-value#the-hook-is-not-code', ({ site }) => {
    const page = failure(site, 'our $export_auth_hook = "/srv/hook";');
    shows(page, "Can't use string (…) as a subroutine");
    site.isNamed();
    site.write('/srv/git/hello.git/git-daemon-export-ok', '');
    worksWith(site, site.cure);
  });

  it('configuration-value#the-encoding-is-unknown', ({ site }) => {
    const query = `${P}a=blob;f=old.txt`;
    site.commit('hello.git', { files: { 'old.txt': Buffer.from('café\n', 'latin1') } });
    shows(failure(site, 'our $fallback_encoding = "ansi";', query), 'Unknown encoding');
    works(site.get(P));
    site.isNamed();
    site.fix();
    works(site.get(query), 'café');
  });

  it('invalid-ref#the-site-has-a-bad-name', ({ site }) => {
    for (const name of ['sandbox/*', 'sandbox wip', 'sandbox/']) {
      site.configure(`$feature{'extra-branch-refs'}{'default'} = ['${name}'];`);
      shows(site.get(), 'Invalid ref');
    }
    expect(site.isNamed()).toContain('sandbox/');
    site.fix();
    works(site.get());
  });

  it('invalid-ref#the-repository-has-a-bad-name', ({ site }) => {
    site.configure("$feature{'extra-branch-refs'}{'override'} = 1;");
    site.git('hello.git', ['config', 'gitweb.extraBranchRefs', 'sandbox/*']);
    shows(site.get(P), 'Invalid ref');
    works(site.get());
    expect(site.isNamed()).toContain('hello.git');
    site.fix();
    works(site.get(P));
  });

  it('wide-character#an-address-cannot-be-hashed', ({ site }) => {
    const commitBy = (address: string) =>
      site.git('hello.git', ['commit', '--allow-empty', '--message=Empty'], {
        GIT_AUTHOR_EMAIL: address,
        GIT_WORK_TREE: site.path('/checkouts/hello.git'),
      });
    const gravatar = "$feature{'avatar'}{'default'} = ['gravatar'];";
    commitBy('rené@example.org');
    worksWith(site, gravatar);
    commitBy('山田@example.org');
    shows(failure(site, gravatar), 'Wide character');
    site.isNamed();
    expect(site.diagnose()).toContain('山田@example.org');
    site.fix();
    works(site.get(P));
  });
});

describe.skipIf(noGitweb)('a system error is left over', () => {
  /** Where the fault does no harm yet, the doctor has a note in place of a problem. */
  const asProblems = (report: Report, pattern: RegExp) => ({
    ...report,
    problems: [...report.problems, ...report.notes.filter(({ message }) => pattern.test(message))],
  });
  const stops = () => hasChange('env:GITWEB_CONFIG', '2.44.0');

  it('configuration-not-loaded#the-configuration-looked-for-a-missing-file', ({ site }) => {
    site.configure('require HTML::Entities;');
    expect(site.get().body.includes('No such file or directory at')).toBe(stops());
    site.configure('do "/etc/gitweb/local.conf" if -e "/etc/gitweb/local.conf";');
    if (stops()) shows(site.get(), 'No such file or directory at');
    else works(site.get());
    if (stops()) site.isNamed();
    else site.isNamedBy(() => asProblems(site.doctor(), /From Git 2.44/));
    site.fix();
    works(site.get());
  });

  it('configuration-not-loaded#the-file-is-unreadable', ({ site }) => {
    site.chmod('/etc/gitweb.conf', 0);
    if (stops()) shows(site.getAsServer(), 'Permission denied at');
    else shows(site.getAsServer(), 'No projects found');
    site.isNamed();
    site.fix();
    works(site.getAsServer(), 'hello.git');
  });

  it('configuration-not-loaded#the-file-is-named-without-a-path', ({ site }) => {
    const file = site.write('/gitweb_config.perl', site.localize('our $projectroot = "/srv/git";'));
    const page = site.request({ env: { GITWEB_CONFIG: undefined } });
    shows(page.stderr, 'do "gitweb_config.perl" failed');
    if (stops()) shows(page, 'No such file or directory at');
    else shows(page, 'No projects found');
    site.isNamedBy(() =>
      doctorReport(['--script', site.write('/gitweb.cgi', onSystemPerl(), 0o755), ...AS_MYSELF]),
    );
    works(site.request({ env: { GITWEB_CONFIG: file } }), 'hello.git');
  });

  it('configuration-not-loaded#the-file-is-missing', ({ site }) => {
    const system = site.write('/system.conf', site.localize('our $projectroot = "/srv/git";'));
    const env = { GITWEB_CONFIG: site.path('/mistyped.conf'), GITWEB_CONFIG_SYSTEM: system };
    expect(site.request({ env })).toMatchObject({ status: 200, stderr: '' });
    site.isNamedBy(() => site.doctor(['--config', env.GITWEB_CONFIG], { env }));

    site.shell('mv /etc/gitweb.conf /etc/gitweb.conf.rpmsave');
    shows(site.get(), 'No projects found');
    expect(site.isNamed()).toContain('gitweb.conf.rpmsave');
    site.fix();
    works(site.get(), 'hello.git');
  });

  it('configuration-not-loaded#a-setting-is-declared-with-my', ({ site }) => {
    site.configure('my $export_ok = "ok";');
    works(site.get(), 'hello.git');
    expect(site.isNamed()).toContain('$export_ok');
    site.configure('our $export_ok = "ok";');
    shows(site.get(), 'No projects found');
  });
});

describe.skipIf(noGitweb)('the configuration does not end well', () => {
  it('configuration-stops#it-dies', ({ site }) => {
    const { body } = failure(site, '$! = 0; die "No list";');
    expect(body).toMatch(/No list at .*gitweb.conf line 2/);
    expect(site.isNamed()).toMatch(/No list at .*gitweb.conf line 2/);
  });

  it('configuration-stops#it-needs-a-module', ({ site }) => {
    const { body } = failure(site, 'use Absent::Module;');
    if (!hasChange('env:GITWEB_CONFIG', '2.44.0'))
      expect(body).toContain('locate Absent/Module.pm');
    else expect(body).toContain('No such file or directory');
    expect(site.isNamed()).toContain('Absent/Module.pm');
  });

  it('configuration-stops#it-exits', ({ site }) => {
    site.configure('exit;');
    expect(site.get().body).toBe('');
    expect(site.isNamed()).toContain('gitweb.conf exits');
    worksWith(site, 'return 1; die;');
  });

  it('configuration-stops#it-hangs', ({ site }) => {
    site.configure('sleep 1 while 1;');
    const run = 'GITWEB_CONFIG=/etc/gitweb.conf timeout 2 perl /usr/share/gitweb/gitweb.cgi';
    expect(site.shell(`${run}; echo $?`)).toBe('124\n');
    expect(site.isNamed('--timeout', '4')).toContain('gitweb.conf hangs');
  });
});

describe.skipIf(noGitweb)('a module is missing', () => {
  /** Perl looks for the module in an empty folder, as if it were not installed. */
  function without(site: FaultySite, file: string, options = '') {
    site.write(
      '/lib/Without.pm',
      `*CORE::GLOBAL::require = sub {
        local @INC = ("${site.path('/lib')}") if $_[0] eq "${file}";
        CORE::require($_[0]);
      }; 1;`,
    );
    const env = { PERL5LIB: site.path('/lib'), PERL5OPT: '-MWithout' };
    const run = 'GITWEB_CONFIG=/etc/gitweb.conf perl /usr/share/gitweb/gitweb.cgi';
    const script = site.write(`/srv/gitweb.${options ? 'fcgi' : 'cgi'}`, onSystemPerl(), 0o755);
    if (options || file !== 'CGI/Fast.pm') {
      const message = site.isNamedBy(() => site.doctor(['--script', script], { env }));
      expect(message).toContain(file.replace('/', '::').replace('.pm', ''));
    }
    return site.shell(`${run} ${options}`, env);
  }

  it('missing-perl-module#the-cgi-module-is-not-installed', ({ site }) => {
    const output = without(site, 'CGI.pm');
    shows(output, "Can't locate CGI.pm");
    shows(output, 'BEGIN failed');
    expect(output).not.toContain('Content-');
    works(site.getAsServer());
  });

  it('missing-perl-module#part-of-perl-is-not-installed', ({ site }) => {
    shows(without(site, 'filetest.pm'), "Can't locate filetest.pm");
  });

  it('missing-perl-module#the-fastcgi-module-is-not-installed', ({ site }) => {
    shows(without(site, 'CGI/Fast.pm', '--fastcgi'), "Can't locate CGI/Fast.pm");
    expect(without(site, 'CGI/Fast.pm')).toContain('Status: 200 OK');
  });
});

// No release that old can be installed, so each old usage is put into a copy of this one.
describe.skipIf(noGitweb)('an old script', () => {
  it('old-script#the-script-is-an-old-copy', ({ site }) => {
    const COPY = '/srv/www/gitweb.cgi';
    const copyWith = (code: string) => {
      const script = onSystemPerl().replace(/^our \$version = .*/m, 'our $version = "1.5.6";');
      site.write(
        COPY,
        script.replace('sub dispatch {', () => `sub dispatch { ${code};`),
        0o755,
      );
      return site.getAsServer(P, COPY);
    };
    shows(copyWith('my @all = $::cgi->param("opt")'), 'CGI::param called');
    shows(copyWith('$::cgi->startform'), "Can't locate object method");
    shows(copyWith('defined @ARGV'), "Can't use 'defined");
    site.isNamed('--script', site.path(COPY));
    expect(site.diagnose()).toMatch(/www\/gitweb.cgi:.*"1\.5\.6";\n.*"2\./);
    site.fix();
    works(site.getAsServer(P, COPY));
  });
});

// What makes the doctor safe to run on a server that you do not know.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { gitwebScript } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { it, REPOSITORY, type FaultySite } from '../errors/faulty-site.ts';
import { doctorReport, runDoctor } from './run-doctor.ts';

const isRoot = process.getuid?.() === 0;

/** A site that any user can reach, whose configuration notes who loads it. */
function watched(site: FaultySite) {
  site.chmod('/', 0o755);
  const log = site.write('/loaded', '');
  site.chmod('/loaded', 0o666);
  site.configure(`our $GIT = "/usr/bin/git";
    open my $log, ">>", "${log}"; print $log "$< $> $( $)\\n"; close $log; $! = 0;`);
  const script = site.write('/gitweb.cgi', gitwebScript().replace(/.*/, '#!/usr/bin/perl'), 0o755);
  return {
    flags: ['--script', script, '--config', site.path('/etc/gitweb.conf')],
    ids: () => new Set(readFileSync(log, 'utf8').match(/\d+/g)),
  };
}

describe.skipIf(noGitweb || !isRoot)('the doctor, started as root', () => {
  it('loads the configuration only as the user, with none of root’s groups', ({ site }) => {
    const { flags, ids } = watched(site);
    const through = ['setpriv', '--groups=0,4'];
    const report = doctorReport([...flags, '--user', 'nobody'], { through });
    expect(report).toMatchObject({ user: 'nobody', problems: [] });
    expect(ids()).toEqual(new Set(['65534']));
  });

  it('asks for --user, and loads nothing, when it cannot tell', ({ site }) => {
    const { flags, ids } = watched(site);
    const asRoot = site.write('/apache.conf', `User root\nScriptAlias /git ${flags[1]}\n`);
    for (const more of [[], ['--server-config', asRoot]]) {
      const { status, stdout, stderr } = runDoctor([...flags, ...more]);
      expect([status, stdout]).toEqual([2, '']);
      expect(stderr).toContain('--user');
    }
    expect(ids().size).toBe(0);
  });

  it('sees the repositories behind a folder that the user cannot enter', ({ site }) => {
    const { flags } = watched(site);
    site.repository('team/tool.git');
    site.chmod('/srv/git/team', 0o700);
    const { repositories, problems } = doctorReport([...flags, '--user', 'nobody']);
    expect(repositories[1]).toMatchObject({ name: 'team/tool.git', listed: false, opens: false });
    expect(problems[0]?.message).toContain('/srv/git/team has mode 0700');
  });

  it('says that permissions may differ, once it is not root', ({ site }) => {
    const { flags } = watched(site);
    const copy = site.write('/doctor.pl', readFileSync('public/gitweb-doctor.pl'));
    const { stdout } = spawnSync('perl', [copy, ...flags, '--user', 'daemon'], { uid: 65534 });
    expect(String(stdout)).toContain('runs as daemon and the doctor as nobody, so permissions may');
  });

  it('notes repositories that the user may write', ({ site }) => {
    const { flags } = watched(site);
    const notes = () => JSON.stringify(doctorReport([...flags, '--user', 'nobody']).notes);
    expect(notes()).not.toContain('may write');
    site.chmod(REPOSITORY, 0o777);
    expect(notes()).toContain('nobody may write to 1 of the repositories');
  });
});

describe.skipIf(noGitweb)('the doctor', () => {
  it('changes no file', ({ site }) => {
    const state = () => execFileSync('find', [site.root, '-printf', '%p %m %s %T@\n']).toString();
    const before = state();
    expect(site.doctor(['hello.git']).problems).toEqual([]);
    expect(state()).toBe(before);
  });

  it('never hands git a value that starts with a dash', ({ site }) => {
    const calls = site.write('/calls', '');
    site.configure(`our $GIT = "${site.program('spy', `echo "$*" >> ${calls}; exec git "$@"`)}";`);
    expect(site.doctor().notes[0]?.message).toContain('No guard');
    expect(readFileSync(calls, 'utf8')).toMatch(/^(?![^]*doctor\b)[^]*rev-list/);
    const refused = runDoctor([...site.flags, '--query', 'p=hello.git;a=log;h=%2Dx']);
    expect(refused).toMatchObject({ status: 2, stdout: '' });
  });

  it('stops what a hanging configuration has started', async ({ site }) => {
    site.configure(
      `$SIG{TERM} = "IGNORE"; system "echo \\$\\$ > ${site.path('/pid')}; exec sleep 300";`,
    );
    expect(site.doctor(['--timeout', '4']).problems[0]?.message).toContain('hangs');
    const status = `/proc/${readFileSync(site.path('/pid'), 'utf8').trim()}/status`;
    const state = () => (existsSync(status) ? readFileSync(status, 'utf8') : 'zombie');
    await expect.poll(state, { timeout: 30_000 }).toContain('zombie');
  });

  it('names the repository at which a hook hangs', ({ site }) => {
    site.configure('our $export_auth_hook = sub { sleep 1 while 1 };');
    expect(site.doctor(['--timeout', '3']).problems[0]?.message).toMatch(/hangs .*hello\.git/);
  });

  it('prints no control character, and quotes names in commands', ({ site }) => {
    const name = "a\u001b[2J\n\u009b\u202e'$(b) é.git";
    site.repository(name);
    site.write(`/srv/git/${name}/HEAD`, 'ref: refs/heads/absent\n');
    site.configure('our $site_name = "\\e]0;title\\a\\xff";');
    for (const flags of [[], ['--json']])
      expect(runDoctor([...site.flags, ...flags]).stdout).toMatch(/^[\P{C}\n]+$/u);
    const { repositories, problems } = site.doctor();
    expect(repositories[0]?.name).toBe(name);
    expect(problems[0]?.fix).toContain(String.raw`\x{202E}'\''$(b) é.git' symbolic-ref`);
  });

  it('leaves out every name and path with --redact', ({ site }) => {
    site.repository('secret.git');
    site.write('/srv/git/secret.git/HEAD', 'ref: refs/heads/secret\n');
    site.write('/srv/git/secret.git/README.html', '<secret>');
    const included = site.write('/secret.conf', 'die "secret";');
    site.configure(`do "${included}"; $! = 0; our $site_name = "secret"; our $secret = 1;
      $feature{secret}{default} = ["secret"]; $highlight_ext{secret} = "secret";`);
    for (const flags of [[], ['--json'], ['secret']]) {
      expect(runDoctor([...site.flags, ...flags]).stdout).toContain('secret');
      const { stdout, stderr } = runDoctor([...site.flags, ...flags, '--redact']);
      expect(stdout + stderr).not.toMatch(/secret|hello|gitweb-proof|\/usr\//);
      expect(stdout).toContain('/errors/configuration-stops/#it-dies');
    }
  });

  it('refuses wrong usage and files that are not what their flag says', ({ site }) => {
    const text = site.write('/notes.txt', 'Some notes\n');
    for (const [status, ...args] of [
      ['2', '--absent'],
      ['2', 'one', 'two'],
      ['2', '--user', 'no such user'],
      ['1', '--script', text],
      ['1', '--script', site.path('/absent')],
      ['1', '--server-config', text],
    ]) {
      const result = runDoctor([...site.flags, ...args]);
      expect(result, args.join(' ')).toMatchObject({ status: Number(status), stdout: '' });
      expect(result.stderr).toMatch(/^gitweb-doctor: (?!.* line \d)/m);
    }
  });
});

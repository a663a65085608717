// What the doctor says is in effect, against what gitweb does.
import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCollection } from '../../../src/reference/read-collection.ts';
import { itemAnchor } from '../../../src/urls/anchors.ts';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { listedProjects } from '../../support/project-list.ts';
import { RELEASE } from '../../support/release.ts';
import { it, type FaultySite } from '../errors/faulty-site.ts';
import { causeAnchor, ERROR_PAGES } from '../errors/messages.ts';
import { NAMED_AS, UNSEEN } from './causes.ts';
import { DOCTOR } from './run-doctor.ts';

const anchorsOf = (body: string) =>
  [...body.matchAll(/^#+ (.+)/gm)].map(([, heading = '']) => causeAnchor(heading));
const itemsOf = (body: string) =>
  [...body.matchAll(/^- \*\*(.+?)\*\*/gm)].map(([, lead = '']) => itemAnchor(lead));

describe('the findings', () => {
  const [code = '', catalogue = ''] = readFileSync(DOCTOR, 'utf8').split('\n__DATA__\n');
  const entries = [...catalogue.matchAll(/^(\S+) (?:problem|choice|note) (\S+)\n.+\n.+\n$/gm)];
  const urls = entries.map(([, , url = '']) => url);

  test('each has a message and a fix, and is used', () => {
    expect(entries.length).toBe(catalogue.match(/^\S+ (problem|choice|note) \//gm)?.length);
    const composed = /^(fastcgi-)?script-(mode|folder)$|^(config|list)-(hangs|exits)$/;
    const ids = entries.map(([, id = '']) => id);
    expect(ids.filter((id) => !code.includes(`'${id}'`) && !composed.test(id))).toEqual([]);
  });

  test('each links to a page and a heading that exist', () => {
    const known = (['errors', 'guides', 'features'] as const).flatMap((name) =>
      readCollection(name).flatMap(({ slug, body }) =>
        ['', ...[...anchorsOf(body), ...itemsOf(body)].map((anchor) => `#${anchor}`)].map(
          (anchor) => `/${name}/${slug}/${anchor}`,
        ),
      ),
    );
    expect(urls.filter((url) => url !== '/errors/' && !known.includes(url))).toEqual([]);
  });

  test('the causes that none links to are those on the two lists', () => {
    const causes = ERROR_PAGES.flatMap(({ slug, body }) =>
      anchorsOf(body.split('## Causes')[1] ?? '').map((anchor) => `${slug}#${anchor}`),
    );
    const unlinked = causes.filter((id) => !urls.includes(`/errors/${id.replace('#', '/#')}`));
    expect(unlinked.sort()).toEqual([...Object.keys(NAMED_AS), ...UNSEEN].sort());
  });
});

describe.skipIf(noGitweb)('what is in effect', () => {
  it('has the files in order, and each setting with the file that set it last', ({ site }) => {
    const common = site.write('/common.conf', '$site_name = "Common"; $maxload = 5000;');
    const system = site.write('/system.conf', '$logo = "unread.png";');
    const more = site.write('/more.conf', '$feature{blame}{default} = [1]; @diff_opts = ();');
    site.configure(`do "${more}"; $site_name = "Dépôts"; $favicon = "static/git-favicon.png";
      $per_request_config = sub { $home_link_str = "Late" };`);
    const env = { GITWEB_CONFIG_COMMON: common, GITWEB_CONFIG_SYSTEM: system };
    const report = site.doctor([], { env });
    const own = site.path('/etc/gitweb.conf');
    expect(report).toMatchObject({ version: RELEASE, configFiles: [common, own, more] });
    expect(report.skippedFiles.map(({ path }) => path)).toEqual([system]);
    expect(
      Object.keys(report.values).map((id) => [id, report.values[id], report.setBy[id]]),
    ).toEqual([
      ['$home_link_str', 'Late', null],
      ['$maxload', 5000, common],
      ['$per_request_config', 'sub { ... }', own],
      ['$projectroot', site.path('/srv/git'), own],
      ['$site_name', 'Dépôts', own],
      ['@diff_opts', [], more],
      ['feature:blame', [1], more],
    ]);
  });

  it('finds the error in an included file, which gitweb ignores', ({ site }) => {
    site.configure(`do "${site.write('/more.conf', '$a = 1\n$b = 2;')}"; $! = 0;`);
    expect(site.get().body).toContain('hello.git');
    expect(site.doctor().problems[0]?.message).toMatch(/more\.conf has a syntax error/);
  });

  it.for(['my $projectroot', '$project_root'])('blames %s for an empty list', (start, { site }) => {
    site.write('/etc/gitweb.conf', `${start} = "${site.path('/srv/git')}";`);
    expect(site.doctor().problems[0]?.message).toMatch(
      /gitweb\.conf (declares .* "my"|sets \$project_root)/,
    );
  });

  it('finds a configuration that keeps the page from being printed', ({ site }) => {
    site.configure('close STDOUT;');
    expect(site.doctor().problems[0]?.message).toContain('prints no page');
  });

  it('notes lines that set nothing', ({ site }) => {
    site.configure('$sitename = "B";\n$used = "C";\n$logo = $used;');
    const notes = site.doctor().notes.filter(({ url }) => url.includes('has-no-effect'));
    expect(notes.map(({ message }) => /\$\w+/.exec(message)?.[0])).toEqual(['$sitename']);
  });
});

describe.skipIf(noGitweb)('the repositories', () => {
  const NAMES = ['bare.git', 'hello.git', 'hello/fork.git', 'shut.git', 'team/x/deep.git'];

  it.for([
    ['', {}],
    ['$export_ok = "ok";', { 'bare.git': 'marker' }],
    ['$project_maxdepth = 2;', { 'team/x/deep.git': 'depth 3' }],
    ['$export_auth_hook = sub { $_[0] !~ /bare/ };', { 'bare.git': 'hook' }],
    ['$feature{forks}{default} = [1];', { 'hello/fork.git': 'fork' }],
    ['$projects_list = "/srv/list";', { 'bare.git': 'not in the list' }],
    ['$projects_list = "/srv/list"; $strict_export = 1;', { 'bare.git': '$strict_export' }],
  ] as const)('are listed and open as in gitweb: %s', ([perl, reasons], { site }) => {
    for (const name of NAMES) {
      if (name !== 'hello.git') site.repository(name);
      if (name !== 'bare.git') site.write(`/srv/git/${name}/ok`, '');
    }
    site.write('/srv/list', NAMES.slice(1).join('\n'));
    site.chmod('/srv/git/shut.git', 0);
    site.configure(perl);
    const listed = listedProjects(site.getAsServer());
    const { repositories, problems } = site.doctor();
    const expected: Record<string, string> = { 'shut.git': 'no permission', ...reasons };
    expect(repositories).toEqual(
      NAMES.map((name) => ({
        name,
        listed: listed.includes(name),
        opens: site.getAsServer(`p=${name};a=heads`).status === 200,
        reason: expected[name] ? expect.stringContaining(expected[name]) : null,
      })),
    );
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('shut.git')]);
  });

  it('takes no unreadable repository for a problem that the list leaves out', ({ site }) => {
    site.repository('admin.git');
    site.chmod('/srv/git/admin.git', 0);
    site.configure(`$projects_list = "${site.write('/list', 'hello.git\n')}";`);
    const { problems, notes } = site.doctor();
    expect(problems).toEqual([]);
    expect(JSON.stringify(notes)).toContain('$strict_export is off');
  });

  it('names a repository that is listed but cannot open, as its name is not UTF-8', ({ site }) => {
    site.shell(String.raw`cp -r /srv/git/hello.git "/srv/git/$(printf 'caf\351').git"`);
    expect(site.getAsServer('p=caf%E9.git').status).toBe(404);
    expect(site.doctor().problems[0]?.message).toContain('is not UTF-8');
    site.shell('rm -r /srv/git/caf*');
  });

  it('starts git no more often for a repository than the project list does', ({ site }) => {
    const calls = site.path('/calls');
    site.configure(`our $GIT = "${site.program('spy', `echo "$*" >> ${calls}; exec git "$@"`)}";`);
    // The pages of the first ten are tried too.
    site.shell(`cd /srv/git; git -C hello.git pack-refs --all
      for name in a b c d e f g h i last; do cp -r hello.git $name.git; done`);
    const callsBy = (action: () => unknown) => {
      site.write('/calls', '');
      action();
      return readFileSync(calls, 'utf8').match(/last\.git/g)?.length;
    };
    expect(callsBy(() => site.doctor())).toBe(callsBy(() => site.get()));
  });

  it('lists a link to a repository under both names, as gitweb does', ({ site }) => {
    symlinkSync('hello.git', site.path('/srv/git/link.git'));
    const { repositories, problems } = site.doctor();
    const listed = repositories.filter(({ listed }) => listed).map(({ name }) => name);
    expect(listed).toEqual(listedProjects(site.get()));
    expect(problems).toEqual([]);
  });
});

describe.skipIf(noGitweb)('the guard against a leading dash', () => {
  const gaps = (site: FaultySite, perl: string) => {
    site.configure(perl);
    const note = site.doctor().notes.find(({ url }) => url.includes('start-with-a-dash'));
    return note && /\((.*)\)/.exec(note.message)?.[1];
  };
  const BY_REFNAME = `our $stock //= \\&is_valid_refname;
    *is_valid_refname = sub { $_[0] !~ /^-/ && $stock->(@_) };`;

  it('is found in each form that the site has given', ({ site }) => {
    for (const perl of [
      guideBlock('security', 'Refuse values that start with a dash', 'perl'),
      `${BY_REFNAME} $feature{grep}{default} = [0];`,
      `our $export_auth_hook = sub {
        !grep { defined && /^-/ } @input_params{qw(hash hash_base hash_parent hash_parent_base searchtext)} };`,
    ])
      expect(gaps(site, perl)).toBeUndefined();
  });

  it('is missed where it is absent, or covers only a part', ({ site }) => {
    expect(gaps(site, '')).toBe('h, hb, hp, hpb, s');
    expect(gaps(site, BY_REFNAME)).toBe('s');
  });
});

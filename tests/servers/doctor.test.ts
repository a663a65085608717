// The doctor on servers that run, given no more than the server's main file.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { doctorReport, runDoctor } from '../proof/doctor/run-doctor.ts';
import { it } from '../proof/errors/faulty-site.ts';
import type { Sandbox } from '../support/gitweb.ts';
import { cannotRun, createHost, startBuilt } from './builder/built-server.ts';
import { everyPair, extrasOf } from './builder/combinations.ts';
import { guideBlock, insideHost } from './guide-blocks.ts';
import { runsAsAnotherUser, serve } from './web-server.ts';

const flagsFor = ({ run }: { run: string }) => ['--server-config', `${run}/main.conf`];

describe.skipIf(cannotRun)('the doctor finds no problem on what the builder writes', () => {
  let sandbox: Sandbox;
  beforeAll(() => void (sandbox = createHost()));
  afterAll(() => sandbox.remove());

  test.each(
    everyPair(17).map((one) => [Object.values(one).filter(Boolean).join(' '), one] as const),
  )('%s', async (_, one) => {
    const { server, scheme, base = '', access } = one;
    const url = `${scheme}://localhost:PORT${base}`;
    const site = await startBuilt(sandbox, { server, url, access, with: extrasOf(one).join() });
    const report = doctorReport(flagsFor(site));
    expect(report).toMatchObject({ problems: [], otherSites: [] });
    expect(report.configFiles).toContain(`${site.etc}/gitweb.conf`);
    if (access === 'gitolite') {
      const asAlice = doctorReport([...flagsFor(site), '--visitor', 'alice']);
      expect(asAlice).toMatchObject({ problems: [], notes: [] });
      expect(asAlice.repositories.filter(({ listed }) => listed)[0]?.name).toBe('hello.git');
    } else expect(report.notes).toEqual([]);
  });
});

describe.skipIf(cannotRun)('the doctor and the guides', () => {
  const own = (name: string) => guideBlock(name, 'On its own host name', name);

  it.for(['apache', 'nginx', 'lighttpd', 'caddy'] as const)(
    'finds no problem on %s, with clones over HTTP',
    async (name, { site }) => {
      const heading = { apache: 'Apache', caddy: 'Caddy' }[name as string] ?? name;
      const text = insideHost(own(name), guideBlock('browse-and-clone', heading, name));
      const server = await serve(site, name, text, 'our $projectroot = "/srv/git";');
      const report = doctorReport(flagsFor(server));
      expect(report).toMatchObject({ problems: [], configFiles: [`${server.run}/gitweb.conf`] });
      if (!runsAsAnotherUser) return;

      const distrusting = text.replace('safe.directory', 'safe.nothing');
      const other = await serve(site, name, distrusting, 'our $projectroot = "/srv/git";');
      expect(doctorReport(flagsFor(other)).problems[0]?.url).toContain('dubious-ownership');
    },
  );

  it('finds a running server by itself', async ({ site }) => {
    const server = await serve(site, 'nginx', own('nginx'), 'our $projectroot = "/srv/git";');
    // Other tests' servers run too, so this one is picked by its file.
    const report = doctorReport(['--config', `${server.run}/gitweb.conf`]);
    expect(report).toMatchObject({ server: { kind: 'nginx', log: `${server.run}/error.log` } });
  });

  it.skipIf(!runsAsAnotherUser)('prints what its guide shows', async ({ site }) => {
    site.repository('notes.git');
    site.repository('team/tools.git');
    site.shell(
      'cd /srv/git; touch hello.git/git-daemon-export-ok team/tools.git/git-daemon-export-ok',
    );
    site.chmod('/srv/git/team', 0o750);
    const config = `our $projectroot = "/srv/git"; our $export_ok = "git-daemon-export-ok";
      $feature{blame}{default} = [1];`;
    const server = await serve(site, 'nginx', own('nginx'), config);
    const printed = runDoctor([...flagsFor(server), '--docs', 'https://docs.example.org'])
      .stdout.replaceAll(`${server.run}/gitweb.conf`, '/etc/gitweb/site.conf')
      .replace(/\S+main\.conf:\d+/, '/etc/nginx/sites-enabled/gitweb:9')
      .replace(server.run, '/var/log/nginx')
      .replaceAll(site.root, '')
      .replaceAll('nobody', 'www-data')
      .replace(/release [\d.]+/g, 'release 2.39.5');
    expect(printed).toBe(guideBlock('inherited-server', 'Run the doctor', 'text'));
  });
});

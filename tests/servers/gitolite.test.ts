// The gitolite guide, on real gitolite. It runs under a bare number as its user, so none is created.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, chmodSync, chownSync, mkdirSync } from 'node:fs';
import { readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { expectWorkingSite } from './browse.ts';
import { guideBlock, insideHost } from './guide-blocks.ts';
import { LAUNCHERS } from './launchers.ts';
import { NOBODY, runsAsAnotherUser } from './processes.ts';
import { serve, type WebServer } from './web-server.ts';

/** The web server's user is in this user's group, as `usermod` arranges in the guide. */
const GITOLITE_USER = { uid: NOBODY - 1, gid: NOBODY };

/** What sshd does for a key that gitolite knows. The host in an address stands for the user. */
const SSH = `#!/bin/sh
SSH_CONNECTION='127.0.0.1 1 127.0.0.1 22' SSH_ORIGINAL_COMMAND=$2 exec /usr/share/gitolite3/gitolite-shell "$1"
`;

const missing = lacking('gitolite', findProgram('gitolite')) || LAUNCHERS.apache.missing;

// The tests follow the guide in order, on one installation.
describe.skipIf(noGitweb || missing)('gitolite', () => {
  const sandbox = new Sandbox();
  const home = sandbox.path('/srv/gitolite');
  const block = (heading: string, language: string) => guideBlock('gitolite', heading, language);
  const rules = block('A public list', 'text');
  const publicList = block('A public list', 'perl');

  function asGitolite(commands: string) {
    const { status, stdout, stderr } = spawnSync('sh', ['-ec', sandbox.localize(commands)], {
      cwd: home,
      encoding: 'utf8',
      env: {
        PATH: '/usr/bin:/bin',
        HOME: home,
        GIT_SSH: sandbox.path('/ssh'),
        GIT_SSH_VARIANT: 'simple',
      },
      ...(runsAsAnotherUser && GITOLITE_USER),
    });
    expect(status, stdout + stderr).toBe(0);
    return stderr;
  }

  function pushRules(text: string) {
    const file = sandbox.write('/rules', `repo gitolite-admin\n RW+ = admin\n${text}`);
    return asGitolite(
      `cd admin; cp ${file} conf/gitolite.conf; git commit -qam Rules; git push -q`,
    );
  }

  const pushCommit = (name: string, message = 'Add files') =>
    asGitolite(
      `cd work; git commit -q --allow-empty -m '${message}'; git push -q alice:${name} master`,
    );

  /** Puts the guide's line for that key in place of the stock one. */
  function editRc(key: string) {
    const line = new RegExp(`^ *${key} *=>.*`, 'm');
    const rc = readFileSync(`${home}/.gitolite.rc`, 'utf8');
    const wanted = line.exec(block('Let the web server read', 'text'))![0];
    writeFileSync(`${home}/.gitolite.rc`, rc.replace(line, wanted));
  }

  const site = guideBlock('apache', 'On its own host name', 'apache');
  const start = (config: string, host = site) => serve(sandbox, 'apache', host, config);
  const listed = async (server: WebServer, headers = {}) =>
    (await server.get('/?a=project_index', headers)).body.match(/^\S+\.git/gm)?.sort();

  beforeAll(() => {
    chmodSync(sandbox.root, 0o755);
    sandbox.write('/ssh', SSH, 0o755);
    mkdirSync(home, { recursive: true });
    chmodSync(home, 0o700);
    if (runsAsAnotherUser) chownSync(home, GITOLITE_USER.uid, GITOLITE_USER.gid);
    asGitolite(`
      git config --global user.name Example; git config --global user.email author@example.org
      git config --global init.defaultBranch master
      gitolite setup -a admin; git clone -q admin:gitolite-admin admin
      git init -q work; cd work; echo Hello > README; git add README`);
  });
  afterAll(() => sandbox.remove());

  test('guide:gitolite#the-push-says-git-config-gitweb-description-not', () => {
    expect(pushRules(rules)).toContain("git config 'gitweb.description' not allowed");
    editRc('GIT_CONFIG_KEYS');
    expect(pushRules(`${rules}\n`)).not.toContain('not allowed');
    pushCommit('hello');
    pushCommit('secret');
  });

  test('guide:gitolite#a-repository-vanishes-or-looks-empty-after-a', async () => {
    const server = await start(publicList);
    const log = async () => (await server.get('/?p=hello.git;a=shortlog')).body;
    asGitolite(block('Let the web server read', 'sh'));
    expect(await log()).toContain('Add files');
    pushCommit('hello', 'Second');
    // Only root can give gitolite and the web server different users.
    if (runsAsAnotherUser) expect(await log()).not.toMatch(/Add files|Second/);

    editRc('UMASK');
    asGitolite(block('Let the web server read', 'sh'));
    pushCommit('hello', 'Third');
    expect(await log()).toContain('Third');
  });

  test('shows the public list, and guide:gitolite#gitolite-admin-git-opens-by-its-url', async () => {
    const server = await start(publicList);
    await expectWorkingSite(server, '/');
    expect(await listed(server)).toEqual(['hello.git']);
    const lax = await start(publicList.replace('strict_export = 1', 'strict_export = 0'));
    for (const hidden of ['/?p=secret.git', '/?p=gitolite-admin.git']) {
      expect((await server.get(hidden)).status).toBe(404);
      expect((await lax.get(hidden)).status).toBe(200);
    }
  });

  test('guide:gitolite#the-description-says-unnamed-repository', async () => {
    const server = await start(publicList);
    // The push that failed above left the file that `git init` writes.
    expect((await server.get('/')).body).toContain('Unnamed repository');
    asGitolite('rm repositories/hello.git/description');
    expect((await server.get('/')).body).toContain('A first project');
  });

  test('guide:gitolite#a-repository-that-you-never-granted-is-listed guide:gitolite#your-edits-to-projects-list-disappear', async () => {
    appendFileSync(`${home}/projects.list`, 'secret.git\n');
    pushRules(
      `${rules}repo all\n R = @all\nrepo owned\n RW = alice\n config gitweb.owner = Alice\n`,
    );
    expect(await listed(await start(publicList))).toEqual(['all.git', 'hello.git', 'owned.git']);
  });

  test('shows each user what gitolite lets them read', async () => {
    asGitolite(block('Access for each user', 'sh'));
    // This push rewrites the rules, which must stay readable. The last rule matches any name.
    pushRules(`${rules}repo secret.git/..*\n R = @all\n`);
    asGitolite('git init -q --bare --shared=0640 repositories/secret.git/modules/inner.git');
    const hash = createHash('sha1').update('example').digest('base64');
    sandbox.write('/etc/gitweb/htpasswd', `alice:{SHA}${hash}\nbob:{SHA}${hash}\n`);
    const as = (user: string) => ({ authorization: `Basic ${btoa(`${user}:example`)}` });
    const config = block('Access for each user', 'perl');
    const login = guideBlock('apache', 'Ask for a password', 'apache');
    const server = await start(config, insideHost(site, login));

    expect(await listed(server, as('alice')), server.log()).toEqual(['hello.git', 'secret.git']);
    expect((await server.get('/?p=secret.git', as('alice'))).body).toContain('Add files');
    expect(await listed(server, as('bob'))).toBeUndefined();
    for (const name of ['secret.git', 'secret.git/', 'secret.git/modules/inner.git']) {
      expect((await server.get(`/?p=${name}`, as('bob'))).status, name).toBe(404);
    }
    expect(await listed(await start(config))).toEqual(['hello.git']);
  });

  test.each(['before', 'after'])(
    'keeps its rules %s the security guide’s own root',
    async (order) => {
      mkdirSync(sandbox.path('/srv/public'), { recursive: true });
      for (const name of ['hello.git', 'secret.git']) {
        rmSync(sandbox.path(`/srv/public/${name}`), { force: true });
        symlinkSync(`${home}/repositories/${name}`, sandbox.path(`/srv/public/${name}`));
      }
      const rules = block('Access for each user', 'perl');
      const ownRoot = guideBlock('security', 'Publish from a root of its own', 'perl');
      const server = await start(order === 'before' ? rules + ownRoot : ownRoot + rules);
      expect((await server.get('/?p=secret.git')).status).toBe(404);
      // With gitolite's root last, no repository is a link, so the other hook refuses them all.
      expect((await server.get('/?p=hello.git')).status).toBe(order === 'before' ? 200 : 404);
      expect((await server.get('/?h=-1')).status).toBe(400);
    },
  );
});

// What each closed file looks like, and the guide's ways to keep a repository readable.
import { statSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { guideBlock } from '../../servers/guide-blocks.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { listedProjects } from '../../support/project-list.ts';
import { it, REPOSITORY, type FaultySite } from '../errors/faulty-site.ts';

const SUMMARY = 'p=hello.git';

/** Pushes a commit with a umask that shuts everyone else out. Returns the paths that it adds. */
function pushPrivately(site: FaultySite) {
  const commit = site.shell(`git clone -q ${REPOSITORY} work; cd work; umask 077
    git -c user.name=A -c user.email=a@example.org commit -q --allow-empty -m Later
    git push -q origin main; git rev-parse main`);
  const object = `objects/${commit.slice(0, 2)}/${commit.slice(2).trim()}`;
  return [object, 'refs/heads/main'].map((file) => `${REPOSITORY}/${file}`);
}

const modes = (site: FaultySite, paths: string[]) =>
  paths.map((path) => statSync(site.path(path)).mode & 0o77);

describe.skipIf(noGitweb)('guide:permissions', () => {
  /** The list and the summary while that path is closed. Another project keeps the list alive. */
  function whileClosed(site: FaultySite, path: string) {
    site.repository('other.git');
    const { mode } = statSync(site.path(path));
    site.chmod(path, 0);
    const [list, summary] = [site.getAsServer(), site.getAsServer(SUMMARY)];
    site.chmod(path, mode);
    return { list: list.body, listed: listedProjects(list), summary: summary.body };
  }

  it('needs no right to write', ({ site }) => {
    site.shell('chmod -R a-w /srv/git');
    const { body } = site.getAsServer(SUMMARY);
    site.shell('chmod -R u+w /srv/git');
    expect(body).toContain('Add files');
  });

  it('finds no projects behind a closed directory', ({ site }) => {
    expect(whileClosed(site, '/srv').list).toContain('404 - No projects found');
  });

  it('does not know a closed repository', ({ site }) => {
    const { listed, summary } = whileClosed(site, REPOSITORY);
    expect(listed).toEqual(['other.git']);
    expect(summary).toContain('404 - No such project');
  });

  it.for(['HEAD', 'refs', 'objects'])('shows no commits with %s closed', (name, { site }) => {
    const { listed, summary } = whileClosed(site, `${REPOSITORY}/${name}`);
    expect(listed).toEqual(['other.git']);
    expect(summary).toMatch(/^(?![^]*Add files)[^]*metadata_desc/);
  });

  it('lists a project whose last push is unreadable, and drops it after git gc', ({ site }) => {
    /** The list for a user who, unlike the tests' own, does not own the files. */
    function listForOthers() {
      site.shell(`find ${REPOSITORY} -depth ! -perm -o=r -exec chmod 0 {} +`);
      const list = site.getAsServer();
      const [problem] = site.doctor().problems;
      site.shell(`chmod -R u+rwX ${REPOSITORY}`);
      expect(problem?.fix).toContain('core.sharedRepository');
      return list;
    }
    site.repository('other.git');
    expect(modes(site, pushPrivately(site))).toEqual([0, 0]);
    const afterPush = listForOthers();
    expect(listedProjects(afterPush)).toEqual(['hello.git', 'other.git']);
    expect(afterPush.body).toContain('No commits');
    site.shell(`umask 077; git --git-dir=${REPOSITORY} gc --quiet`);
    expect(listedProjects(listForOthers())).toEqual(['other.git']);
  });

  it('keeps a push readable to all', ({ site }) => {
    site.shell(guideBlock('permissions', 'Keep it readable after a push', 'sh'));
    expect(modes(site, pushPrivately(site))).toEqual([0o44, 0o44]);
  });

  it("keeps a push readable to the server's group alone", ({ site }) => {
    // Only root may give a file to a group that it is not in.
    const group = process.getuid!() === 0 ? 65534 : process.getgid!();
    const commands = guideBlock('permissions', 'Open it to the web server only', 'sh');
    expect(site.shell(commands.replace('www-data', String(group)))).toBe('');
    const pushed = pushPrivately(site);
    expect(modes(site, pushed)).toEqual([0o40, 0o40]);
    expect(pushed.map((path) => statSync(site.path(path)).gid)).toEqual([group, group]);
  });
});

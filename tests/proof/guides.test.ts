// The guides' gitweb configurations and commands do what the guides say, on the real gitweb.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { guideBlock } from '../servers/guide-blocks.ts';
import { blocksOf } from '../support/entries.ts';
import { noGitweb, Sandbox, stockFile } from '../support/gitweb.ts';
import { findProgram, lacking } from '../support/programs.ts';
import { isAtLeast } from '../support/release.ts';

const FILES = {
  README: 'Hello\n',
  'main.c': 'int main(void) { return 0; }\n',
  'main.go': 'package main\n',
  'main.rs': 'fn main() {}\n',
  'main.lua': 'local x = 1\n',
  Rakefile: 'def build; end\n',
  'notes.txt': 'café\n',
  'russian.txt': Buffer.from([0xe4, 0xe0, 0x0a]),
};

let sandbox: Sandbox;

/** Gives the enclosing group a sandbox of its own, as the guides' commands change repositories. */
function withRepositories(...names: string[]) {
  beforeAll(() => {
    sandbox = new Sandbox();
    for (const name of names) sandbox.repository(name, [{ files: FILES }]);
  });
  afterAll(() => sandbox.remove());
}

const get = (config: string, query = '') => sandbox.request({ config, query });
const blob = (config: string, file: string) => get(config, `p=hello.git;a=blob;f=${file}`).body;
const listed = (config: string) => get(config, 'a=project_index').body.match(/^\S+/gm)?.sort();

function shell(commands: string) {
  execFileSync('sh', ['-ec', sandbox.localize(commands)], {
    cwd: sandbox.root,
    env: { PATH: process.env.PATH, HOME: sandbox.root, GIT_CONFIG_NOSYSTEM: '1' },
  });
}

/** Writes the blocks that name a file under /srv or /etc/gitweb/. */
function writeFilesOf(guide: string) {
  for (const { title, code } of blocksOf(`guides/${guide}`)) {
    if (title && sandbox.localize(title) !== title) sandbox.write(title, code);
  }
}

describe.skipIf(noGitweb)('guide:first-installation', () => {
  withRepositories();

  test('lists the new repository, with its description and address', () => {
    const config = guideBlock('first-installation', 'Configure gitweb', 'perl');
    expect(get(config).body).toContain('404 - No projects found');
    const commands = guideBlock('first-installation', 'Add a repository', 'sh');
    shell(isAtLeast('2.28') ? commands : commands.replace(' --initial-branch=main', ''));
    expect(listed(config)).toEqual(['hello.git']);
    const { body } = get(config, 'p=hello.git');
    expect(body).toContain('<title>Example Git');
    expect(body).toContain('A first project');
    expect(body).toContain('ssh://git.example.org/srv/git/hello.git');
  });
});

describe.skipIf(noGitweb)('guide:hiding-repositories', () => {
  const block = (heading: string, language = 'perl') =>
    guideBlock('hiding-repositories', heading, language);
  withRepositories('hello.git', 'public/editor.git', 'secret.git');
  beforeAll(() => {
    writeFilesOf('hiding-repositories');
    shell(block('Mark the public ones', 'sh'));
    shell('mkdir /srv/gitolite; cp -R /srv/git /srv/gitolite/repositories');
    sandbox.write('/srv/gitolite/projects.list', 'hello.git\n');
  });

  test.each([
    ['Mark the public ones', ['hello.git']],
    ['List the public ones', ['hello.git', 'public/editor.git']],
    ['Decide with a rule', ['public/editor.git']],
    ['With gitolite', ['hello.git']],
  ])('%s shows %j and refuses the rest', (heading, shown) => {
    expect(listed(block(heading))).toEqual(shown);
    expect(get(block(heading), `p=${shown[0]}`).status).toBe(200);
    expect(get(block(heading), 'p=secret.git').body).toContain('404 - No such project');
  });

  test('a list without $strict_export protects nothing', () => {
    const config = block('List the public ones').replace(/.*strict_export.*/, '');
    expect(listed(config)).not.toContain('secret.git');
    expect(get(config, 'p=secret.git').status).toBe(200);
  });

  test('a public repository shows the objects that it borrows', () => {
    const hash = sandbox.commit('secret.git', { files: { key: 'x' }, message: 'Private' });
    const page = () => get(block('Mark the public ones'), `p=hello.git;a=commit;h=${hash}`);
    expect(page().status).toBe(404);
    shell('echo /srv/git/secret.git/objects > /srv/git/hello.git/objects/info/alternates');
    expect(page().body).toContain('Private');
  });
});

describe.skipIf(noGitweb)('guide:clone-urls', () => {
  withRepositories('hello.git', 'other.git');
  const addresses = (config: string, project: string) =>
    [...get(config, `p=${project}`).body.matchAll(/metadata_url"><td>.*?<td>(.*?)</g)].map(
      (match) => match[1],
    );

  test('cloneurl replaces gitweb.url, which replaces the base list', () => {
    const config = guideBlock('clone-urls', 'For every project', 'perl');
    expect(addresses(config, 'hello.git')).toEqual([
      'https://git.example.org/hello.git',
      'ssh://git.example.org/srv/git/hello.git',
    ]);
    shell(guideBlock('clone-urls', 'For one project', 'sh'));
    expect(addresses(config, 'hello.git')).toEqual(['https://mirror.example.org/hello.git']);
    sandbox.write('/srv/git/hello.git/cloneurl', '\n');
    expect(addresses(config, 'hello.git')).toEqual([]);
  });

  test('double quotes lose the host, and the short SSH form gains a slash', () => {
    const config = `@git_base_url_list = ("git@example.org", 'git@example.org:');`;
    expect(addresses(config, 'other.git')).toEqual([
      'git.org/other.git',
      'git@example.org:/other.git',
    ]);
  });
});

const noHighlight = lacking('highlight', existsSync('/usr/bin/highlight'));

describe.skipIf(noGitweb || noHighlight)('guide:syntax-highlighting', () => {
  const block = (heading: string, language = 'perl') =>
    guideBlock('syntax-highlighting', heading, language);
  const config = block('Turn it on');
  withRepositories('hello.git');

  test.each(['main.c', 'main.go', 'main.rs', 'main.lua', 'Rakefile'])('colours %s', (file) => {
    expect(blob(config, file)).toContain('class="hl kw');
  });

  test('a missing program or language leaves the file empty: guide:syntax-highlighting#every-file-is-empty guide:syntax-highlighting#files-of-one-type-are-empty', () => {
    expect(blob(config, 'main.c')).toContain('class="pre"');
    expect(blob(`${config}$highlight_bin = '/absent';`, 'main.c')).not.toContain('class="pre"');
    expect(blob(`${config}$highlight_ext{'c'} = 'absent';`, 'main.c')).not.toContain('class="pre"');
  });

  test('the scheme is written and linked', () => {
    shell(block('Change the colours', 'sh'));
    expect(readFileSync(sandbox.path('/srv/www/theme/highlight.css'), 'utf8')).toContain('.hl.kwa');
    expect(get(config + block('Change the colours')).body).toMatch(
      /gitweb\.css[^]*\/theme\/highlight\.css/,
    );
  });

  test('a repository can opt out', () => {
    shell(block('Let a repository opt out', 'sh'));
    expect(blob(config, 'main.c')).toContain('class="hl ');
    expect(blob(config + block('Let a repository opt out'), 'main.c')).not.toContain('class="hl ');
  });
});

describe.skipIf(noGitweb)('guide:snapshots', () => {
  const block = (heading: string, language = 'perl') => guideBlock('snapshots', heading, language);
  const config = block('Choose the formats');
  const snapshot = (settings: string, format: string) =>
    get(settings, `p=hello.git;a=snapshot;h=main;sf=${format}`);
  const magic = (settings: string, format: string) =>
    snapshot(settings, format).bytes.toString('hex', 0, 2);
  withRepositories('hello.git');

  test('offers the listed formats and no other: guide:snapshots#403-snapshot-format-not-allowed guide:snapshots#403-unsupported-snapshot-format', () => {
    expect(magic(config, 'tgz')).toBe('1f8b');
    expect(magic(config, 'zip')).toBe('504b');
    expect(snapshot(config, 'txz').status).toBe(200);
    expect(snapshot(config, 'tbz2').body).toContain('403 - Unsupported snapshot format');
    expect(snapshot('', 'txz').body).toContain('403 - Snapshot format not allowed');
  });

  test('names a release after its tag', () => {
    sandbox.git('hello.git', ['tag', 'v1.0', 'main']);
    const query = new URL(block('Link to a release', 'text')).search.slice(1);
    const { headers, bytes } = get(config, query);
    expect(headers['content-disposition']).toContain('"hello-v1.0.tar.gz"');
    expect(String(execFileSync('tar', ['tz'], { input: bytes }))).toContain('hello-v1.0/README');
    const short = get(config, query.replace('refs/tags/', ''));
    expect(short.headers['content-disposition']).toMatch(/hello-v1\.0-[0-9a-f]+\.tar/);
  });

  test('an added format runs its compressor, and is empty without it: guide:snapshots#the-download-is-0-bytes', () => {
    expect(magic(block('Add a format'), 'tzst')).toBe(findProgram('zstd') ? '28b5' : '');
    const missing = snapshot(block('Add a format').replace("'zstd'", "'absent'"), 'tzst');
    expect([missing.status, missing.bytes.length]).toEqual([200, 0]);
  });

  test("a repository's list replaces the site's, until snapshots are turned off", () => {
    shell(block('For one repository', 'sh'));
    expect(snapshot(config, 'tgz').status).toBe(403);
    expect(snapshot(config, 'zip').status).toBe(200);
    expect(snapshot(config + block('Turn them off'), 'zip').body).toContain(
      '403 - Snapshots not allowed',
    );
  });
});

describe.skipIf(noGitweb)('guide:theme', () => {
  withRepositories('hello.git');

  test('adds its stylesheet, logo, header and footer', () => {
    writeFilesOf('theme');
    const { body } = get(guideBlock('theme', 'Configure gitweb', 'perl'));
    expect(body).toMatch(
      /gitweb\.css[^]*\/theme\/theme\.css[^]*source code[^]*\/theme\/logo\.png[^]*Send patches/,
    );
  });

  test('styles only classes that gitweb has', () => {
    const classesOf = (css: string) => css.match(/(?<=\.)[a-z_]+\d?/g) ?? [];
    const stock = stockFile('gitweb.css');
    const known = new Set(classesOf(stock));
    const used = new Set(classesOf(guideBlock('theme', 'The stylesheet', 'css')));
    // Those of highlight 3 and 4 are missing from the stock stylesheet.
    const others = ['hl', 'sng', 'pps', 'ipl', 'ppc', 'site_banner'];
    const sent = ['shortlog', 'history', 'heads', 'tree'];
    expect([...used].filter((name) => !known.has(name)).sort()).toEqual(
      [...others, ...sent].sort(),
    );
  });
});

describe.skipIf(noGitweb)('guide:public-server-load', () => {
  const guide = guideBlock('public-server-load', 'Turn off the costly pages', 'perl');
  const atLoad = (load: number) => `${guide}no warnings; *get_loadavg = sub { ${load} };\n`;
  withRepositories('hello.git');
  beforeAll(() => writeFilesOf('public-server-load'));

  test.each([
    'a=blame;f=README',
    'a=snapshot;h=main',
    'a=search;st=grep;s=Hello',
    'a=search;st=pickaxe;s=Hello',
  ])('refuses %s', (query) => {
    expect(get(atLoad(0), `p=hello.git;${query}`).status).toBe(403);
  });

  test('runs no git process for a project on the front page', () => {
    const commands = (config: string) =>
      /generating_cmd">(\d+)/.exec(get(`${config}$feature{'timed'}{'default'} = [1];`).body)?.[1];
    // One is `git --version`.
    expect(commands(atLoad(0))).toBe('1');
    expect(Number(commands(''))).toBeGreaterThan(1);
  });

  test('answers 503 under load', () => {
    expect(get(atLoad(9)).body).toContain('503 - The load average on the server is too high');
  });
});

describe.skipIf(noGitweb)('guide:troubleshooting', () => {
  const block = (heading: string, language = 'perl') =>
    guideBlock('troubleshooting', heading, language);
  withRepositories('hello.git', 'deep/er/nested.git');

  test.each([
    '$projectroot = "/srv/absent";',
    '$export_ok = "absent";',
    '$export_auth_hook = sub { 0 };',
    '$projects_list = "/etc/gitweb/absent";',
    '$projectroot = "/srv/git/deep"; $project_maxdepth = 1;',
  ])('no projects are found with %s', (config) => {
    expect(get(config).body).toContain('404 - No projects found');
  });

  test('a name without .git is no such project', () => {
    expect(get('', 'p=hello').body).toContain('404 - No such project');
  });

  test.each(['$GIT = "/absent/git";', '$projectroot = "/srv/git/hello.git";'])(
    'no such projects are found with %s',
    (config) => {
      expect(get(config).body).toContain('No such projects found');
    },
  );

  test('the static files are named from the root', () => {
    expect(get(block('The page has no styles or logo')).body.match(/"\/static\//g)).toHaveLength(4);
  });

  test('the three mistaken lines change nothing', () => {
    const page = (config: string) => get(config, 'p=hello.git').body;
    expect(page(block('A setting has no effect'))).toBe(page(''));
  });

  test('each kind of garbled text is cured', () => {
    const cure = block('Garbled characters');
    const rawType = (config: string) =>
      get(config, 'p=hello.git;a=blob_plain;f=notes.txt').headers['content-type'];
    expect(blob('', 'russian.txt')).toContain('äà');
    expect(blob(cure, 'russian.txt')).toContain('да');
    expect(rawType('')).toContain('ISO-8859-1');
    expect(rawType(cure)).toBe('text/plain; charset=utf-8');
    expect(get(cure.replace('use utf8;', '')).body).toContain('DÃ©pÃ´ts');
    expect(get(cure).body).toContain('Dépôts');
  });

  test.each([
    ['our $logo = "a"\nour $favicon = "b";', 'syntax error at'],
    ["$feature{'snapshot'}{'default'} = 1;", 'as an ARRAY ref'],
  ])('%j gives an error page', (config, message) => {
    const { body } = get(config);
    expect(body).toContain('500 - Internal Server Error');
    expect(body).toContain(message);
  });

  test('clearing $! lets a configuration end with a test for an absent file', () => {
    expect(get('if (-e "/etc/gitweb/absent") { 1 }\n$! = 0;').status).toBe(200);
  });

  test('the public address replaces the inner one', () => {
    const config = block('Links point to the wrong host, port or scheme');
    expect(get(config, 'p=hello.git;a=rss').body).toContain('<link>https://example.org/git/?p=');
    const { body } = sandbox.request({ config, pathInfo: '/hello.git' });
    expect(body).toContain('<base href="https://example.org/git/"');
    expect(body).not.toContain('gitweb.cgi');
  });

  test('pointing HEAD at a real branch brings the tree back', () => {
    sandbox.git('hello.git', ['symbolic-ref', 'HEAD', 'refs/heads/master']);
    expect(get('', 'p=hello.git;a=tree').body).toContain('404 - Reading tree failed');
    shell(block('404 - Reading tree failed, or a summary with no commits', 'sh'));
    expect(get('', 'p=hello.git;a=tree').body).toContain('README');
  });
});

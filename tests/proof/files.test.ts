// The files that gitweb reads besides its configuration, each with its entry's own example.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { blocksOf, exampleOf } from '../support/entries.ts';
import { noGitweb, Sandbox } from '../support/gitweb.ts';
import { categoryHeadings, listedProjects } from '../support/project-list.ts';

describe.skipIf(noGitweb)('files', () => {
  let sandbox: Sandbox;
  beforeEach(() => {
    sandbox = new Sandbox();
    sandbox.repository('editor.git');
  });
  afterEach(() => sandbox.remove());

  /** Writes the example's files and runs its commands. Returns its Perl. */
  function follow(slug: string) {
    const blocks = blocksOf(`files/${slug}`).filter(({ heading }) => heading === 'Example');
    for (const { language, title, code } of blocks) {
      if (title) sandbox.write(title, code);
      else if (language === 'sh') execFileSync('sh', ['-c', sandbox.localize(code)]);
    }
    return blocks.find(({ language }) => language === 'perl')?.code;
  }
  const write = (name: string, text: string) => sandbox.write(`/srv/git/editor.git/${name}`, text);
  const setKey = (key: string, value: string) => sandbox.git('editor.git', ['config', key, value]);
  const summary = (config?: string) => sandbox.request({ query: 'p=editor.git', config }).body;

  it('file:projects.list chooses the projects and their owners, but forbids none: file:projects.list#a-repository-that-is-not-listed-still-opens', () => {
    for (const name of ['tools/linter.git', 'old notes.git', 'other.git']) sandbox.repository(name);
    const config = follow('projects-list');
    expect(sandbox.request({ config, query: 'a=project_index' }).body).toMatch(
      /^editor.git Example\+Author\ntools\/linter.git Tools\+Team\nold\+notes.git .*\n$/,
    );
    const lax = `${config} $strict_export = 0;`;
    expect(sandbox.request({ config: lax, query: 'p=other.git' }).status).toBe(200);
    expect(sandbox.request({ config, query: 'p=other.git' }).status).toBe(404);
  });

  it('file:projects.list skips comments, ends a field at a space and decodes a plus: file:projects.list#the-owner-is-cut-short file:projects.list#a-repository-is-missing-with-no-error', () => {
    sandbox.repository('c++.git');
    const config = follow('projects-list');
    const index = (text: string) => {
      sandbox.write('/srv/git/projects.list', text);
      return sandbox.request({ config, query: 'a=project_index' }).body;
    };
    expect(index('# note\n\neditor.git Example Author\nc++.git A\n')).toBe('editor.git Example\n');
    expect(index('c%2B%2B.git Zoë\n')).toMatch(/^c%2B%2B.git Zo/);
    expect(index(`editor\n${sandbox.path('/srv/git/editor.git')}\n`)).toContain(
      'No projects found',
    );
  });

  it('file:indextext.html shows on the front page, whatever $prevent_xss says', () => {
    expect(sandbox.request().body).not.toContain('index_include');
    follow('indextext-html');
    expect(sandbox.request({ config: '$prevent_xss = 1;' }).body).toContain(
      `<div class="index_include">\n${exampleOf('files/indextext-html', 'html')}`,
    );
  });

  it('file:description gives its first line, as text, and beats the key even when empty: file:description#the-page-still-says-unnamed-repository file:description#the-description-is-none-or-blank', () => {
    setKey('gitweb.description', 'From the key');
    expect(summary()).toContain('Unnamed repository');
    follow('description');
    expect(summary()).toContain('<td>A small text editor</td>');
    write('description', '<b>\nsecond line');
    expect(summary()).toContain('<td>&lt;b&gt;</td>');
    write('description', '');
    expect(summary()).toContain('<td>description</td><td>none</td>');
    write('description', '\nSecond line\n');
    expect(summary()).toContain('<td>description</td><td>none</td>');
    rmSync(sandbox.path('/srv/git/editor.git/description'));
    expect(summary()).toContain('<td>From the key</td>');
  });

  it('file:README.html shows from the Git directory only, and not with $prevent_xss: file:README.html#nothing-appears', () => {
    sandbox.commit('editor.git', { files: { 'README.html': '<p>Committed</p>' } });
    expect(summary()).not.toContain('class="readme"');
    write('README.md', '<p>Misnamed</p>');
    write('README.html', '');
    expect(summary()).not.toContain('class="readme"');
    follow('readme-html');
    expect(summary()).toContain(`<div class="readme">\n${exampleOf('files/readme-html', 'html')}`);
    expect(summary('$prevent_xss = 1;')).not.toContain('class="readme"');
  });

  it('file:cloneurl replaces the other addresses; empty, it hides only the key: file:cloneurl#the-sites-usual-urls-are-gone file:cloneurl#gitweb-url-has-no-effect file:cloneurl#a-comment-shows-as-a-url', () => {
    const config = "@git_base_url_list = ('git://site.example.org');";
    const addresses = () => summary(config).match(/(?<=<td>)\w+:\/\/[^<]*/g);
    setKey('gitweb.url', 'git://key.example.org/editor.git');
    follow('cloneurl');
    expect(addresses()).toEqual(exampleOf('files/cloneurl', 'text').trim().split('\n'));
    write('cloneurl', '');
    expect(addresses()).toEqual(['git://site.example.org/editor.git']);
    write('cloneurl', '# A comment\n');
    expect(summary()).toContain('<td>URL</td><td># A comment</td>');
  });

  it('file:category gives a heading once grouping is on, and beats the key: file:category#the-list-has-no-headings file:category#gitweb-category-has-no-effect', () => {
    setKey('gitweb.category', 'From the key');
    const config = follow('category');
    expect(categoryHeadings(sandbox.request())).toEqual([]);
    expect(categoryHeadings(sandbox.request({ config }))).toEqual(['Tools']);
  });

  it('file:ctags gives labels as a file or as a directory: file:ctags#no-labels-appear file:ctags#the-log-fills-with-use-of-uninitialized-value', () => {
    const config = follow('ctags');
    expect(summary()).not.toContain('by_tag=terminal');
    expect(summary(config)).toContain('by_tag=terminal');
    rmSync(sandbox.path('/srv/git/editor.git/ctags'));
    write('ctags/empty', '');
    const { body, stderr } = sandbox.request({ config });
    expect(body).toContain('by_tag=empty');
    expect(stderr).toContain('Use of uninitialized value $val');
    write('ctags/empty', '1\n');
    expect(sandbox.request({ config }).stderr).toBe('');
  });

  it('file:git-daemon-export-ok counts only once $export_ok names it: file:git-daemon-export-ok#repositories-without-the-file-are-still-shown', () => {
    sandbox.repository('private.git');
    const config = follow('git-daemon-export-ok');
    expect(listedProjects(sandbox.request())).toEqual(['editor.git', 'private.git']);
    expect(listedProjects(sandbox.request({ config }))).toEqual(['editor.git']);
    expect(sandbox.request({ config, query: 'p=private.git' }).body).toContain('No such project');
  });

  it("file:config gives keys, which clash with those of the user's .gitconfig: file:config#the-owner-shows-as-array-0x", () => {
    sandbox.write('/.gitconfig', '[gitweb]\nowner = Everyone\n');
    expect(summary()).toContain('<td>Everyone</td>');
    write('config', `[core]\nbare = true\n${exampleOf('files/config', 'ini')}`);
    expect(summary()).toContain('<td>owner</td><td>ARRAY(0x');
    rmSync(sandbox.path('/.gitconfig'));
    expect(summary()).toContain('<td>owner</td><td>Example Author</td>');
  });

  it('file:HEAD marks a repository and chooses its branch: file:HEAD#the-summary-lists-branches-but-no-commits', () => {
    write('HEAD', 'ref: refs/heads/master\n');
    expect(summary()).not.toContain('Add files');
    expect(summary()).toContain('>main</a>');
    follow('head');
    expect(summary()).toContain('Add files');
    sandbox.write('/srv/git/plain/HEAD', '');
    expect(sandbox.request({ query: 'a=project_index' }).body).toMatch(/^plain /m);
  });

  describe('file:mime.types', () => {
    const typeOf = (file: string, config?: string) => {
      sandbox.commit('editor.git', { files: { [file]: '\0\0\0' } });
      const query = `p=editor.git;a=blob_plain;f=${file}`;
      return sandbox.request({ config, query }).headers['content-type']?.split(';')[0];
    };

    it("is the system's table, in which capitals matter", () => {
      const unknown = 'application/octet-stream';
      expect(typeOf('a.pdf')).toBe(existsSync('/etc/mime.types') ? 'application/pdf' : unknown);
      expect(typeOf('b.PDF')).toBe(unknown);
    });

    it('shares its format with $mimetypes_file, where a later line wins', () => {
      const config = follow('mime-types');
      expect(typeOf('a.SVG', config)).toBe('image/svg+xml');
      sandbox.write('/etc/gitweb/mime.types', 'a/b one\nc/d one two;\n#e/f one\n');
      expect(typeOf('a.one', config)).toBe('c/d');
      expect(typeOf('a.two', config)).toBe('application/octet-stream');
    });
  });

  it.runIf(existsSync('/proc/loadavg'))('file:/proc/loadavg gives its first number', () => {
    // The load may change between two readings, so gitweb's must match one of those around it.
    const config = `
      sub first_number { open my $file, '<', '/proc/loadavg'; (split ' ', <$file>)[0] }
      print STDERR join ' ', first_number(), get_loadavg(), first_number(); $! = 0;`;
    const [before, seen, after] = sandbox.request({ config }).stderr.split(' ').map(Number);
    expect(seen).toBeGreaterThanOrEqual(0);
    expect([before, after]).toContain(seen);
  });
});

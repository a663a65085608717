// What the variables for clone URLs, categories, safety and load do to the real gitweb.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { blocksOf, exampleOf } from '../../support/entries.ts';
import { noGitweb, Sandbox, type GitwebRequest } from '../../support/gitweb.ts';
import { pagesOfOneProcess } from '../../support/persistent.ts';
import { categoryHeadings, listedProjects } from '../../support/project-list.ts';

const RAW_BY_QUERY = { query: 'p=website.git;a=blob_plain;f=page.html' };
const RAW_BY_PATH = { pathInfo: '/website.git/HEAD:/page.html' };

describe.skipIf(noGitweb)('optional features and policies', () => {
  let sandbox: Sandbox;
  const front = (config = '') => sandbox.request({ config });
  const summary = (config = '', project = 'website.git') =>
    sandbox.request({ config, query: `p=${project}` }).body;
  const rawType = (config: string, request: GitwebRequest) =>
    sandbox
      .request({ ...request, config: `$mimetypes_file = "/srv/web.types"; ${config}` })
      .headers['content-type']?.split(';')[0];
  const cloneUrls = (config = '', project?: string) =>
    [...summary(config, project).matchAll(/metadata_url"><td>\w*<\/td><td>([^<]*)/g)].map(
      ([, url]) => url,
    );

  beforeAll(() => {
    sandbox = new Sandbox();
    const files = {
      'main.c': 'int a;',
      'page.html': '<p>Hi</p>',
      'logo.svg': '<svg/>',
      'logo.png': Buffer.of(0, 1),
    };
    sandbox.repository('website.git', [{ files }]);
    sandbox.git('website.git', ['config', 'gitweb.category', 'Web']);
    sandbox.git('website.git', ['config', 'gitweb.owner', 'Example Owner']);
    sandbox.write('/srv/git/website.git/README.html', '<p>About the website</p>');
    sandbox.repository('zoo.git');
    sandbox.write('/srv/git/zoo.git/cloneurl', 'git://example.org/zoo\n');
    sandbox.write(
      '/srv/web.types',
      'text/x-csrc c\ntext/html html\nimage/svg+xml svg\nimage/png png\n',
    );
  });
  afterAll(() => sandbox.remove());

  it('@git_base_url_list gives a clone URL for each item, unless the project has its own', () => {
    const config = exampleOf('variables/git_base_url_list');
    expect(cloneUrls()).toEqual([]);
    expect(cloneUrls(config)).toEqual([
      'https://git.example.org/website.git',
      'ssh://git@git.example.org/website.git',
    ]);
    expect(cloneUrls(config, 'zoo.git')).toEqual(['git://example.org/zoo']);
  });

  it('@git_base_url_list shows each mistake in its items: @git_base_url_list#git-example-org-comes-out-as-git-org @git_base_url_list#the-url-has-two-slashes @git_base_url_list#git-example-org-gives-git-example-org-website @git_base_url_list#the-page-shows-array-0x', () => {
    const items = `"git@example.org", 'https://example.org/', 'git@example.org:', ['a']`;
    expect(cloneUrls(`@git_base_url_list = (${items});`)).toEqual([
      'git.org/website.git',
      'https://example.org//website.git',
      'git@example.org:/website.git',
      expect.stringMatching(/^ARRAY\(0x/),
    ]);
    expect(cloneUrls("@git_base_url_list = ('git@example.org:/pub/git');")).toEqual([
      'git@example.org:/pub/git/website.git',
    ]);
  });

  it('$projects_list_group_categories adds headings, after the projects that have none', () => {
    const page = front(exampleOf('variables/projects_list_group_categories'));
    expect(categoryHeadings(front())).toEqual([]);
    expect(categoryHeadings(page)).toEqual(['Web']);
    expect(listedProjects(page)).toEqual(['zoo.git', 'website.git']);
  });

  it('$project_list_default_category heads the projects that have no category', () => {
    const config = exampleOf('variables/project_list_default_category');
    const headings = (more: string) => categoryHeadings(front(config + more));
    expect(headings('')).toEqual(['Other', 'Web']);
    expect(headings('$project_list_default_category = "";')).toEqual(['Web']);
    expect(headings('$project_list_default_category = "a<b";')).toEqual(['Web', 'a&lt;b']);
  });

  it('$prevent_xss leaves README.html out', () => {
    expect(summary()).toContain('About the website');
    expect(summary(exampleOf('variables/prevent_xss'))).not.toContain('About the website');
  });

  it.each([
    ['page.html', 'text/html inline', 'text/plain inline'],
    ['main.c', 'text/x-csrc inline', 'text/plain-csrc attachment'],
    ['logo.svg', 'image/svg+xml inline', 'image/svg+xml attachment'],
    ['logo.png', 'image/png inline', 'image/png inline'],
  ])('$prevent_xss turns raw %s from %s to %s', (file, before, after) => {
    const delivery = (config: string) => {
      const { headers } = sandbox.request({
        config: `$mimetypes_file = "/srv/web.types"; ${config}`,
        query: `p=website.git;a=blob_plain;f=${file}`,
      });
      return [headers['content-type'], headers['content-disposition']]
        .map((value) => value?.split(';')[0])
        .join(' ');
    };
    expect(delivery('')).toBe(before);
    expect(delivery(exampleOf('variables/prevent_xss'))).toBe(after);
  });

  it('$maxload refuses requests above the limit: $maxload#503-the-load-average-on-the-server-is $maxload#nearly-every-request-fails-with-0', () => {
    // A test cannot choose the machine's load, so it replaces the routine that reads it.
    const atLoad = (load: number, config = '') =>
      front(`*get_loadavg = sub { ${load} }; ${config}`);
    const config = exampleOf('variables/maxload');
    expect(atLoad(9).status).toBe(200);
    expect(atLoad(8, config).status).toBe(200);
    expect(atLoad(9, config).body).toContain('503 - The load average on the server is too high');
    expect(atLoad(0.1, '$maxload = 0;').status).toBe(503);
    expect(atLoad(999, '$maxload = undef;').status).toBe(200);
  });

  it('$maxload is compared with the real load too', () => {
    expect(front('$maxload = -1;').status).toBe(503);
  });

  it('$omit_age_column drops the column, and one run of Git for each project', () => {
    const timed = "$feature{'timed'}{'default'} = [1];";
    const before = front(timed).body;
    const after = front(timed + exampleOf('variables/omit_age_column')).body;
    const runs = (body: string) => Number(/id="generating_cmd">(\d+)/.exec(body)?.[1]);
    expect(before).toContain('Last Change');
    expect(after).not.toContain('Last Change');
    expect(runs(before) - runs(after)).toBe(2);
  });

  it('$omit_age_column lets a broken repository into the list: $omit_age_column#broken-repositories-appear-in-the-list', () => {
    sandbox.write('/srv/other/broken.git/HEAD', 'ref: refs/heads/main\n');
    const root = '$projectroot = "/srv/other";';
    expect(listedProjects(front(root))).toEqual([]);
    expect(listedProjects(front(`${root} $omit_age_column = 1;`))).toEqual(['broken.git']);
  });

  it('$omit_owner takes the owner off the list and the summary', () => {
    const config = exampleOf('variables/omit_owner');
    expect(front().body).toContain('Example Owner');
    expect(summary()).toContain('Example Owner');
    expect(front(config).body).not.toContain('Owner');
    expect(summary(config)).not.toContain('Example Owner');
  });

  it('$omit_owner makes a sort by owner warn: $omit_owner#the-error-log-fills-with-use-of-uninitialized', () => {
    expect(sandbox.request({ config: '$omit_owner = 1;', query: 'o=owner' }).stderr).toContain(
      'Use of uninitialized value in string comparison',
    );
  });

  it('$per_request_config runs a subroutine for each request, and the files once: $version#the-suffix-repeats-under-fastcgi', () => {
    const config = exampleOf('variables/per_request_config');
    const titles = (more: string) =>
      pagesOfOneProcess(sandbox, `$version .= "+"; ${more}`).map((page) => [
        /<title>([^<]*)/.exec(page)?.[1],
        /gitweb\/[^+ ]*(\+*)/.exec(page)?.[1],
      ]);
    expect(titles('')).toEqual([
      ['git.example.org Git', '+'],
      ['git.example.org Git', '++'],
    ]);
    expect(titles(config)).toEqual(Array(2).fill(['Git at git.example.org', '+']));
    expect(titles('$per_request_config = 0;')).toEqual(Array(2).fill(['git.example.org Git', '+']));
  });

  it('$per_request_config of 0 loses $home_link after the first request', () => {
    const pages = pagesOfOneProcess(sandbox, '$per_request_config = 0; $home_link = "/start";');
    expect(pages.map((page) => page.includes('href="/start"'))).toEqual([true, false]);
  });

  it('$per_request_config must set $projects_list along with $projectroot: $per_request_config#the-subroutine-changes-projectroot-but-the-list-is', () => {
    const lists = (also: string) =>
      pagesOfOneProcess(
        sandbox,
        `my @roots = ("/srv/empty", "/srv/git");
         $per_request_config = sub { $projectroot = shift @roots; ${also} };`,
      ).map((body) => listedProjects({ body }));
    sandbox.write('/srv/empty/first.git/HEAD', '');
    expect(lists('')).toEqual([[], []]);
    expect(lists('$projects_list = $projectroot;')).toEqual([[], ['website.git', 'zoo.git']]);
  });

  it('$per_request_config#a-stylesheet-or-breadcrumb-is-repeated-once-more', () => {
    const counts = (config: string) =>
      pagesOfOneProcess(sandbox, config).map((page) => page.match(/mine\.css/g)?.length);
    expect(counts('push @stylesheets, "mine.css";')).toEqual([1, 2]);
    expect(counts('@stylesheets = ("static/gitweb.css", "mine.css");')).toEqual([1, 1]);
    expect(counts('push @stylesheets, "mine.css"; $per_request_config = 0;')).toEqual([1, 1]);
  });

  it('$per_request_config#edits-have-no-effect', () => {
    const editAfterEachPage = `$post_dispatch_hook = sub {
    open my $file, '>>', $ENV{GITWEB_CONFIG}; print $file '$site_name = "Edited";' };`;
    const seesEdit = (value: string) =>
      pagesOfOneProcess(
        sandbox,
        `$per_request_config = ${value}; ${editAfterEachPage}`,
      )[1]?.includes('<title>Edited');
    expect(['1', '0', 'sub {}'].map(seesEdit)).toEqual([true, false, false]);
  });

  it('$omit_owner#the-name-is-still-public', () => {
    const config = exampleOf('variables/omit_owner');
    for (const query of ['p=website.git;a=rss', 'p=website.git;a=atom', 'a=project_index'])
      expect(sandbox.request({ config, query }).body).toMatch(/Example.Owner/);
  });

  it('$project_list_default_category#no-heading-appears', () => {
    const heading = '$project_list_default_category = "Other";';
    for (const config of [heading, `${heading} $project_list_group_categories = 1;`]) {
      const page = front(config);
      expect([categoryHeadings(page), page.stderr]).toEqual([[], '']);
    }
    expect(categoryHeadings(front(`${heading} $projects_list_group_categories = 1;`))).toContain(
      'Other',
    );
  });

  it('$projects_list_group_categories#the-list-looks-the-same $projects_list_group_categories#headings-are-in-an-odd-order-or-appear', () => {
    const categories = ['web', 'apps', 'Web'];
    const config = '$projectroot = "/srv/grouped"; $projects_list_group_categories = 1;';
    for (const index of categories.keys()) sandbox.repository(`../grouped/${index}.git`, []);
    expect(categoryHeadings(front(config))).toEqual([]);
    for (const [index, name] of categories.entries())
      sandbox.write(`/srv/grouped/${index}.git/category`, name);
    expect(categoryHeadings(front(config))).toEqual(['Web', 'apps', 'web']);
  });

  it('$prevent_xss#the-readme-has-gone-from-every-summary-page', () => {
    const page = (config: string) =>
      sandbox.request({ config, query: 'p=website.git;a=summary' }).body;
    const { code } = blocksOf('variables/prevent_xss').find(
      ({ heading }) => heading === 'Keep the readme',
    )!;
    expect(page(exampleOf('variables/prevent_xss'))).not.toContain('About the website');
    expect(page(code)).toContain('About the website');
    expect(summary(code)).not.toContain('About the website');
    for (const request of [RAW_BY_QUERY, RAW_BY_PATH, { query: `${RAW_BY_QUERY.query};a=summary` }])
      expect(rawType(code, request)).toBe('text/plain');
    // The parameter wins over the path, so this is the summary and not the file.
    for (const request of [
      { ...RAW_BY_PATH, query: 'a=summary' },
      { query: `a=summary;${RAW_BY_QUERY.query}` },
    ])
      expect(sandbox.request({ config: code, ...request }).body).toContain('id="metadata_desc"');
  });

  it('$prevent_xss#raw-html-still-runs-when-it-is-on', () => {
    const config = "$prevent_xss = ($cgi->param('a') // '') eq 'blob_plain';";
    expect(rawType(config, RAW_BY_QUERY)).toBe('text/plain');
    expect(rawType(config, RAW_BY_PATH)).toBe('text/html');
  });

  it('$prevent_xss#html-documentation-behind-a-raw-link-shows-as', () => {
    for (const request of [RAW_BY_QUERY, RAW_BY_PATH])
      expect(['', '$prevent_xss = 1;'].map((config) => rawType(config, request))).toEqual([
        'text/html',
        'text/plain',
      ]);
  });

  it('$prevent_xss#raw-source-files-download-with-an-odd-type', () => {
    const delivery = (line: string) => {
      const config = `$prevent_xss = 1; $mimetypes_file = "${sandbox.write('/c.types', line)}";`;
      const { headers } = sandbox.request({ config, query: 'p=website.git;a=blob_plain;f=main.c' });
      return `${headers['content-type']} ${headers['content-disposition']}`;
    };
    expect(delivery('text/x-csrc c\n')).toMatch(/^text\/plain-csrc;.* attachment/);
    expect(delivery('text/plain c\n')).toMatch(/^text\/plain;.* inline/);
  });
});

// What the builder refuses, and what it writes that needs no server to judge.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PATH_NAMES, PRESETS, SERVERS } from '../../src/builder/choices.ts';
import { built, fields } from '../support/builder.ts';
import { checked } from '../support/checker.ts';

const UNSAFE = [...`'"\`;$\\{}<>()#&|*?%!\n\r\t\0\u2028\u202e`];

describe('a value that cannot be written safely', () => {
  it.each(UNSAFE)('is refused at its field when it holds %j', (character) => {
    for (const url of [`https://a${character}b.example/`, `https://example.org/a${character}b/`]) {
      expect(built({ url })).toMatchObject({ refused: ['url'], files: [] });
    }
    for (const field of ['root', ...PATH_NAMES]) {
      const choices = { certificate: '/a.pem', [field]: `/srv/a${character}b` };
      expect(built(choices)).toMatchObject({ refused: [field], files: [] });
    }
    expect(built({}, { $projectroot: `/srv/a${character}b` }).refused).toEqual(['$projectroot']);
  });

  it.each([
    ...['', 'example.org', 'ftp://example.org/', 'https://a@example.org/', 'http://-a.example/'],
    ...[
      'http://example.org:0/',
      'http://example.org:70000/',
      'http://[::1]/',
      'http://a.example/../b',
    ],
  ])('refuses the URL %j', (url) => expect(built({ url }).refused).toEqual(['url']));

  it.each(['', '/', 'git', '~/git', '/srv/git ', '/srv/../git'])('refuses the root %j', (root) =>
    expect(built({ root }).refused).toEqual(['root']),
  );

  it('refuses a name with a line break, and keeps any other out of the server’s files', () => {
    expect(built({ name: 'a\nb' }).refused).toContain('name');
    const plain = built({}).files.slice(1);
    const name = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => /\w/.test(text));
    fc.assert(
      fc.property(name, (text) => void expect(built({ name: text }).files.slice(1)).toEqual(plain)),
      { seed: 3, numRuns: 30 },
    );
  });
});

it('reads ordinary spellings alike', () => {
  expect(built({ url: 'HTTPS://Git.Example.org:443//git', root: '/srv//git/' }).files).toEqual(
    built({ url: 'https://git.example.org/git/' }).files,
  );
});

it.each([
  [{ server: 'none', with: 'clone' }, {}, 'with'],
  [{ server: 'none', access: 'password' }, {}, 'access'],
  [{ access: 'gitolite' }, {}, 'root'],
  [{ server: 'iis' }, {}, 'server'],
  [{ key: '/a.key' }, {}, 'certificate'],
  [{ with: 'clone' }, { $projects_list: true }, '$projects_list'],
  [{}, { $maxload: 'high' }, '$maxload'],
  [{}, { '@extra_breadcrumbs': 'Home' }, '@extra_breadcrumbs'],
] as const)('refuses %j with %j', (choices, texts, field) => {
  expect(built(choices, texts)).toMatchObject({ refused: [field], files: [] });
});

it('refuses a setting that the reader’s Git lacks', () => {
  expect(built({}, { 'feature:email-privacy': true }, '2.30').refused).toEqual([
    'feature:email-privacy',
  ]);
});

it.each(PRESETS)('the checker has nothing to say of "$title"', ({ choices }) => {
  for (const server of Object.keys(SERVERS).slice(0, -1)) {
    const { file, warnings } = built({ ...choices, server });
    expect(checked(file('gitweb.conf'))).toMatchObject({ problems: [], notes: [] });
    expect(warnings.join()).not.toContain('unencrypted');
  }
});

it.each(fields.map(({ setting }) => setting.id))(
  '%s is written, or refused with a page to read',
  (id) => {
    const { files, refusals } = built({}, { [id]: true });
    for (const { url } of refusals) expect(url).toMatch(/^\/\w+\/./);
    if (refusals.length > 0) return;
    const { problems, outcomes } = checked(files[0]!.text);
    expect(problems).toEqual([]);
    expect(outcomes.map(({ setting }) => setting.id)).toContain(id);
  },
);

it('warns of passwords over plain HTTP, except on this machine', () => {
  const warnings = (url: string) => built({ url, access: 'password' }).warnings;
  expect(warnings('http://git.example.org/')).toEqual([expect.stringContaining('unencrypted')]);
  expect(warnings('http://localhost:8080/')).toEqual([]);
});

it('keeps a site on localhost off the network, in a container too', () => {
  const { file } = built({ url: 'http://localhost:8080/' });
  expect(file('nginx.conf').match(/listen .*/g)).toEqual(['listen 127.0.0.1:8080;']);
  expect(file('compose.yaml')).toContain('"127.0.0.1:8080:8080"');
  expect(file('Containerfile')).toContain('container-nginx.conf');
});

it('widens the policy only for what a setting loads', () => {
  const policy = (texts = {}) => /Policy "(.*)"/.exec(built({}, texts).file('nginx.conf'))![1];
  expect(policy()).not.toMatch(/script-src|example/);
  expect(
    policy({ $logo: 'https://cdn.example.org/a.png', 'feature:avatar': 'gravatar' }),
  ).toContain("img-src 'self' cdn.example.org www.gravatar.com;");
  expect(policy({ 'feature:javascript-timezone': true })).toContain("script-src 'self'");
});

it('makes a limit on depth hide what lies deeper', () => {
  expect(built({}, { $project_maxdepth: '1' }).file('gitweb.conf')).toContain('$strict_export = 1');
  expect(built({ with: 'clone' }, { $project_maxdepth: '1' }).refused).toEqual([
    '$project_maxdepth',
  ]);
});

it('refuses the setting for FastCGI at its own field, behind a server that runs plain CGI', () => {
  expect(built({}, { $per_request_config: true }).refused).toEqual(['$per_request_config']);
  expect(built({ server: 'none' }, { $per_request_config: true }).refused).toEqual([]);
});

// A placeholder is named wherever it stands, and the rest of the file is still checked.
import { describe, expect, it } from 'vitest';
import { brief, checked, valuesOf } from '../support/checker.ts';

const VALUES = [
  ['Jinja', '{{ host }}'],
  ['Jinja', `{{- site.hosts[0] | default("it's; here") | join(', ') -}}`],
  ['Jinja', `{{ '1' if on else '0' }}`],
  ['Jinja', `{{ lookup('env', 'HOST') }}`],
  ['Jinja', '{{ env }}'],
  ['ERB', '<%= @host %>'],
  ['ERB', `<%= node['git']["host"] || "#{fqdn % 2}" -%>`],
  ['EPP', '<%= $site::host %>'],
  ['Go template', '{{ .Values.host | quote }}'],
  ['Go template', '{{ getv "/git/host" }}'],
  ['Go template', '{{ $host }}'],
  ['envsubst', '${GIT_HOST}'],
  ['envsubst', '${GIT_HOST:-localhost}'],
  ['Nix', '${cfg.host}'],
  ['Nix', '${toString config.services.git.port}'],
  ['autoconf', '@GIT_HOST@'],
  ['autoconf', '@sysconfdir@'],
  ["Git's own build", '++GITWEB_HOST++'],
  ['Template Toolkit', '[% host %]'],
  ['Make', '$(HOST)'],
  ['Jinja', `{{ a | default({'b': {'c': 1}}) }}`],
  ['Python', '%(host)s'],
  ['search-and-replace', '%%PREFIX%%'],
  ['search-and-replace', '__GIT_HOST__'],
];

/** `X` is the placeholder. */
const PLACES = [
  `$site_name = "At X";`,
  `$site_name = 'X';`,
  `$site_name = qq{X};`,
  `$maxload = X;`,
  `$ENV{'GL_RC'} = 'X/.gitolite.rc';`,
  `$ENV{"X"} = 1;`,
  `$feature{'X'}{'default'} = [1];`,
  `$feature{blame}{default} = [X];`,
  `$feature{blame}{default} = X;`,
  `%highlight_ext = (X => 'sh');`,
  `@git_base_url_list = ("git://X", 'ssh://git@X');`,
  `@git_base_url_list = qw(git://X);`,
  `$site_html_head_string = <<E;\n<meta content="X">\nE`,
  `$site_html_head_string = <<'E';\n<meta content="X">\nE`,
  `$export_auth_hook = sub { $_[0] =~ m!^X/! };`,
  `use lib 'X/lib';`,
  `X`,
];

describe.each(VALUES)('%s: %s', (language, placeholder) => {
  it('in every place', () => {
    for (const place of PLACES) {
      const text = `${place.replaceAll('X', () => placeholder)}\n$logo = 'a.png';\n$favicon = ['b'];`;
      const line = place.slice(0, place.indexOf('X')).split('\n').length;
      const { problems } = checked(text);
      expect(brief(problems), text).toEqual([
        `${line} template-placeholder`,
        `${text.split('\n').length} bad-value`,
      ]);
      expect(problems[0], text).toMatchObject({
        suggest: null,
        message: expect.stringContaining(language),
      });
      const { $logo, $favicon, ...others } = valuesOf(text);
      expect([$logo, $favicon, Object.values(others).filter(Boolean)], text).toEqual([
        'a.png',
        ['b'],
        [],
      ]);
    }
  });
});

describe.each([
  ['{% if a %}', '{% else %}', '{% endif %}'],
  ['{%- for a in b -%}', '{%- else -%}', '{%- endfor -%}'],
  ['<% if @a -%>', '<% else -%>', '<% end -%>'],
  ['<%- @a.each do |b| -%>', '<%# no more %>', '<%- end -%>'],
  ['<% if $a { -%>', '<% } else { -%>', '<% } -%>'],
  ['{{- range $a := .B }}', '{{ else }}', '{{- end }}'],
  ['{{#a}}', '{{! or }}', '{{/a}}'],
])('%s … %s … %s', (open, middle, close) => {
  it.each([
    `A\n$maxload = 1;\nB\n$maxload = 2;\nC`,
    `$maxload = A1B2C;`,
    `$maxload = A 1; B 2; C`,
    `$site_name = 'A1B2C';`,
    `@diff_opts = (A'-m', B'-n', C);`,
    `@diff_opts = (\n'-l',\nA\n'-m'\nB\n'-n'\nC\n);`,
    `@diff_opts = (A'-m'A, CC);`,
    `$feature{snapshot}{default} = [A'zip', C 'tgz'];`,
    `%highlight_ext = (%highlight_ext,\nA\ngo => 'go',\nC\n);`,
    `$export_auth_hook = sub {\nA\nreturn 1;\nC\n};`,
  ])('%j', (shape) => {
    const tags = { A: open, B: middle, C: close };
    const text = `${shape.replace(/[ABC]/g, (tag) => tags[tag as 'A'])}\n$logo = 'a.png';`;
    const lines = shape.split('\n').flatMap((line, index) => (/[ABC]/.test(line) ? index + 1 : []));
    const { problems, notes } = checked(text);
    expect(brief([...problems, ...notes])).toEqual(
      lines.map((line) => `${line} template-placeholder`),
    );
    expect(Object.values(valuesOf(text)).filter(Boolean)).toEqual(['a.png']);
  });
});

const PLACEHOLDER = '1 template-placeholder';

it.each([
  [`{# It's\n$logo = "a #}\n$maxload = 1;`, [PLACEHOLDER]],
  [`<%- | String $root,\n  Integer $load = 1 | -%>\n$maxload = 1;`, [PLACEHOLDER]],
  [`\${lib.optionalString cfg.on ''\n$logo = "\${pkgs.logo}";\n''}`, [PLACEHOLDER]],
  [`$EXTRA_CONFIG\n$logo = 'a';`, [PLACEHOLDER]],
  [`$logo = "git://#{@host}";`, [PLACEHOLDER]],
  [`{{ name }} = {{ value }};`, [PLACEHOLDER]],
  ['our ${{ name }} = 1;', [PLACEHOLDER]],
  [`$feature{{{ name }}}{default} = [1];`, [PLACEHOLDER]],
  [`$projectroot = "$PROJECTROOT";`, [PLACEHOLDER]],
  [`$projectroot = '$GIT_ROOT/repos';`, [PLACEHOLDER]],
  ['$projectroot = "${projectroot}";', [PLACEHOLDER]],
  ['$projectroot = "${project_root}";', [PLACEHOLDER]],
  ['$logo = "${ASSETS}/a";\n$site_name = "$HOSTNAME";', [PLACEHOLDER, '2 template-placeholder']],
  ['$GIT = "${pkgs.git}";\n$logo = "${assets}/a";', [PLACEHOLDER, '2 template-placeholder']],
  ['$projectroot = "${PROJECTROOT}";\ndo "/etc/more.conf";', [PLACEHOLDER]],
  [`$logo = "{{ logo }}"\n$maxload = 1;`, [PLACEHOLDER, '1 syntax']],
  [`{% if a %}\n$sitename = 'x';`, [PLACEHOLDER, '2 unknown-setting']],
  [`$feature{snapshot}{default} = [{% if a %}'rar'{% endif %}];`, [PLACEHOLDER, '1 bad-value']],
])('%j', (text, expected) => expect(brief(checked(text).problems)).toEqual(expected));

it('notes an `@` that the filled-in value will follow', () => {
  expect(brief(checked(`$logo_url = "git@{{ host }}";`).notes)).toEqual(['1 array-in-string']);
});

it.each([
  `# {{ ansible_managed }}`,
  `=pod {{ a }}\n\n=cut`,
  `1; __END__ <%= a %>`,
  `$site_html_head_string = '<script>f(\`\${a.b}\`, "{{ c }}")</script>';`,
  '$projectroot = "${REPO_BASE}";\nrequire "/etc/site.rc";',
])('only notes %j', (text) => {
  const { problems, notes } = checked(text);
  expect([problems, brief(notes)[0]]).toEqual([[], PLACEHOLDER]);
});

it.each([
  'my $ROOT = "/srv"; $projectroot = "${ROOT}/git";',
  'our ($A1, $B1) = (1, 2); $site_name = "$A1 ${B1}";',
  '$site_name = "${GIT} $ENV{USER} ${\\ 1} @{[ 1 ]}";',
  '$site_name = "\\${PRICE}";',
  `$site_name = 'Paid in $USD, 100%, a%C3%A9, me@example@org';`,
  'use Site::Paths; $projectroot = "$REPO_BASE";',
  'my %a = %{{ b => 1 }}; my @c = map {{ name => $_ }} keys %a; my $d = {%a};',
  'my $a1 = sub {{ shift }}; do {{ next }} while 0;',
  'if (1) {# old\n$maxload = 1;\n#}\n}',
  '$site_html_head_string = <<__HTML__;\n<style>a{b:c}</style>\n__HTML__\n',
  '$SIG{__DIE__} = sub { __PACKAGE__ };',
])('finds none in %j', (text) => {
  const { problems, notes } = checked(text);
  expect([problems, notes.filter(({ kind }) => kind === 'template-placeholder')]).toEqual([[], []]);
});

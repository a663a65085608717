// Every message of gitweb has an entry, and every message and cause of the entries has a test.
import { globSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { codeBlocks } from '../../../src/reference/code-blocks.ts';
import { itemAnchor } from '../../../src/urls/anchors.ts';
import { gitwebScript } from '../../support/gitweb-script.ts';
import { noGitweb } from '../../support/gitweb.ts';
import { testTitles } from '../../support/test-titles.ts';
import { causeAnchor, ERROR_PAGES, messageFor, MESSAGES } from './messages.ts';

const STRING = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/** `404 No such project` for each call of die_error. A call may choose between two texts. */
function messagesIn(script: string) {
  const calls = script.matchAll(
    new RegExp(`die_error\\((?:(\\d+)|['"](\\d+)[^,]*),((?:${STRING.source}|[^"',)])*)`, 'g'),
  );
  return [...calls].flatMap(([, number, quoted, texts = '']) =>
    (texts.match(STRING) ?? [texts]).map((text) => ({
      status: number ? Number(number) : undefined,
      text: text.slice(1, -1).replace(/\$\w+/g, '…'),
      call: `${number ?? quoted} ${text}`,
    })),
  );
}

const withoutEntry = (script: string) =>
  messagesIn(script)
    .filter(
      ({ status, text }) =>
        !MESSAGES.some((known) => known.text === text && (status ?? known.status) === known.status),
    )
    .map(({ call }) => call);

describe.skipIf(noGitweb)("the messages in gitweb's script", () => {
  const script = gitwebScript();

  it('each has an entry with its status', () => {
    expect(withoutEntry(script)).toEqual([]);
  });

  it('each entry is one of them', () => {
    const texts = new Set(messagesIn(script).map(({ text }) => text));
    expect(MESSAGES.filter(({ status, text }) => status && !texts.has(text))).toEqual([]);
  });

  it("no call escapes the reading, but the one that passes on Perl's errors", () => {
    const code = script.replace(/^\s*#.*/gm, '');
    expect(code.match(/die_error\b(?!\(['"]?\d| \{|:)\S*/g)).toEqual(['die_error(undef,']);
  });

  it.each([
    'die_error(404, "No such thing");',
    'die_error(410, "No such project");',
    `die_error(404, $x ? "No such project" :\n 'No such thing');`,
    'die_error(500, $reason);',
  ])('a new one would be caught: %s', (code) => {
    expect(withoutEntry(code)).toHaveLength(1);
  });

  it('no request reaches those so marked', () => {
    const callsOf = (name: string) =>
      [...script.matchAll(new RegExp(`\\b${name}\\((.*)\\)`, 'g'))].map(([, given]) => given);
    expect(callsOf('git_blobdiff')).toEqual(["'plain'"]);
    expect(callsOf('git_feed').sort()).toEqual(["'atom'", "'rss'"]);
    for (const given of callsOf('git_commitdiff'))
      expect(given).toMatch(/^-format => '(plain|patch)'/);
    // An action is one of these keys, or else the type of an object.
    expect(script).toMatch(/sub is_valid_action \{[^}]*exists \$actions\{\$input\}/);
    for (const type of ['commit', 'tree', 'blob', 'tag'])
      expect(script).toContain(`"${type}" => \\&git_${type},`);
    expect(script.match(/^.*Hash not found/gm)).toEqual([expect.stringMatching(/^#/)]);
    expect(MESSAGES.filter(({ mark }) => mark === 'unreachable').map(({ text }) => text)).toEqual([
      'Unknown action',
      'Unknown blobdiff format',
      'Unknown commitdiff format',
      'Unknown web feed format',
      'Hash not found',
    ]);
  });
});

describe('the error pages', () => {
  const causesOf = (body: string) =>
    [...body.matchAll(/^### (.+)/gm)].map(([, heading = '']) => causeAnchor(heading));

  const startsWithDoctor = (body: string) => {
    const [first] = codeBlocks(body);
    return first?.heading === 'Find the cause' && first.code.includes('perl gitweb-doctor.pl');
  };

  it('each starts with the doctor and has causes, unless all its messages are marked', () => {
    const incomplete = ERROR_PAGES.filter(
      ({ data, body }) =>
        (!data.messages[0] || data.messages.some(({ mark }) => !mark)) &&
        !(causesOf(body)[0] && startsWithDoctor(body)),
    );
    expect(incomplete.map(({ file }) => file)).toEqual([]);
  });

  it.each(ERROR_PAGES)('each message and cause in $slug has its own anchor', ({ data, body }) => {
    const anchors = [...data.messages.map(({ text }) => itemAnchor(text)), ...causesOf(body)];
    expect(anchors).toEqual([...new Set(anchors)]);
  });

  it('each cause has a test named after it, and each such test has a cause', () => {
    const causes = ERROR_PAGES.flatMap(({ slug, body }) =>
      causesOf(body).map((anchor) => `${slug}#${anchor}`),
    );
    const tested = ['proof/errors', 'servers']
      .flatMap(testTitles)
      .flatMap(({ title }) => /^[a-z-]+#[a-z-]+/.exec(title) ?? []);
    expect([...new Set(tested)].sort()).toEqual(causes.sort());
  });

  // mistyped.test.ts and cannot-run-git.test.ts go through their pages' messages themselves.
  it('each message is looked for by a test', () => {
    const seen = new Set();
    function visit(node: ts.Node) {
      const text =
        ts.isCallExpression(node) && /^shows\(/.test(node.getText()) && node.arguments[1];
      if (text && ts.isStringLiteral(text)) seen.add(messageFor(text.text));
      node.forEachChild(visit);
    }
    for (const file of globSync(`${import.meta.dirname}/{*,../../servers/errors*}.test.ts`))
      visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
    const unseen = MESSAGES.filter(
      (message) => !seen.has(message) && !message.mark && message.slug !== 'cannot-run-git',
    );
    expect(unseen.map(({ text }) => text)).toEqual([]);
  });
});

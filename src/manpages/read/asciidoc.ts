// Reads AsciiDoc source through Asciidoctor, which may read no file itself.
import { posix } from 'node:path';
import {
  Extensions,
  Html5Converter,
  load,
  NullLogger,
  type Document,
  type Registry,
} from '@asciidoctor/core';
import { decodeHTML } from 'entities';
import { IncludeBudget, MAX_DEPTH, Refusal, TOO_DEEP } from './limits.ts';
import type { Draft, ReadInclude } from './model.ts';
import { lineComments, noticesIn, parseTitle } from './metadata.ts';
import { parseHtml } from './tree.ts';

/** Every node has this, though Asciidoctor's types do not say so. */
interface Substitutors {
  applySubs: (text: string) => Promise<string>;
}

const UNDERLINED_HEADING = /^[A-Z][A-Z ]+\n-{3,}$/m;
const CLOCK = ['doc', 'local'].flatMap((whose) =>
  ['date', 'time', 'datetime', 'year'].map((part) => whose + part),
);
const ATTRIBUTES = {
  // Git's build defines these.
  litdd: '&#45;&#45;',
  apostrophe: '&#39;',
  build_dir: '.@',
  // The same page must give the same site tomorrow. The `@` lets a page set its own.
  ...Object.fromEntries(CLOCK.map((name) => [name, '(undated)@'])),
  'toc!': '',
  'sectnums!': '',
  'showtitle!': '',
  'icons!': '',
  'source-highlighter!': '',
};

export async function readAsciidoc(source: string, readInclude: ReadInclude): Promise<Draft> {
  const gaps: string[] = [];
  const registry = gitMacros();
  answerIncludes(registry, readInclude, gaps);
  // Git writes in the older dialect, in which 'quotes' mean emphasis.
  const isOldDialect = UNDERLINED_HEADING.test(source) || source.includes('linkgit:');
  try {
    const document = await load(prepare(source), {
      safe: 'secure',
      // The page's conditions see a manpage being made, though what is made is HTML.
      backend: 'manpage',
      converter: Html5Converter,
      extension_registry: registry,
      // Remarks on style are of no use to someone who only imports a page.
      logger: new NullLogger(),
      attributes: { ...ATTRIBUTES, ...(isOldDialect && { 'compat-mode': '' }) },
    });
    const attribute = (name: string): string => String(document.getAttribute(name) ?? '');
    // Asciidoctor would write the summary as it stands, with any `<` in it.
    if (document.hasAttribute('manpurpose'))
      (document.attributes as Record<string, string>).manpurpose = await (
        document as Document & Substitutors
      ).applySubs(attribute('manpurpose'));
    const { tree } = parseHtml(String(await document.convert()));
    return {
      ...parseTitle(decodeHTML(attribute('doctitle'))),
      source: decodeHTML(attribute('mansource')) || undefined,
      body: { type: 'root', children: tree.children },
      notices: noticesIn([...lineComments(source, /\/\/(?!\/)/), ...blockComments(source)]),
      gaps,
    };
  } catch (error) {
    // Asciidoctor wraps what its extensions throw.
    const { message, cause = error } = error as Error;
    if (cause instanceof Refusal || cause instanceof RangeError) throw cause;
    throw new Refusal(`Asciidoctor cannot read it: ${message.split('\n')[0]}`);
  }
}

function blockComments(source: string): string[] {
  return source.split(/^\/{4,}$/m).filter((_part, index) => index % 2 === 1);
}

/** `linkgit:git-log[1]` becomes git-log(1), with the name in bold. It was `gitlink:` at first. */
function gitMacros(): Registry {
  const registry = Extensions.create();
  for (const name of ['linkgit', 'gitlink']) {
    registry.inlineMacro(name, function () {
      this.positionalAttributes('section');
      this.process(function (parent, target, { section }) {
        const reference = `<b>${target}</b>${typeof section === 'string' ? `(${section})` : ''}`;
        return this.createInline(parent, 'quoted', reference);
      });
    });
  }
  return registry;
}

/** Each length of marker opens a level. */
const LIST_MARKER = /^[ \t]*(\*+|\.+)[ \t]+\S/gm;
/** Older AsciiDoc let a title's underline be longer or shorter than Asciidoctor does. */
const UNDERLINED_TITLE = /^(\S+ ?\(\w+\)) *\n={3,} *$/m;
/** A block style of Git's own, which keeps line ends as a verse does. */
const GIT_SYNOPSIS = /^\[synopsis\]$/gm;
const TAG_MARK = /\b(tag|end)::(\S+?)\[\](?= |$)/;

/** What the page and each file that it includes need before Asciidoctor sees them. */
function prepare(source: string): string {
  // Asciidoctor reads each item of a list again at every level.
  const markers = new Set(Array.from(source.matchAll(LIST_MARKER), ([, marker]) => marker));
  if (markers.size > MAX_DEPTH) throw new Refusal(TOO_DEEP);
  return source
    .replace(UNDERLINED_TITLE, (lines, title: string, at: number) =>
      // Further down, the same lines may be a reference and the end of an example.
      /^(?:NAME|== )/m.test(source.slice(0, at)) ? lines : `= ${title}`,
    )
    .replace(GIT_SYNOPSIS, '[verse]');
}

/** An include that `read` cannot give is left out, and noted in `gaps`. */
function answerIncludes(registry: Registry, read: ReadInclude, gaps: string[]): void {
  const budget = new IncludeBudget();
  registry.includeProcessor(function () {
    this.handles(() => true);
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- Asciidoctor awaits it.
    this.process(async (_document, reader, target, attributes) => {
      const folder = reader.includeDepth > 0 ? posix.dirname(String(reader.path)) : '.';
      const path = posix.isAbsolute(target) ? target : posix.join(folder, target);
      const source = await read(path);
      if (source !== undefined) {
        budget.spend(source, reader.includeDepth);
        reader.pushInclude(chosenLines(prepare(source), attributes), path, path, 1, attributes);
      } else if (!('optional-option' in attributes)) {
        gaps.push(
          `The included file ${posix.basename(target)} is missing: it is not among the imported files.`,
        );
      }
    });
  });
}

/** Asciidoctor leaves `lines=` and `tags=` to whoever reads the file. */
function chosenLines(
  source: string,
  { lines, tags, tag = tags }: Record<string, string>,
): string[] {
  const all = source.replace(/\n$/, '').split('\n');
  if (lines) {
    const ranges = lines.split(/[,;]/).map((range) => range.split('..').map(Number));
    return all.filter((_line, index) =>
      ranges.some(([from = 0, to = from]) => index + 1 >= from && (index < to || to <= 0)),
    );
  }
  return tag ? taggedLines(all, tag.split(/[,;]/)) : all;
}

/** `!` excludes a tag, `*` stands for every tag that is not named, and `**` for the untagged lines too. */
function taggedLines(lines: string[], filters: string[]): string[] {
  const named = new Map(
    filters.filter(Boolean).map((filter) => [filter.replace(/^!/, ''), !filter.startsWith('!')]),
  );
  const [rest, any] = [named.get('**'), named.get('*')];
  named.delete('**');
  const [[first, takesFirst] = []] = named;
  const takesUntagged =
    rest ?? (any === undefined ? ![...named.values()].includes(true) : first === '*' && !any);
  const takesOthers = any ?? (rest === false && takesFirst === false ? true : undefined);
  const open: { name: string; isTaken: boolean }[] = [];
  return lines.filter((line) => {
    const [, mark, name = ''] = TAG_MARK.exec(line) ?? [];
    const inner = open.at(-1);
    if (!mark) return inner?.isTaken ?? takesUntagged;
    // Inside an excluded region, only a tag that is asked for by name counts.
    const isTaken = named.get(name) ?? (takesOthers && inner?.isTaken !== false);
    const at = open.findLastIndex((region) => region.name === name);
    if (mark === 'tag' && isTaken !== undefined) open.push({ name, isTaken });
    else if (mark === 'end' && at >= 0) open.splice(at, 1);
    return false;
  });
}

// Makes terms of the options and names that a page sets as paragraphs or bullets, not as a list of terms.
import type { Element, ElementContent } from 'hast';
import { append, element, hasClass, isTag } from '../../../markup/nodes.ts';
import { looksLikeName, looksLikeProse } from '../text/lines.ts';
import { plainText } from '../tree.ts';
import { inlineText, sliceInline, tidyInline } from './inline.ts';

interface Option {
  label: ElementContent[];
  definition: Element[];
  /** Otherwise it may be a sentence that starts with an option. */
  isSure: boolean;
}

/** Stands for each letter of a word in bold or italics that is no option. */
const STYLED = '§';
const OPTION = String.raw`--?(?:\[no-?\])?[\w?#@][\w+?#@-]*(?:\.\w[\w-]*)*(?:\[?=(?:"[^"]*"|\S*[^\s,:])?|\[\S*\]|${STYLED}+)?`;
const ARGUMENT = String.raw`(?: \|)? (?:[<[{]\S*[^\s,:]|(?:${STYLED}|[A-Z_]{2,}\b)(?:\S*[^\s,:])?|\.\.\.)`;
const ONE = `${OPTION}(?:${ARGUMENT})*`;
const LABEL = new RegExp(String.raw`^${ONE}(?:(?:,? (?:and|or) | ?[,/|] ?| |\n)${ONE})*`);
const AFTER_LABEL = /^(?::(?:\s+|$)| [-–—]{1,2} |\n|$| (?=\(?[A-Z][a-z ]))/;
/** Without fonts, only the colon shows that a plain word is an argument: `--indent n:`. */
const PLAIN_ONE = String.raw`${OPTION}(?: [A-Za-z][\w-]*){0,2}`;
const PLAIN_LABEL = new RegExp(`^${PLAIN_ONE}(?:(?:,| /) ${PLAIN_ONE})*(?=:$)`);
const LONGEST_LABEL = 300;
const NAME_LINE = /^(.{0,99}[^\s.:;,!?])(\n)/;
const LOOSE_NAME_LINE = /^( *[\w-]+(?=' [A-Z])|.{0,99}[^\s.:;,!?](?=\n|$))(' |\n|)/;
/** A caption, or a command with its options. */
const CAPTION = /^(?:Note|Tip|Warning|Caution|Important|Example|Table)\b|^[$#]|^[a-z]\S* -/;
/** Words in bold, italics or brackets, with no more in plain type than a remark in parentheses. */
const NAMES = new RegExp(
  String.raw`^(?!.*\(\d\w*\)$)(?:(?:[-${STYLED}[<{=]\S*|or|and|[|,]|\.{3}|\(.*\))(?: |$)){1,8}$`,
);

const looseLabels = new WeakMap<Element, Element | undefined>();

/** Whether the page did not set this label as a term. */
export function isLoose(label: Element): boolean {
  return looseLabels.has(label);
}

export function originOf(label: Element): Element | undefined {
  return looseLabels.get(label);
}

export function isOptionHeading(title: string): boolean {
  return /^--?(?:\[no-?\])?[\p{L}\d?#@]/u.test(title);
}

/** `origin` is the list item that the term was made of. */
export function looseTerm(
  label: ElementContent[],
  definition: ElementContent[],
  origin?: Element,
): Element[] {
  const term = element('dt', label);
  looseLabels.set(term, origin);
  return [term, element('dd', definition)];
}

/** Adds to the list that `blocks` ends with, if it is of that kind. */
export function addToList(blocks: ElementContent[], tagName: string, items: Element[]): void {
  const last = blocks.at(-1);
  if (isTag(last, tagName)) append(last.children, items);
  else blocks.push(element(tagName, items));
}

/** `isInside` says that the blocks are an indent's or a definition's, so that they end with its text. */
export function gatherOptions(
  blocks: ElementContent[],
  title: string,
  hasLooseLists = false,
  isInside = false,
): ElementContent[] {
  if (/^(?:name|synopsis)$/i.test(title)) return blocks;
  const isOptions = /option|flag|switch|argument|parameter/i.test(title);
  const accepted = (options: (Option | undefined)[]): (Option | undefined)[] => {
    const isList = isOptions && options.filter(Boolean).length > 2;
    return options.map((option) => (isList || option?.isSure ? option : undefined));
  };
  const names = blocks.map((block, index) => nameIn(block, blocks[index + 1], hasLooseLists));
  // One bold line is as likely a caption.
  const hasNames = hasLooseLists || names.filter(Boolean).length > 1;
  const options = accepted(
    blocks.map(
      (block, index) => optionIn(block, isOptions) ?? (hasNames ? names[index] : undefined),
    ),
  );
  // Among the page's own terms, only what is sure is one more.
  if (blocks.some((block) => isTag(block, 'dl')))
    options.forEach((option, index) => (options[index] = option?.isSure ? option : undefined));
  const lastOption = isInside ? blocks.length : options.findLastIndex(Boolean);
  const gathered: ElementContent[] = [];
  let open: Element[] | undefined;

  blocks.forEach((block, index) => {
    const option = options[index];
    if (option) {
      open = option.definition;
      addToList(gathered, 'dl', looseTerm(option.label, open));
    } else if (open && block.type === 'element' && continues(open, block, index < lastOption)) {
      append(open, block.tagName === 'blockquote' ? elementsOf(block) : [block]);
    } else {
      open = undefined;
      if (isTag(block, 'blockquote'))
        block.children = gatherOptions(block.children, title, hasLooseLists, hasLooseLists);
      if (isTag(block, 'ul')) addBullets(elementsOf(block));
      else if (isTag(block, 'dl')) addToList(gathered, 'dl', elementsOf(block));
      else gathered.push(block);
    }
  });

  function addBullets(items: Element[]): void {
    const inItems = accepted(items.map((item) => optionIn(item.children[0], true, true)));
    items.forEach((item, index) => {
      const option = inItems[index];
      const rest = [...(option?.definition ?? []), ...item.children.slice(1)];
      if (!option || rest.length === 0) return addToList(gathered, 'ul', [item]);
      addToList(gathered, 'dl', looseTerm(option.label, rest, item));
    });
  }
  for (const list of hasLooseLists ? gathered : [])
    if (isTag(list, 'dl')) list.children = elementsOf(list).flatMap(withFurtherTerms);
  return gathered;
}

/** The terms that a definition ends with belong to its list, where their text is their own. */
function withFurtherTerms(item: Element): Element[] {
  if (item.tagName !== 'dd') return [item];
  const [first, ...rest] = item.children;
  if (!first) return [item];
  const blocks = gatherOptions(rest, '', true, true);
  const last = blocks.at(-1);
  const further =
    isTag(last, 'dl') && elementsOf(last).slice(0, 1).some(isLoose) ? last : undefined;
  item.children = [first, ...(further ? blocks.slice(0, -1) : blocks)];
  return [item, ...(further ? elementsOf(further) : [])];
}

function elementsOf({ children }: Element): Element[] {
  return children.filter((child) => child.type === 'element');
}

/** Nothing shows where the last option's text ends, unless it is indented. */
function continues(definition: Element[], { tagName }: Element, isBetween: boolean): boolean {
  if (tagName === 'dl') return false;
  return isBetween || definition.length === 0 || tagName === 'blockquote' || tagName === 'pre';
}

function optionIn(
  block: ElementContent | undefined,
  isExpected: boolean,
  isBullet = false,
): Option | undefined {
  if (!isTag(block, 'p') || !(isExpected || hasClass(block, 'hangs'))) return undefined;
  const shape = shapeOf(block.children).slice(0, LONGEST_LABEL);
  const label = ((isBullet ? PLAIN_LABEL.exec(shape) : null) ?? LABEL.exec(shape))?.[0];
  if (!label) return undefined;
  const rest = shape.slice(label.length);
  const separator = AFTER_LABEL.exec(rest)?.[0];
  if (separator === undefined && !rest.startsWith(' ')) return undefined;
  const words = tidyInline(sliceInline(block.children, label.length + (separator?.length ?? 0)));
  return {
    label: sliceInline(block.children, 0, label.length),
    definition: words.length > 0 ? [element('p', words)] : [],
    isSure: separator !== undefined || hasClass(block, 'hangs'),
  };
}

/**
 * A name in bold on a line of its own, over a sentence. In loose lists it may also be a whole
 * paragraph, or a path, and a short one has only a quotation mark before its text.
 */
function nameIn(
  block: ElementContent,
  next: ElementContent | undefined,
  isLoose: boolean,
): Option | undefined {
  if (!isTag(block, 'p') && !(isLoose && isTag(block, 'pre'))) return undefined;
  const whole = inlineText(block.children);
  const [line = '', separator = ''] =
    (isLoose ? LOOSE_NAME_LINE : NAME_LINE).exec(whole)?.slice(1) ?? [];
  const label = tidyInline(sliceInline(block.children, 0, line.length));
  const words = tidyInline(sliceInline(block.children, line.length + separator.length));
  const isAlone = words.length === 0;
  const isPath = isLoose && /^\s*~?\/\S+$/.test(line) && (!isAlone || block.tagName === 'pre');
  const isBold = isTag(label[0], 'b') && NAMES.test(shapeOf(label)) && !CAPTION.test(line);
  if (!isBold && !isPath) return undefined;
  if (block.tagName === 'pre' && !(isAlone && isTag(next, 'blockquote'))) return undefined;
  if (isAlone && !(isLoose && (isTag(next, 'blockquote') || isTag(next, 'p')))) return undefined;
  const sentence = plainText(isAlone && next ? [next] : words);
  const isBrief = looksLikeName(line) ? /\w \w/ : /^[A-Z].* .*\w\.$/;
  if (!looksLikeProse(sentence) && !isBrief.test(sentence.slice(0, LONGEST_LABEL)))
    return undefined;
  return { label, definition: isAlone ? [] : [element('p', words)], isSure: true };
}

/** The paragraph's text, letter for letter, with the fonts shown in it. */
function shapeOf(nodes: ElementContent[]): string {
  return nodes
    .map((node) => {
      const words = inlineText([node]).replace(/[‐‑−]/g, '-').replaceAll('\xa0', ' ');
      if (node.type !== 'element' || node.tagName === 'a') return words;
      return words.replace(/(?<!\S)[^\s,/|=[<-]\S*/g, ({ length }) => STYLED.repeat(length));
    })
    .join('');
}

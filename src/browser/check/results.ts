// A report as elements.
import { writtenName, type Finding, type Outcome, type Report } from '../../checker/report.ts';
import { settingPath } from '../../urls/routes.ts';
import { href } from '../../urls/site-url.ts';
import { element } from '../element.ts';
import { selectLine } from './editor.ts';
import { withCode } from './message.ts';

const LONGEST_DEFAULT = 120;

type Fix = (finding: Finding) => void;

export function results(report: Report, fix: Fix): HTMLElement[] {
  const findings = (list: Finding[]): HTMLElement[] => list.map((one) => finding(one, fix));
  const settings = report.outcomes.map(outcome);
  return [
    ...section('Problems', 'problems', findings(report.problems)),
    ...section('Notes', 'notes', findings(report.notes)),
    ...section(report.loads ? 'Settings' : 'Settings, once the file loads', 'outcomes', settings),
  ];
}

function labelled(label: string, node: HTMLElement): HTMLElement {
  node.setAttribute('aria-label', label);
  return node;
}

function section(title: string, className: string, items: HTMLElement[]): HTMLElement[] {
  if (items.length === 0) return [];
  return [element('h2', {}, title), labelled(title, element('ol', { className }, ...items))];
}

function lineButton(line: number): HTMLElement {
  const onclick = (): void => selectLine(line);
  return element('button', { type: 'button', className: 'line', onclick }, `Line ${line}`);
}

function finding(found: Finding, fix: Fix): HTMLElement {
  const { line, message, suggest, url = '' } = found;
  const more = labelled(
    `Read more about line ${line}, in a new tab`,
    element('a', { href: href(url), target: '_blank' }, 'Read more'),
  );
  const item = element(
    'li',
    {},
    element('p', {}, lineButton(line), ' ', ...withCode(message), ' ', more),
  );
  if (suggest === null) return item;
  // The first click of a double click moves the next correction under the pointer.
  const onclick = ({ detail }: MouseEvent): unknown => detail > 1 || fix(found);
  const apply = labelled(
    `Apply the correction to line ${line}`,
    element('button', { type: 'button', onclick }, 'Apply'),
  );
  item.append(element('div', { className: 'correction' }, element('code', {}, suggest), apply));
  return item;
}

function outcome({ setting, lines, shown, remark }: Outcome): HTMLElement {
  const name = element(
    'a',
    { href: href(settingPath(setting)) },
    element('code', {}, writtenName(setting)),
  );
  const value = shown === undefined ? element('em', {}, 'Unknown.') : element('code', {}, shown);
  const facts = element(
    'dl',
    {},
    element('dt', {}, 'Value'),
    element('dd', {}, value, ' ', ...withCode(remark ?? '')),
  );
  const stock = setting.default;
  if (stock !== null) {
    const short =
      stock.length > LONGEST_DEFAULT ? `${stock.slice(0, LONGEST_DEFAULT - 20)}…` : stock;
    facts.append(element('dt', {}, 'Default'), element('dd', {}, element('code', {}, short)));
  }
  const heading = element(
    'div',
    { className: 'outcome-name' },
    name,
    ...lines.slice(-3).map(lineButton),
  );
  return element('li', {}, heading, element('p', {}, setting.summary), facts);
}

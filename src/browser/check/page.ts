// The script of /check/. It makes no request, and keeps the text in this tab alone.
import { checkConfig } from '../../checker/check-config.ts';
import { decode, latin1, MAX_BYTES } from '../../checker/decode.ts';
import {
  applyEdit,
  caveats,
  parseRelease,
  verdict,
  type Finding,
  type Known,
  type Report,
} from '../../checker/report.ts';
import { InputError } from '../../input/input-error.ts';
import { copyText } from '../clipboard.ts';
import { download } from '../download.ts';
import { element } from '../element.ts';
import { chooseRelease, chosenRelease, watchRelease } from '../release.ts';
import { contentOf, loadDrafts, saveDrafts, type Draft } from './drafts.ts';
import { fitLines, markLines, source } from './editor.ts';
import { results } from './results.ts';

const TYPING_PAUSE = 200;

/** Three common mistakes among correct lines. */
const EXAMPLE = `# Where the repositories are
our $projectroot = "/srv/git";
our $site_name = "Example Git";
our $projects_maxdepth = 2;

our @git_base_url_list = ("ssh://git@example.org");

$feature{'highlight'}{'default'} = [1];
$feature{'snapshot'}{'default'} = ['tar.gz', 'zip'];
`;

const byId = <Type extends HTMLElement>(id: string): Type =>
  document.getElementById(`check-${id}`) as Type;
const tool = byId('tool');
const status = byId('verdict');
const output = byId('results');
const git = byId<HTMLInputElement>('git');
const picker = byId<HTMLInputElement>('file');
const undo = byId('undo');

const known = JSON.parse(tool.dataset.settings ?? '[]') as Known[];
const invitation = status.textContent ?? '';

/** The browser's own undo does not know the changes that the page makes. */
const earlier = loadDrafts();
let file = earlier.at(-1)?.file;
/** Whether the page, and not typing, made the last change. */
let pageChangedIt = earlier.length > 1;
let report: Report | undefined;
let timer: number | undefined;

const draft = (): Draft => ({ text: source.value, file });

function say(state: string, headline: string, detail = ''): void {
  status.dataset.state = state;
  status.replaceChildren(
    state ? element('strong', {}, headline) : headline,
    detail && ` ${detail}`,
  );
}

function check({ text, file }: Draft): Report {
  const options = { git: parseRelease(git.value), file: file?.name ?? 'The text' };
  return checkConfig(contentOf({ text, file }), known, options);
}

function refuse(error: unknown, headline: string): void {
  if (!(error instanceof InputError)) throw error;
  say('faulty', headline, `${error.file} is ${error.reason}.`);
}

function save(): void {
  byId('unsaved').hidden = saveDrafts([...earlier, draft()]) || source.value === '';
}

function run(): void {
  clearTimeout(timer);
  timer = undefined;
  const badRelease = git.value.trim() !== '' && parseRelease(git.value) === undefined;
  git.setAttribute('aria-invalid', String(badRelease));
  byId('git-error').hidden = !badRelease;
  report = undefined;
  try {
    if (file || source.value.trim() !== '') {
      report = check(draft());
      const state = report.problems.length > 0 ? 'faulty' : 'clean';
      say(state, verdict(report), caveats(report).join(' '));
    } else say('', invitation);
  } catch (error) {
    refuse(error, 'Not checked.');
  }
  fitLines();
  markLines(report);
  output.replaceChildren(...(report ? results(report, fix) : []));
  undo.hidden = earlier.length === 0;
  save();
}

function show(next: Draft): void {
  source.value = next.text;
  file = next.file;
  pageChangedIt = true;
  run();
}

function change(next: Draft): void {
  if (next.text !== source.value || next.file !== file) earlier.push(draft());
  show(next);
}

function fix({ edit }: Finding): void {
  // The offsets are those of the text that was checked, so typing since then must be read first.
  if (!edit || !report || timer !== undefined) return run();
  change({ text: applyEdit(report.text, edit), file });
  (output.querySelector<HTMLElement>('.problems .correction button') ?? status).focus();
}

/** A file that cannot be shown leaves the editor as it was. */
async function open(picked: File | undefined): Promise<void> {
  if (!picked) return;
  const { name } = picked;
  try {
    const bytes = new Uint8Array(await picked.slice(0, MAX_BYTES + 1).arrayBuffer());
    const { text } = checkConfig(bytes, known, { file: name });
    const { failure } = decode(bytes);
    if (failure) say('faulty', 'Not opened.', `${name}: ${failure}`);
    else change({ text, file: { name, bytes: latin1(bytes) } });
  } catch (error) {
    if (error instanceof DOMException) {
      say('faulty', 'Not opened.', `${name} is a folder, or cannot be read.`);
    } else refuse(error, 'Not opened.');
  }
  picker.value = '';
}

function runSoon(): void {
  clearTimeout(timer);
  timer = window.setTimeout(run, TYPING_PAUSE);
}

function showRelease(): void {
  git.value = chosenRelease() ?? '';
  run();
}

source.addEventListener('beforeinput', () => {
  // Undo then takes back the typing first, and the page's own changes after it.
  if (pageChangedIt && earlier.length > 0) earlier.push(draft());
  pageChangedIt = false;
  // Text that replaces all of a file owes nothing to its encoding.
  if (source.selectionEnd - source.selectionStart === source.value.length) file = undefined;
});
source.addEventListener('input', () => {
  fitLines();
  runSoon();
});
git.addEventListener('input', () => {
  const release = parseRelease(git.value);
  if (release || git.value.trim() === '') chooseRelease(release);
  runSoon();
});
picker.addEventListener('change', () => void open(picker.files?.[0]));
byId('open').addEventListener('click', () => picker.click());
byId('example').addEventListener('click', () => change({ text: EXAMPLE }));
byId('copy').addEventListener('click', () => void copyText(source.value, 'File'));
byId('download').addEventListener('click', () => {
  download(contentOf(draft()), file?.name ?? 'gitweb.conf');
});
undo.addEventListener('click', () => {
  show(earlier.pop() ?? draft());
  if (undo.hidden) status.focus();
});

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    tool.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') void open(event.dataTransfer.files[0]);
  });
}

// A reload may come before the pause in typing.
addEventListener('pagehide', save);
// Without storage, the browser may still restore the text after Back, later than this script runs.
addEventListener('pageshow', run);
watchRelease(showRelease);
source.value = earlier.pop()?.text ?? source.value;
showRelease();

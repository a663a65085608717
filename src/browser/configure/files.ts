// Shows the builder's files one at a time, and saves them.
import { strToU8, zipSync } from 'fflate';
import type { BuiltFile } from '../../builder/site-files.ts';
import { copyText } from '../clipboard.ts';
import { download } from '../download.ts';
import { element } from '../element.ts';

export const byId = (id: string): HTMLElement =>
  document.getElementById(`builder-${id}`) as HTMLElement;

const UNIX = 3;

let files: BuiltFile[] = [];
let wanted = '';

const shown = (): BuiltFile | undefined => files.find(({ name }) => name === wanted) ?? files[0];

export function showFiles(built: BuiltFile[]): void {
  files = built;
  byId('ready').hidden = files.length === 0;
  byId('archive').hidden = byId('names').hidden = files.length < 2;
  byId('next').textContent =
    files.length < 2 ? 'Save it as /etc/gitweb.conf.' : 'INSTALL.md has the commands.';
  byId('names').replaceChildren(
    ...files.map(({ name }) => element('button', { type: 'button', value: name }, name)),
  );
  showText();
}

function showText(): void {
  const { name = '', text = '' } = shown() ?? {};
  for (const button of byId('names').querySelectorAll('button')) {
    button.setAttribute('aria-pressed', String(button.value === name));
  }
  const isComment = (line: string): boolean => /^\s*# /.test(line) && name !== 'INSTALL.md';
  byId('text').replaceChildren(
    ...(text.match(/.*\n/g) ?? []).map((line) =>
      isComment(line) ? element('span', { className: 'c' }, line) : line,
    ),
  );
}

function archive(): BlobPart {
  return zipSync(
    Object.fromEntries(
      files.map(({ name, text, isProgram }) => [
        `gitweb/${name}`,
        [strToU8(text), { os: UNIX, attrs: (isProgram ? 0o100755 : 0o100644) << 16 }],
      ]),
    ),
  );
}

byId('names').addEventListener('click', ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  wanted = target.value;
  showText();
  byId('text').scrollTo(0, 0);
});
byId('copy').addEventListener('click', () => void copyText(shown()?.text ?? '', 'File'));
byId('download').addEventListener('click', () =>
  download(shown()?.text ?? '', shown()?.name ?? ''),
);
byId('archive').addEventListener('click', () => download(archive(), 'gitweb.zip'));

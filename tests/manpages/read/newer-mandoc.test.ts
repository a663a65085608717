// mandoc's header and footer have changed since its last release, 1.14.6.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { read, roffPage } from './pages.ts';

test.each([
  [2022, '<span class="foot-left"></span> <span class="foot-os">Crockery 2</span>'],
  [2025, '<span class="foot-left">Crockery 2</span> <span class="foot-right">CUP(1)</span>'],
])('pages are read through a mandoc of %i', async (_, footer) => {
  const folder = mkdtempSync(join(tmpdir(), 'gitweb-docs-test-'));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });
  // It prints a page for each file, with the file's last line as its text.
  const script = `#!/bin/sh
for file; do case $file in /*)
  while read -r line; do [ "$line" = .sp ] || text=$line; done < "$file"
  echo '<div class="head" role="doc-pageheader"><span class="head-ltitle">CUP(1)</span></div>
<main class="manual-text"><section class="Sh"><h2 class="Sh">NAME</h2><p>cup - '$text'</p></section></main>
<div class="foot" role="doc-pagefooter">${footer}</div>';;
esac; done`;
  writeFileSync(join(folder, 'mandoc'), script, { mode: 0o755 });
  vi.stubEnv('PATH', folder);
  const texts = ['green', 'black'];
  expect(await Promise.all(texts.map((text) => read(roffPage(text))))).toMatchObject(
    texts.map((description) => ({ name: 'cup', section: '1', source: 'Crockery 2', description })),
  );
});

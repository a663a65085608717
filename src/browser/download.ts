// Saves a file from memory.
import { element } from './element.ts';

export function download(content: BlobPart, name: string): void {
  // With a text type, some browsers add ".txt" to the name.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// The text in the editor and the texts before it, kept for this tab alone.
import { encodeLike, toBytes } from '../../checker/encode.ts';

export interface Draft {
  text: string;
  /** The file that the text came from, with a character for each of its bytes. */
  file?: { name: string; bytes: string };
}

const KEY = 'gitweb-docs:check';

/** What the checker reads, and what Download saves. */
export function contentOf({ text, file }: Draft): Uint8Array<ArrayBuffer> | string {
  return file ? encodeLike(toBytes(file.bytes), text) : text;
}

/** The last is the one in the editor. */
export function loadDrafts(): Draft[] {
  try {
    const drafts = JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as Draft[];
    return drafts.filter(({ text }) => typeof text === 'string');
  } catch {
    return [];
  }
}

/** Drops the oldest until the rest fit. False if not even the last does, or storage is blocked. */
export function saveDrafts(drafts: Draft[]): boolean {
  for (let count = drafts.length; count > 0; count >>= 1) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(drafts.slice(-count)));
      return true;
    } catch {
      // Try again with fewer.
    }
  }
  return false;
}

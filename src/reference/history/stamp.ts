// A stamp is a short hash, by which the record of runs notices that a text or a test has changed.
import { hash } from 'node:crypto';

/** Lines that are only wrapped or indented anew keep their stamp. */
export function stampOf(...parts: string[]): string {
  return hash('sha256', parts.join(' ').replace(/\s+/g, ' ')).slice(0, 8);
}

// A move from one release of Git to another, and how far the reference can speak for it.
import { compareVersions, isInRelease, type ReleaseSpan } from '../../reference/git-version.ts';

export interface Upgrade {
  from: string;
  to: string;
}

export function brings({ from, to }: Upgrade, span: ReleaseSpan): boolean {
  return isInRelease(span, to) && !isInRelease(span, from);
}

export const reversed = ({ from, to }: Upgrade): Upgrade => ({ from: to, to: from });

/** Why nothing certain can be said of a version. `known` is every release, oldest first. */
export function doubtAbout(version: string, known: string[]): string | undefined {
  const [oldest = '', newest = ''] = [known[0], known.at(-1)];
  if (known.some((release) => compareVersions(release, version) === 0)) return undefined;
  if (compareVersions(version, newest) > 0) {
    return `This reference does not know Git ${version}. It ends at ${newest}, and a later release may add, change or remove anything.`;
  }
  return compareVersions(version, oldest) < 0
    ? `This reference does not know Git ${version}. It starts at ${oldest}, the first whose gitweb has a configuration file.`
    : `This reference does not know Git ${version}. Check the number: what follows goes only by the releases before it.`;
}

// Ordering of Git's release numbers, which have two to four parts.

/** Negative when `a` is the older release. Missing parts count as zero: 2.32 equals 2.32.0. */
export function compareVersions(a: string, b: string): number {
  const left = a.split('.').map(Number);
  const right = b.split('.').map(Number);
  for (let part = 0; part < Math.max(left.length, right.length); part++) {
    const difference = (left[part] ?? 0) - (right[part] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** `2.39` for 2.39.5. */
export function minorOf(version: string): string {
  return version.split('.').slice(0, 2).join('.');
}

/** The releases that have some change. */
export interface ReleaseSpan {
  /** The first. */
  version: string;
  /** The first that no longer has it. */
  until?: string | undefined;
  /** The first in each older series that got it too, such as 1.7.3.4 for the series 1.7.3. */
  backports?: string[] | undefined;
}

export function isInRelease({ version, until, backports }: ReleaseSpan, release: string): boolean {
  const isFrom = (first: string): boolean => compareVersions(release, first) >= 0;
  const isInSeries = (first: string): boolean => release.startsWith(first.replace(/\d+$/, ''));
  if (until && isFrom(until)) return false;
  return isFrom(version) || (backports ?? []).some((first) => isInSeries(first) && isFrom(first));
}

/** `2.39.5` for "git version 2.39.5" or a package's "1:2.39.5-0+deb12u3". */
export function versionIn(text: string): string | undefined {
  return /\d+(\.\d+){1,3}/.exec(text)?.[0];
}

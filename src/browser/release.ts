// The Git release that the reader runs: chosen on one page, and used by all the others.

const key = 'gitweb-docs:release';
const isVersion = /^\d+(\.\d+)+$/;

/** Holds the choice for this page alone, when storage is blocked or full. */
let unsaved: { version: string | undefined } | undefined;

/** The reader's release, such as "2.39" or "2.39.5". It may be one that the site does not know. */
export function chosenRelease(): string | undefined {
  try {
    const version = (unsaved ? unsaved.version : localStorage.getItem(key)) ?? '';
    return isVersion.test(version) ? version : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the reader's release for every page. Without a version, forgets it. */
export function chooseRelease(version: string | undefined): void {
  try {
    if (version) localStorage.setItem(key, version);
    else localStorage.removeItem(key);
    unsaved = undefined;
  } catch {
    unsaved = { version };
  }
}

/** Calls `show` when another page may have changed the choice: after Back, or from another tab. */
export function watchRelease(show: () => void): void {
  addEventListener('pageshow', ({ persisted }) => persisted && show());
  addEventListener('storage', (event) => (event.key ?? key) === key && show());
}

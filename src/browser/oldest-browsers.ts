// The oldest browsers that the site works in. The build and the linter both read this.
export const OLDEST_BROWSERS = { chrome: '110', firefox: '115', safari: '16' } as const;

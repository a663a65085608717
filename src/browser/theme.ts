// The switch between light and dark. Until it is used, the system decides.

export function enableThemeSwitch(): void {
  document.getElementById('site-theme')?.addEventListener('click', () => {
    const { dataset } = document.documentElement;
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    dataset.theme = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
    try {
      localStorage.theme = dataset.theme === system ? '' : dataset.theme;
    } catch {
      // Storage is blocked, so the choice lasts for this page.
    }
  });
}

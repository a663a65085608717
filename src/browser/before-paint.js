// Runs before the first paint, so it is served as it stands.

document.documentElement.className = 'scripted';

// A script will rearrange the page for this query. Styles hide that part until it has.
if (location.search) document.documentElement.dataset.query = '';

// Back may bring a page out of the browser's cache, from before the theme was switched.
(onpageshow = () => {
  try {
    document.documentElement.dataset.theme = localStorage.theme ?? '';
  } catch {
    // Storage is blocked.
  }
})();

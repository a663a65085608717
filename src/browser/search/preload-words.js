// Starts fetching the index of words for a question in the URL, while the engine is on its way.
// It is served as it stands and not deferred, since a module would wait for the stylesheet.
{
  const names = /** @type {HTMLLinkElement} */ (document.querySelector('link[data-words]'));
  if (new URLSearchParams(location.search).get('q')?.trim().includes(' ')) {
    names.after(Object.assign(names.cloneNode(), { href: names.dataset.words }));
  }
}

// Not a module, so that it runs before the first paint: a white flash spoils night vision.
(() => {
  const PALETTES = ['day', 'dusk', 'night'];
  const root = document.documentElement;
  const dark = matchMedia('(prefers-color-scheme: dark)');
  let chosen = null;
  try {
    chosen = localStorage.getItem('palette');
  } catch {
    // Storage is switched off, so a choice lasts as long as the page.
  }

  function apply() {
    root.dataset.palette = PALETTES.includes(chosen) ? chosen : dark.matches ? 'dusk' : 'day';
    const button = document.getElementById('palette');
    if (button) button.textContent = root.dataset.palette;
  }

  apply();
  dark.addEventListener('change', apply);
  addEventListener('DOMContentLoaded', () => {
    apply();
    document.getElementById('palette').addEventListener('click', () => {
      chosen = PALETTES[(PALETTES.indexOf(root.dataset.palette) + 1) % PALETTES.length];
      apply();
      try {
        localStorage.setItem('palette', chosen);
      } catch {
        // As above.
      }
    });
  });
})();

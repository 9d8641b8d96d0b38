// A shadow tree cannot declare fonts, so they are added to the document, under a name that no host page uses.
import italic from '#fonts/italic.woff2?url';
import upright from '#fonts/normal.woff2?url';

let isLoaded = false;

export function loadFonts() {
  if (isLoaded) return;
  isLoaded = true;
  for (const [style, url] of Object.entries({ italic, normal: upright })) {
    document.fonts.add(new FontFace('CNF Serif', `url("${url}")`, { style, display: 'swap' }));
  }
}

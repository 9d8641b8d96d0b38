// Finds pdflatex and pdftotext for the tests, and installs them from Debian's packages if they are missing.
import { installWherePossible } from './debian.mjs';
import { output, which } from './process.mjs';

/** Whether pdflatex is installed, with these LaTeX packages. @param {string[]} packages */
export const hasLatex = (...packages) =>
  Boolean(which('pdflatex')) && packages.every((name) => output('kpsewhich', [`${name}.sty`]));

/** The Debian packages that are missing to compile a worked solution, and to read the PDF. */
export const missingForLatex = () => [
  ...(hasLatex('amsmath', 'geometry', 'graphicx') ? [] : ['texlive-latex-base']),
  ...(hasLatex('lmodern') ? [] : ['lmodern']),
  ...(which('pdftotext') ? [] : ['poppler-utils']),
];

/** Installs those packages where they can be had. A test that lacks its tools says that it was skipped. */
export const ensureLatex = () => installWherePossible('pdflatex and pdftotext', missingForLatex());

// The notation in brief. docs/notation.md has all of it.
import { html } from 'lit';

/** @import { Translator } from '../messages/translator.js' */

/** The title, the example and the remark of each row. @param {Translator} t */
const rows = (t) => [
  [t('notation-help-rules'), 'S -> aSb | ab', t('notation-help-rules-remark')],
  [t('notation-help-empty'), 'ε  λ  eps', t('notation-help-empty-remark')],
  [t('notation-help-words'), 'S -> if E then S', t('notation-help-words-remark')],
  [t('notation-help-quotes'), "S -> '|' 'A'", t('notation-help-quotes-remark')],
  [t('notation-help-subscripts'), "S0  S_0  V_a  E'", t('notation-help-subscripts-remark')],
  [t('notation-help-start'), 'Start: T', t('notation-help-start-remark')],
  [t('notation-help-comments'), `# ${t('notation-help-comments-example')}`, t('notation-help-comments-remark')],
];

/** @param {Translator} t */
export const help = (t) => html`<div class="stack">
  <p>${t('notation-help-sources')}</p>
  <p>${t('notation-help-check')}</p>
  <table class="help">${rows(t).map(([title, code, remark]) => html`<tr><th scope="row">${title}</th><td><code>${code}</code></td><td class="muted">${remark}</td></tr>`)}</table>
  <p>${t('notation-help-keys')}</p>
  <p>${t('notation-help-replay-keys')}</p>
</div>`;

// The result alone, with a button to copy it.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { copyButton } from '../element/clipboard.js';
import { define, Feature } from '../element/feature.js';
import { formula, grammar } from '../typeset/typeset.js';

/** @import { SheetView } from '../package/wire.js' */

class Answer extends Feature {
  async #copied() {
    const { engine, shown, question } = this.app;
    // While an error is held back, the answer on screen is that of an earlier text.
    if (shown?.input.text !== question.text) throw new Error('The answer is out of date.');
    return engine.ask(this, shown.input, 'write', shown.sheet.columns.length - 1, 'text');
  }

  /** @param {boolean} isRevealed */
  async #reveal(isRevealed) {
    this.app.setView({ isRevealed });
    await this.app.updateComplete;
    await this.updateComplete;
    this.querySelector('button')?.focus();
  }

  /** @param {SheetView} sheet */
  #rules({ answer, columns }) {
    const { t } = this;
    const count = columns[columns.length - 1].rules;
    const more = count - answer.reduce((sum, { bodies }) => sum + bodies.length, 0);
    if (count === 0)
      return html`<p class="muted">${this.app.converter.isTyping ? t('answer-no-rules-yet') : t('answer-empty-language')}</p>`;
    const rest = more > 0 ? html`<p class="more muted">${t('answer-more-rules', { count: more })}</p>` : nothing;
    return html`<div class="scroll" tabindex="0" role="group" aria-label=${t('answer-rules')}>${grammar(t, answer, { rest })}</div>`;
  }

  /** The size of the result, its start variable, and a warning if it is not in the chosen form. @param {SheetView} sheet */
  #summary({ columns, start, isNormal, form }) {
    const { t } = this;
    const summary = t.rich('answer-summary', { count: columns.at(-1)?.rules ?? 0, start: formula([start]) });
    if (isNormal) return summary;
    return html`${summary} · <b class="bad">${form === 'no-left-recursion' ? t('answer-is-left-recursive') : t('answer-is-not-normal')}</b>`;
  }

  render() {
    const { app, t } = this;
    const [sheet, { isStale }] = [app.shown?.sheet, app.converter];
    const { conversion: isHidden, isRevealed } = app.withheld;
    if (isHidden)
      return html`<div class="answer withheld"><p class="muted">${app.tab === 'check' ? t('answer-hidden-while-checking') : t('answer-hidden-in-exercise')}</p>
        <button ?disabled=${!sheet} @click=${() => this.#reveal(true)}>${t('answer-show')}</button></div>`;
    return html`<section class="answer ${isStale ? 'outdated' : ''}" aria-label=${t('answer-title')}>
      <div class="row"><h2>${t('answer-title')}</h2><span class="muted">${sheet && (isStale ? t('answer-is-outdated') : this.#summary(sheet))}</span>
        <span class="actions">
          ${isRevealed ? html`<button @click=${() => this.#reveal(false)}>${t('answer-hide')}</button>` : nothing}
          ${copyButton(t('answer-copy'), sheet && !isStale ? () => this.#copied() : undefined)}</span></div>
      ${guard([sheet, t, app.converter.isTyping], () => (sheet ? this.#rules(sheet) : html`<p class="muted">${t('answer-placeholder')}</p>`))}
    </section>`;
  }
}

define('cnf-answer', Answer);

// Fetches later.js, the code of the panels and dialogs. All the playgrounds of a page share one download.
import { html, nothing } from 'lit';

/** @typedef {typeof import('./later.js')} Later */

/** @type {Promise<Later> | undefined} */
let loading;
/** The script's address, once an error has named it. @type {string | undefined} */
let failedAddress;
let retries = 0;

/** Some browsers remember that an import failed, and fetch the script again only under another address. @returns {Promise<Later>} */
const load = () =>
  failedAddress ? import(/* @vite-ignore */ `${failedAddress}?retry=${++retries}`) : import('./later.js');

/** After a failed download, the next call tries again. */
export function importLater() {
  loading ??= load().catch((error) => {
    loading = undefined;
    failedAddress ??= String(error).match(/https?:\S+\/later-[\w-]+\.js/)?.[0];
    throw error;
  });
  return loading;
}

/** What stands in place of a panel or a dialog whose code could not be fetched. @param {import('./playground.js').Playground} app */
export const loadFailure = (app) =>
  app.later === 'failed'
    ? html`<p class="note error" role="alert">${app.t('error-panel-not-loaded')}<button class="small" @click=${() => app.loadLater()}>${app.t('frame-try-again')}</button></p>`
    : nothing;

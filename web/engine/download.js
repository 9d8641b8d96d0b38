// The bytes of the WebAssembly module. All the playgrounds of a page share one download.
import url from '#module/cnf_bg.wasm?url';

/** @type {Promise<ArrayBuffer> | undefined} */
let download;

/** The bytes are not streamed, so a host may serve them with any type. After a failed download, the next call tries again. */
export function moduleBytes() {
  download ??= fetch(url)
    .then((response) => (response.ok ? response.arrayBuffer() : Promise.reject(new Error(`HTTP ${response.status}`))))
    .catch((error) => {
      download = undefined;
      throw error;
    });
  return download;
}

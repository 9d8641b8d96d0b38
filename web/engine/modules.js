// The bytes of the two WebAssembly modules. All the playgrounds of a page share one download of each.
import firstUrl from '#module/first.wasm?url';
import secondUrl from '#module/second.wasm?url';

/** The bytes are not streamed, so a host may serve them with any type. A download that fails is tried again when next asked for. @param {string} url */
function downloader(url) {
  /** @type {Promise<ArrayBuffer> | undefined} */
  let download;
  return () => {
    download ??= fetch(url)
      .then((response) =>
        response.ok ? response.arrayBuffer() : Promise.reject(new Error(`status ${response.status}`)),
      )
      .catch((error) => {
        download = undefined;
        throw error;
      });
    return download;
  };
}

export const firstModule = downloader(firstUrl);
export const secondModule = downloader(secondUrl);

/**
 * Tells www/guard.js that the program did not arrive, and passes the error on to the console.
 * @param {unknown} error
 */
export function reportDownloadFailure(error) {
  dispatchEvent(new Event("bitgrove-download-failed"));
  throw error;
}

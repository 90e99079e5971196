// A faster TextDecoder for short ASCII strings, which esbuild puts in the place of the browser's throughout the page.
//
// Every string that Rust passes to the page goes through a TextDecoder, and one step passes thousands of short attributes.
// For those, calling into the browser costs more than a loop does. Without this, the heaviest steps miss their frame.

const LONGEST_SHORT_STRING = 16;

/** It must not be used for streaming, as the loop does not know of bytes that an earlier call has left over. */
class ShortStringDecoder extends globalThis.TextDecoder {
  #isUtf8 = this.encoding === "utf-8";

  /**
   * @param {AllowSharedBufferSource} [bytes]
   * @param {TextDecodeOptions} [options]
   */
  decode(bytes, options) {
    if (!this.#isUtf8 || !(bytes instanceof Uint8Array) || bytes.length > LONGEST_SHORT_STRING) {
      return super.decode(bytes, options);
    }
    let text = "";
    for (let index = 0; index < bytes.length; index++) {
      if (bytes[index] > 127) return super.decode(bytes, options);
      text += String.fromCharCode(bytes[index]);
    }
    return text;
  }
}

export { ShortStringDecoder as TextDecoder };

/** Their letters often look like those of two bytes in UTF-8, but hardly ever like those of three. */
const EAST_ASIAN = /^(gbk|gb18030|big5|euc-jp|euc-kr|shift_jis)$/;

/** No encoding has a byte below this inside a character, save UTF-16 and ISO-2022-JP. */
const LOWEST_TRAIL_BYTE = 0x30;

/**
 * Reads bytes in a named encoding, chunk by chunk, with the platform's tables. Bytes that have a
 * byte-order mark or are plainly UTF-8 stay as they are, so that a second run cannot garble them.
 */
export class Decoder {
  readonly #decoder: InstanceType<typeof TextDecoder>;
  #isInEncoding?: boolean;
  /** The last word of the chunk before, while nothing is decided. */
  #held: Uint8Array = new Uint8Array();

  constructor(label: string) {
    try {
      this.#decoder = new TextDecoder(label, { fatal: true });
    } catch {
      const known = "windows-1251, windows-1253, gbk, big5, shift_jis or euc-kr";
      throw new RangeError(
        `unknown encoding ${JSON.stringify(label)}; give a label such as ${known}`,
      );
    }
  }

  /** Text, or bytes that need no decoding. Throws if the bytes are not in the encoding. */
  read(chunk: Uint8Array, isLast: boolean): string | Uint8Array {
    const bytes = this.#held.length === 0 ? chunk : joined(this.#held, chunk);
    let wordsEnd = bytes.length;
    while (!isLast && wordsEnd > 0 && (bytes[wordsEnd - 1] ?? 0) >= LOWEST_TRAIL_BYTE) {
      wordsEnd--;
    }
    this.#isInEncoding ??= this.#judge(bytes.subarray(0, wordsEnd));
    const end = this.#isInEncoding === undefined ? wordsEnd : bytes.length;
    this.#held = new Uint8Array(bytes.subarray(end));
    return this.#isInEncoding ? this.#decode(bytes, isLast) : bytes.subarray(0, end);
  }

  /** Plain ASCII decides nothing. */
  #judge(bytes: Uint8Array): boolean | undefined {
    const { encoding } = this.#decoder;
    const first = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
    if ([0xfffe, 0xfeff].includes(first) || (first === 0xefbb && bytes[2] === 0xbf)) {
      return false;
    }
    if (encoding.startsWith("utf-16") || encoding === "iso-2022-jp") {
      return bytes.includes(encoding === "iso-2022-jp" ? 0x1b : 0) || undefined;
    }
    try {
      const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
      if (text.length === bytes.length) {
        return undefined;
      }
      return encoding === "utf-8" || (EAST_ASIAN.test(encoding) && !/[\u0800-\uFFFF]/.test(text));
    } catch {
      return true;
    }
  }

  #decode(bytes: Uint8Array, isLast: boolean): string {
    try {
      // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
      return this.#decoder.decode(bytes, { stream: true }) + (isLast ? this.#decoder.decode() : "");
    } catch {
      throw new TypeError(
        `the bytes are not ${this.#decoder.encoding}; check the option encoding (--encoding)`,
      );
    }
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

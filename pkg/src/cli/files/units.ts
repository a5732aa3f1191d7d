/** By the hex digits of a file's first four bytes: the byte-order mark, and a zero-padded unit. */
const WIDE = [
  [/^(fffe0000|..000000)/, "fffe0000", "_000000"],
  [/^(0000feff|000000..)/, "0000feff", "000000_"],
  [/^(fffe|..00..00)/, "fffe", "_00"],
  [/^(feff|00..00..)/, "feff", "00_"],
] as const;

/** How a file spells ASCII characters: in bytes, or in the units of UTF-16 or UTF-32. */
export class Units {
  /** Stands in front of each piece, for all to be read alike. */
  readonly mark: Buffer;
  /** The length of the mark that the file itself starts with. */
  readonly ownMarkLength: number;
  readonly width: number;
  readonly #form: string;

  constructor(start: Buffer) {
    const first = start.toString("hex", 0, 4);
    const [, mark, form] = WIDE.find(([sign]) => sign.test(first)) ?? [undefined, "", "_"];
    const own = first.startsWith("efbbbf") ? "efbbbf" : mark;
    this.mark = Buffer.from(own, "hex");
    this.ownMarkLength = first.startsWith(own) ? this.mark.length : 0;
    this.#form = form;
    this.width = this.of(" ").length;
  }

  of(character: string): Buffer {
    return Buffer.from(this.#form.replace("_", Buffer.from(character).toString("hex")), "hex");
  }

  /** The bytes up to and with the last such character. */
  upToLast(character: string, bytes: Buffer): Buffer {
    const unit = this.of(character);
    let at = bytes.lastIndexOf(unit);
    while (at > 0 && at % this.width !== 0) {
      at = bytes.lastIndexOf(unit, at - 1);
    }
    return bytes.subarray(0, at < 0 ? 0 : at + this.width);
  }

  /** The bytes up to and with the first such character. */
  upToFirst(character: string, bytes: Buffer): Buffer {
    const unit = this.of(character);
    let at = bytes.indexOf(unit);
    while (at > 0 && at % this.width !== 0) {
      at = bytes.indexOf(unit, at + 1);
    }
    return bytes.subarray(0, at < 0 ? 0 : at + this.width);
  }
}

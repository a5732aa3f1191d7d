import { core, type Wasm } from "./core.js";
import type { Converter as CoreConverter } from "./generated/twinlint/exports.js";
import type { ConvertedAll, ConvertSettings, Encoded, TextConversion } from "./generated/types.js";
import { type Input, keepingText, oneDocument } from "./input.js";
import { plain, withoutEncoding } from "./options.js";
import { learnOthers, splitOthers } from "./others.js";
import { converter } from "./prepared.js";

export type ConvertOptions = ConvertSettings & {
  /** Documents in which to look for a part's twin and sites, and the partners of linked parts. */
  with?: Input | readonly Input[];
};

export type Conversion = TextConversion & {
  /** `text`, parsed; `null` if the input is no document that twinlint knows. */
  output: unknown;
};

/** Converts many inputs that refer to one another. */
export interface Converter {
  /** Takes twins, partners and sites from an input, as `with` does. Gives what it could not read. */
  learn(input: Input): string | undefined;
  /** `learn` for twins alone, which costs little. Once called, it is taken to have met them all. */
  learnTwins(input: Input): void;
  /** Whether a conversion so far has looked for something that `learn` supplies. */
  needsOthers(): boolean;
  convert(input: Input): Conversion;
  convertAll(input: Input, options?: { ndjson?: boolean }): ConvertedAll;
}

/** Migrates one document, with an account of every value. Bad data never throws. */
export function convert(input: Input, options?: ConvertOptions): Conversion {
  return withConverter(options, (held, wasm) => convertOne(held, wasm, input, options));
}

/** Converts each document of an array, NDJSON or an envelope in its place. */
export function convertAll(input: Input, options?: ConvertOptions): ConvertedAll {
  return keepingText(
    input,
    withConverter(options, (held, wasm) => held.convertAll({}, wasm.write(input, options))),
  );
}

export function createConverter(options?: ConvertSettings): Converter {
  const own = core.open("converter", ({ Converter }) => new Converter(withoutEncoding(options)));
  return {
    learn: (input) => own((held, wasm) => held.learn(wasm.write(input, options))),
    learnTwins: (input) => own((held, wasm) => held.learnTwins(wasm.write(input, options))),
    needsOthers: () => own((held) => held.needsOthers()),
    convert: (input) => own((held, wasm) => convertOne(held, wasm, input, options)),
    convertAll: (input, layout) =>
      keepingText(
        input,
        own((held, wasm) => held.convertAll(plain(layout), wasm.write(input, options))),
      ),
  };
}

function convertOne(held: CoreConverter, wasm: Wasm, input: Input, options?: Encoded): Conversion {
  return withOutput(keepingText(input, held.convert(wasm.write(oneDocument(input), options))));
}

function withConverter<Result>(
  options: ConvertOptions | undefined,
  work: (held: CoreConverter, wasm: Wasm) => Result,
): Result {
  const [settings, others] = splitOthers(options);
  return core.run(({ Converter }, wasm) => {
    if (others.length === 0) {
      return work(converter(wasm, settings), wasm);
    }
    const held = new Converter(withoutEncoding(settings));
    learnOthers(others, (other) => {
      const fault = held.learn(wasm.write(other, options));
      if (fault !== undefined) {
        held.free();
      }
      return fault;
    });
    // Not in a `finally`: after a trap the whole instance is dropped, and must not be called.
    const result = work(held, wasm);
    held.free();
    return result;
  });
}

function withOutput(conversion: TextConversion): Conversion {
  let output: unknown = null;
  try {
    output =
      conversion.to === null && !conversion.report.model ? null : JSON.parse(conversion.text);
  } catch {
    // The text is the unreadable input, and the report says why.
  }
  return Object.assign(conversion, { output });
}

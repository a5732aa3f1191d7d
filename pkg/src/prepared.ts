import type { Wasm } from "./core.js";
import type { Converter, Validator } from "./generated/twinlint/exports.js";
import type { ConvertSettings, ValidateOptions } from "./generated/types.js";
import { optionsText, withoutEncoding } from "./options.js";

const MOST_PREPARED = 64;

/** Objects of the core by their options, so that those are checked once. No result is kept. */
class Prepared<Held extends { free(): void }> {
  // Weak, so that an instance that is let go frees its memory.
  readonly #byInstance = new WeakMap<Wasm, Map<string, Held>>();

  find(wasm: Wasm, key: string): Held | undefined {
    return this.#byInstance.get(wasm)?.get(key);
  }

  keep(wasm: Wasm, key: string, held: Held): Held {
    const all = this.#byInstance.get(wasm) ?? new Map<string, Held>();
    if (all.size >= MOST_PREPARED) {
      for (const old of all.values()) {
        old.free();
      }
      all.clear();
    }
    this.#byInstance.set(wasm, all.set(key, held));
    return held;
  }
}

const validators = /* @__PURE__ */ new Prepared<Validator>();
const converters = /* @__PURE__ */ new Prepared<Converter>();

export function validator(wasm: Wasm, options: ValidateOptions | undefined): Validator {
  const key = options === undefined ? "\0" : (modelAlone(options) ?? `\0${optionsText(options)}`);
  return (
    validators.find(wasm, key) ??
    validators.keep(wasm, key, new wasm.exports.Validator(withoutEncoding(options)))
  );
}

export function converter(wasm: Wasm, settings: ConvertSettings | undefined): Converter {
  const key = optionsText(settings);
  return (
    converters.find(wasm, key) ??
    converters.keep(wasm, key, new wasm.exports.Converter(withoutEncoding(settings)))
  );
}

/** The usual options are told apart without writing them out. */
function modelAlone(options: ValidateOptions): string | undefined {
  let names = 0;
  for (const _ in options) {
    names++;
  }
  const model = options?.model;
  return names === 1 && typeof model === "string" && model[0] !== "\0" ? model : undefined;
}

import type { ConvertSettings, ValidateOptions } from "./generated/types.js";
import { type Instance, optionsText } from "./instance.js";

const MOST_PREPARED = 64;

/** The core's object for these options. They are checked once; no result is kept. */
export function validator(wasm: Instance, options: ValidateOptions | undefined): number {
  const key =
    options === undefined ? undefined : (modelAlone(options) ?? `\0v${optionsText(options)}`);
  return wasm.prepared.get(key) ?? prepare(wasm, "validator", key, options);
}

export function converter(wasm: Instance, settings: ConvertSettings | undefined): number {
  const key = `\0c${optionsText(settings)}`;
  return wasm.prepared.get(key) ?? prepare(wasm, "converter", key, settings);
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

function prepare(wasm: Instance, kind: string, key: string | undefined, options: unknown): number {
  if (wasm.prepared.size >= MOST_PREPARED) {
    for (const handle of wasm.prepared.values()) {
      wasm.call("close", undefined, "", handle);
    }
    wasm.prepared.clear();
  }
  const handle = wasm.call(kind, options, "") as number;
  wasm.prepared.set(key, handle);
  return handle;
}

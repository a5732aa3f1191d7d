import { core } from "./core.js";
import type { WasmSource } from "./source.js";

/**
 * Loads the WebAssembly module. Needed once in browsers; harmless anywhere, any number of times.
 * @param source where the module is, if not beside the script
 */
export function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  return core.init(source);
}

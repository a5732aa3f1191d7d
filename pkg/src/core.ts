import { bindings } from "#bindings";
import { Engine } from "./engine.js";
import type * as Exports from "./generated/twinlint/exports.js";
import type { Instance } from "./instance.js";

export type Wasm = Instance<typeof Exports>;

/** The module behind `twinlint`, or in its bundles the one behind `twinlint/lite`. */
export const core: Engine<typeof Exports> = /* @__PURE__ */ new Engine(bindings);

import { readFileSync } from "node:fs";
import type { Loader } from "../source.js";

const locate = (): URL => new URL("./module.wasm", import.meta.url);

export const loader: Loader = {
  locate,
  read: async (place) => (/^https?:/.test(String(place)) ? fetch(place) : readFileSync(place)),
  compileNow: () => new WebAssembly.Module(readFileSync(locate())),
};

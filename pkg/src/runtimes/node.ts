import { readFileSync } from "node:fs";
import { compile, type Loader } from "../source.js";

const beside = (): URL => new URL("./module.wasm", import.meta.url);

export const loader: Loader = {
  load: (source) =>
    compile(source ?? beside(), (place) =>
      /^https?:/.test(String(place)) ? fetch(place) : readFileSync(place),
    ),
  loadNow: () => new WebAssembly.Module(readFileSync(beside())),
};

import { compile, type Loader } from "../source.js";

export const loader: Loader = {
  // Bundlers know this form of URL, and copy the file without a plugin.
  load: (source) =>
    compile(source ?? new URL("./module.wasm", import.meta.url), (place) => fetch(place)),
};

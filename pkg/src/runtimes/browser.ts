import type { Loader } from "../source.js";

export const loader: Loader = {
  // Bundlers know this form, and copy the file without a plugin.
  locate: () => new URL("./module.wasm", import.meta.url),
  read: (place) => fetch(place),
};

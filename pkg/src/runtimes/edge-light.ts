import type { Loader } from "../source.js";
import compiled from "./module.wasm?module";

/** As in Workers, but Vercel wants this suffix. */
export const loader: Loader = { load: async () => compiled, loadNow: () => compiled };

import type { Loader } from "../source.js";
import compiled from "./module.wasm";

/** Workers may not compile wasm. The platform does, for a module that is imported. */
export const loader: Loader = { load: async () => compiled, loadNow: () => compiled };

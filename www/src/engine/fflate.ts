// Loaded on demand, and named here so that the bundle leaves out the rest of the library.
export { unzipSync, zipSync } from "fflate";

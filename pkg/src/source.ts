/** The WebAssembly module, its bytes, or where to get them. */
export type WasmSource = string | URL | Response | ArrayBuffer | Uint8Array | WebAssembly.Module;

/** How one runtime gets at the module. The build picks one of `runtimes/` for each bundle. */
export interface Loader {
  locate(): WasmSource;
  read(place: string | URL): Promise<WasmSource>;
  /** Where the runtime can load it without waiting. */
  compileNow?(): WebAssembly.Module;
}

export async function compile(source: WasmSource, loader: Loader): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) {
    return source;
  }
  const given = source as Exclude<WasmSource, WebAssembly.Module> | string | URL | Response;
  if (typeof given === "string" || given instanceof URL) {
    return compile(await loader.read(given), loader);
  }
  if (!("arrayBuffer" in given)) {
    return WebAssembly.compile(given);
  }
  if (!given.ok) {
    throw new Error(`${given.url} gave status ${given.status}`);
  }
  // Not streaming, since that fails on hosts that lack the wasm media type.
  return WebAssembly.compile(await given.arrayBuffer());
}

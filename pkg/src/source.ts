/** The WebAssembly module, its bytes, or where to get them. */
export type WasmSource = string | URL | Response | ArrayBuffer | Uint8Array | WebAssembly.Module;

/** How one runtime gets at the module. The build picks one of `runtimes/` for each bundle. */
export interface Loader {
  load(source: WasmSource | undefined): Promise<WebAssembly.Module>;
  /** Where the runtime has it without waiting. */
  loadNow?(): WebAssembly.Module;
}

type Fetched = Response | BufferSource;

export async function compile(
  source: WasmSource,
  read: (place: string | URL) => Fetched | Promise<Fetched>,
): Promise<WebAssembly.Module> {
  const given = source as string | URL | Fetched;
  const found = typeof given === "string" || given instanceof URL ? await read(given) : given;
  if ((source as unknown) instanceof WebAssembly.Module) {
    return source;
  }
  if (!("arrayBuffer" in found)) {
    return WebAssembly.compile(found);
  }
  if (!found.ok) {
    throw new Error(`${found.url} gave status ${found.status}`);
  }
  // Not streaming, since that fails on hosts that lack the wasm media type.
  return WebAssembly.compile(await found.arrayBuffer());
}

/** What `cargo xtask` makes of wasm-bindgen's script for one module. */
export interface Bindings<Exports> {
  /** The name under which the module imports the script. */
  importName: string;
  /** A new copy of the script, for one instance. */
  create(): Exports & Glue;
}

type Glue = WebAssembly.ModuleImports & { __wbg_set_wasm(exports: WebAssembly.Exports): void };

export interface Started<Exports> {
  exports: Exports;
  memory: WebAssembly.Memory;
}

export function start<Exports>(
  bindings: Bindings<Exports>,
  module: WebAssembly.Module,
): Started<Exports> {
  const glue = bindings.create();
  const isOurs = WebAssembly.Module.imports(module)[0]?.module === bindings.importName;
  const raw = isOurs && new WebAssembly.Instance(module, { [bindings.importName]: glue }).exports;
  if (!raw || !(raw.memory instanceof WebAssembly.Memory)) {
    throw new Error("it is another module");
  }
  glue.__wbg_set_wasm(raw);
  if (typeof raw.__wbindgen_start === "function") {
    raw.__wbindgen_start();
  }
  return { exports: glue, memory: raw.memory };
}

import { loader } from "#wasm";
import { reasonOf, TwinlintError } from "./error.js";
import { Instance } from "./instance.js";
import type { WasmSource } from "./source.js";

/** Wasm memory never shrinks, so an instance that has grown past this is let go. */
const MOST_IDLE_BYTES = 256 * 2 ** 20;

let compiled: WebAssembly.Module | undefined;
let loading: Promise<void> | undefined;
let current: Instance | undefined;

/**
 * Loads the WebAssembly module. Needed once in browsers; harmless anywhere, any number of times.
 * @param source where the module is, if not beside the script
 */
export function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  if (compiled) {
    return Promise.resolve();
  }
  loading ??= load(source).finally(() => {
    loading = undefined;
  });
  return loading;
}

async function load(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  try {
    const module = await loader.load(await source);
    const started = new Instance(new WebAssembly.Instance(module));
    if (typeof started.exports.call !== "function") {
      throw new Error("it is another module");
    }
    [compiled, current] = [module, current ?? started];
  } catch (thrown) {
    throw notLoaded(thrown);
  }
}

function notLoaded(cause: unknown): TwinlintError {
  const message = `cannot load twinlint's WebAssembly module: ${reasonOf(cause)}`;
  return new TwinlintError("not-loaded", message, { cause });
}

/** The instance that calls share. */
export function instance(): Instance {
  current ??= newInstance();
  return current;
}

/** An instance with its own memory, which is freed when nothing refers to it any more. */
export function newInstance(): Instance {
  try {
    compiled ??= loader.loadNow?.();
    if (compiled) {
      return new Instance(new WebAssembly.Instance(compiled));
    }
  } catch (thrown) {
    throw notLoaded(thrown);
  }
  throw new TwinlintError("not-loaded", "twinlint is not loaded yet; `await init()` first");
}

/** After a trap the memory cannot be trusted, so the next call gets a new instance. */
export function failure(thrown: unknown): TwinlintError {
  if (thrown instanceof TwinlintError) {
    return thrown;
  }
  current = undefined;
  const message = `twinlint had to stop, most likely for lack of memory: ${reasonOf(thrown)}`;
  return new TwinlintError("internal", message, { cause: thrown });
}

export function releaseIfLarge(): void {
  if (current && current.exports.memory.buffer.byteLength > MOST_IDLE_BYTES) {
    current = undefined;
  }
}

/** Runs work on the shared instance. */
export function run<T>(work: (instance: Instance) => unknown): T {
  try {
    return work(instance()) as T;
  } catch (thrown) {
    throw failure(thrown);
  } finally {
    releaseIfLarge();
  }
}

export function call<T>(operation: string, options: unknown, input: unknown): T {
  return run((wasm) => wasm.call(operation, options, input));
}

/** An operation that takes no input. */
export function ask<T>(operation: string, options?: unknown): T {
  return call(operation, options, "");
}

/** An operation's name with what the core cannot get by itself: randomness and the time. */
export function fresh(operation: string): string {
  // Unlike `randomUUID`, this works on pages that are not served over HTTPS.
  const seed = crypto.getRandomValues(new Uint32Array(4)).join("-");
  return `${operation}@${seed}@${new Date().toISOString()}`;
}

export type Methods = <T>(operation: string, input: unknown, options?: unknown) => T;

/** An object of the core that keeps state between calls. It lives in an instance of its own. */
export function open(kind: string, options: unknown, ...content: [unknown] | []): Methods {
  let own: Instance | undefined = newInstance();
  let handle: number;
  try {
    handle = own.call(kind, options, content.length > 0 ? content[0] : "") as number;
  } catch (thrown) {
    throw failure(thrown);
  }
  return <T>(operation: string, input: unknown, methodOptions: unknown): T => {
    if (!own) {
      throw new TwinlintError("internal", `this ${kind} has stopped; create a new one`);
    }
    try {
      return own.call(`${kind}.${operation}`, methodOptions, input, handle) as T;
    } catch (thrown) {
      own = thrown instanceof TwinlintError ? own : undefined;
      throw failure(thrown);
    }
  };
}

import { loader } from "#wasm";
import { type Bindings, start } from "./bindings.js";
import { isRefusal, reasonOf, TwinlintError } from "./error.js";
import { type CommonExports, Instance } from "./instance.js";
import type { WasmSource } from "./source.js";

/** Wasm memory never shrinks, so an instance that has grown past this is let go. */
const MOST_IDLE_BYTES = 256 * 2 ** 20;

/** Runs work on an object of the core that keeps state between calls. */
export type Opened<Exports extends CommonExports, Held> = <Result>(
  work: (held: Held, wasm: Instance<Exports>) => Result,
) => Result;

/** Loads one module, and replaces its instances when they trap or grow large. */
export class Engine<Exports extends CommonExports> {
  readonly #bindings: Bindings<Exports>;
  #compiled: WebAssembly.Module | undefined;
  #loading: Promise<void> | undefined;
  #shared: Instance<Exports> | undefined;

  constructor(bindings: Bindings<Exports>) {
    this.#bindings = bindings;
  }

  init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
    if (this.#compiled) {
      return Promise.resolve();
    }
    this.#loading ??= this.#load(source).finally(() => {
      this.#loading = undefined;
    });
    return this.#loading;
  }

  /** The instance that calls share. Prefer `run`, which also cleans up. */
  shared(): Instance<Exports> {
    this.#shared ??= this.#newInstance();
    return this.#shared;
  }

  /** Runs work on the shared instance. */
  run<Result>(work: (exports: Exports, wasm: Instance<Exports>) => Result): Result {
    try {
      const wasm = this.shared();
      return work(wasm.exports, wasm);
    } catch (thrown) {
      throw this.failure(thrown);
    } finally {
      this.releaseIfLarge();
    }
  }

  /** An object in an instance of its own, whose memory is freed when nothing refers to it. */
  open<Held>(
    name: string,
    create: (exports: Exports, wasm: Instance<Exports>) => Held,
  ): Opened<Exports, Held> {
    let own: { held: Held; instance: Instance<Exports> } | undefined;
    try {
      const wasm = this.#newInstance();
      own = { held: create(wasm.exports, wasm), instance: wasm };
    } catch (thrown) {
      throw errorOf(thrown);
    }
    return (work) => {
      if (!own) {
        throw new TwinlintError("internal", `this ${name} has stopped; create a new one`);
      }
      try {
        return work(own.held, own.instance);
      } catch (thrown) {
        own = isTrap(thrown) ? undefined : own;
        throw errorOf(thrown);
      } finally {
        own?.instance.releaseLargeInput();
      }
    };
  }

  /** After a trap the memory cannot be trusted, so the next call gets a new instance. */
  failure(thrown: unknown): TwinlintError {
    this.#shared = isTrap(thrown) ? undefined : this.#shared;
    return errorOf(thrown);
  }

  releaseIfLarge(): void {
    if (this.#shared && this.#shared.memory.buffer.byteLength > MOST_IDLE_BYTES) {
      this.#shared = undefined;
    }
    this.#shared?.releaseLargeInput();
  }

  async #load(source?: WasmSource | Promise<WasmSource>): Promise<void> {
    try {
      const module = await loader.load(await source);
      const started = new Instance(start(this.#bindings, module));
      [this.#compiled, this.#shared] = [module, this.#shared ?? started];
    } catch (thrown) {
      throw notLoaded(thrown);
    }
  }

  #newInstance(): Instance<Exports> {
    try {
      this.#compiled ??= loader.loadNow?.();
      if (this.#compiled) {
        return new Instance(start(this.#bindings, this.#compiled));
      }
    } catch (thrown) {
      throw notLoaded(thrown);
    }
    throw new TwinlintError("not-loaded", "twinlint is not loaded yet; `await init()` first");
  }
}

function notLoaded(cause: unknown): TwinlintError {
  const message = `cannot load twinlint's WebAssembly module: ${reasonOf(cause)}`;
  return new TwinlintError("not-loaded", message, { cause });
}

function isTrap(thrown: unknown): boolean {
  return !(thrown instanceof TwinlintError || isRefusal(thrown));
}

function errorOf(thrown: unknown): TwinlintError {
  if (thrown instanceof TwinlintError) {
    return thrown;
  }
  if (isRefusal(thrown)) {
    return new TwinlintError(thrown.code, thrown.message);
  }
  const message = `twinlint had to stop, most likely for lack of memory: ${reasonOf(thrown)}`;
  return new TwinlintError("internal", message, { cause: thrown });
}

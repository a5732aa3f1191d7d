import { Engine } from "../engine.js";
import { TwinlintError } from "../error.js";
import { bindings } from "../generated/twinlint-sheets/glue.js";
import type { ImportResult, ImportSettings, TextPayload } from "../generated/types.js";
import type { Input } from "../input.js";
import { plain } from "../options.js";
import { learnOthers, splitOthers } from "../others.js";
import type { WasmSource } from "../source.js";

export type {
  ImportResult,
  ImportSettings,
  SheetChange,
  SheetColumn,
  SheetProblem,
  SheetRow,
  SheetSummary,
  TextPayload,
} from "../generated/types.js";
export { TwinlintError };

const PAYLOADS_AT_ONCE = 1000;

const engine = /* @__PURE__ */ new Engine(bindings);

/** Loads this entry's WebAssembly module, as `init` of `twinlint` does. */
export function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  return engine.init(source);
}

/** The bytes of a workbook or a text file, or text such as pasted cells. */
export type SheetInput = string | Uint8Array | ArrayBuffer;

/** Problems name the file, and a name such as `usage.csv` may tell its kind. */
export type SheetFile = SheetInput | { name: string; input: SheetInput };

export type ImportOptions = ImportSettings & {
  /** Payloads, twins and pushes: links may lead to their parts, and parts keep their IDs. */
  with?: Input | readonly Input[];
};

export type SheetPayload = TextPayload & {
  /** `text`, parsed. */
  output: unknown;
};

export type Imported = ImportResult & {
  /** Those without an error: first the parts, then the links. */
  payloads: SheetPayload[];
};

/** For inputs and payloads that should not all be in memory at once. */
export interface Importer {
  add(input: SheetInput, name: string): void;
  /** Takes documents, as `with` does. Gives what it could not read. */
  learn(input: Input, about?: { ndjson?: boolean }): string | undefined;
  /** Once, when all is added. */
  run(): ImportResult;
  /** After `run`, each one once. */
  payloads(): Iterable<TextPayload>;
}

/** Turns sheets into payloads. Bad data never throws: each problem is reported by its cell. */
export function importSheets(
  files: SheetFile | readonly SheetFile[],
  options?: ImportOptions,
): Imported {
  const [settings, others] = splitOthers(options);
  const importer = createImporter(settings);
  learnOthers(others, importer.learn);
  for (const [position, file] of ([files].flat() as SheetFile[]).entries()) {
    const isNamed = typeof file === "object" && file !== null && "input" in file;
    const { name, input } = isNamed ? file : { name: `file ${position + 1}`, input: file };
    importer.add(input, name);
  }
  const result = importer.run();
  const parsed = (payload: TextPayload): SheetPayload => ({
    ...payload,
    output: JSON.parse(payload.text),
  });
  return { ...result, payloads: Array.from(importer.payloads(), parsed) };
}

export function createImporter(options?: ImportSettings): Importer {
  const own = engine.open("import", ({ Importer }) => new Importer(plain(options)));
  return {
    add(input, name) {
      if (typeof input !== "string" && typeof input?.byteLength !== "number") {
        throw new TwinlintError("invalid-input", "a sheet is text, bytes, or { name, input }");
      }
      own((held, wasm) => held.add(String(name), wasm.write(input)));
    },
    learn: (input, about) =>
      own((held, wasm) => held.learn(plain(about), wasm.write(input, options))),
    run: () => own((held) => held.run()),
    *payloads() {
      const take = (): TextPayload[] => own((held) => held.takePayloads(PAYLOADS_AT_ONCE));
      for (let batch = take(); batch.length > 0; batch = take()) {
        yield* batch;
      }
    },
  };
}

/** An empty `.xlsx` workbook with a sheet for each kind of part and link. */
export function workbookTemplate(): Uint8Array {
  return engine.run(({ workbookTemplate }) => workbookTemplate());
}

import { adding } from "./chain.js";
import { core } from "./core.js";
import { TwinlintError } from "./error.js";
import { PROVISION_LOCK } from "./generated/limits.js";
import type {
  ChainInput,
  ImportResult,
  ProvisionFile,
  ProvisionProgress,
  ProvisionResult,
  ProvisionSettings,
  SheetChange,
  SheetProblem,
  TextPayload,
} from "./generated/types.js";
import type { Input } from "./input.js";
import { plain, withoutEncoding } from "./options.js";

export type ProvisionOptions = ProvisionSettings & {
  /** The `files` of an earlier result. Every ID in them is kept. */
  earlier?: readonly ProvisionFile[];
};

export type Provisioned = ProvisionResult & {
  /** None, unless it is `ok`. */
  files: ProvisionFile[];
};

/** An earlier output, wherever it is stored. */
export interface EarlierOutput {
  /** Of all its files, with `/`. */
  paths: readonly string[];
  /** A file's bytes, cut anywhere. */
  read(path: string): Iterable<Uint8Array>;
}

/** `provision` for a set that is too large to pass at once. It runs once. */
export interface Provision {
  /** Keeps the IDs of an earlier output. Throws if twinlint did not write it, or it is damaged. */
  continueFrom(earlier: EarlierOutput): void;
  /** One document, an array, NDJSON, a registry's page or a test data container. */
  add(input: Input, about?: ChainInput): void;
  /** What `twinlint/sheets` gave. Messages then name cells, and the report has its changes. */
  addImported(result: ImportResult, payloads: Iterable<TextPayload>): void;
  run(onProgress?: (progress: ProvisionProgress) => void): ProvisionResult;
  /** After a run that is `ok`, once. The pieces of one file follow one another. */
  files(): Iterable<ProvisionFile>;
}

/** Builds a whole data set from payloads and twins of any age. Bad data never throws. */
export function provision(
  inputs: Input | readonly Input[],
  options?: ProvisionOptions,
): Provisioned {
  const work = createProvision(options);
  for (const input of Array.isArray(inputs) ? inputs : [inputs]) {
    work.add(input);
  }
  const result = work.run();
  const files: ProvisionFile[] = [];
  for (const piece of work.files()) {
    const last = files.at(-1);
    if (last?.path === piece.path) {
      last.text += piece.text;
    } else {
      files.push(piece);
    }
  }
  return { ...result, files };
}

export function createProvision(options?: ProvisionOptions): Provision {
  const { earlier, ...settings } = options ?? {};
  const own = core.open(
    "provision",
    ({ Provisioner }) => new Provisioner(withoutEncoding(settings)),
  );
  const work: Provision = {
    continueFrom(output) {
      const paths = [...output.paths];
      const lock = paths.includes(PROVISION_LOCK) ? whole(output.read(PROVISION_LOCK)) : undefined;
      for (const path of own((held) => held.openEarlier(paths, lock))) {
        for (const bytes of output.read(path)) {
          own((held) => held.addEarlier(path, bytes));
        }
      }
    },
    add: adding(own, options),
    addImported({ changes, problems }, payloads) {
      for (const { text, source } of payloads) {
        own((held, wasm) => held.addImported(source, wasm.write(text)));
      }
      const leftOut = problems.filter(({ option }) => option === "columns").map(asChange);
      for (const change of [...changes, ...leftOut]) {
        own((held) => held.addImportedChange(plain(change)));
      }
    },
    run: (onProgress = () => {}) => own((held) => held.run(onProgress)),
    *files() {
      const next = (): ProvisionFile | null => own((held) => held.nextPiece());
      for (let piece = next(); piece; piece = next()) {
        yield piece;
      }
    },
  };
  if (earlier !== undefined) {
    work.continueFrom(outputOf(earlier));
  }
  return work;
}

function asChange({ file, cell, message }: SheetProblem): SheetChange {
  return { kind: "dropped", path: "", reason: message, file, cell, count: 1 };
}

function outputOf(files: readonly ProvisionFile[]): EarlierOutput {
  const isFile = (file?: ProvisionFile): boolean =>
    typeof file?.path === "string" && typeof file.text === "string";
  if (!Array.isArray(files) || !files.every(isFile)) {
    throw new TwinlintError("invalid-option", "earlier must be the files of an earlier result");
  }
  return {
    paths: files.map(({ path }) => path),
    read: (wanted) =>
      files.filter(({ path }) => path === wanted).map(({ text }) => new TextEncoder().encode(text)),
  };
}

function whole(pieces: Iterable<Uint8Array>): Uint8Array {
  const copies = Array.from(pieces, (piece) => Uint8Array.from(piece));
  const bytes = new Uint8Array(copies.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of copies) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

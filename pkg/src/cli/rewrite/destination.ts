import { statSync } from "node:fs";
import { join } from "node:path";
import { type Flags, UsageError, type Values } from "../command.js";
import { READ_FLAGS } from "../config.js";
import { AtomicFile } from "../files/atomic.js";
import { eachFile, type InputFile } from "../files/find.js";
import { guardOutput, isSameFile } from "../files/guard.js";
import { bytesInFile, type Piece, textInFile } from "../files/piece.js";
import { readPieces } from "../files/pieces.js";
import { Exit, raiseStatus } from "../status.js";
import { DiffPrinter } from "../terminal/diff.js";
import { stderr, stdout } from "../terminal/stream.js";
import { printable, printableLines } from "../terminal/text.js";

export const REWRITE_FLAGS = {
  out: {
    value: "PATH",
    help: "write the data to this file; for a folder or many files, to this folder",
  },
  write: { help: "replace each file whose documents all come out valid" },
  diff: { help: "show what would change, and write nothing" },
  report: { value: "FILE", help: "write the log to this file, not to standard error" },
  ...READ_FLAGS,
} as const satisfies Flags;

export type RewriteValues = Values<typeof REWRITE_FLAGS>;

/** The new text of a piece. Documents that did not come out well are in it too. */
export interface Rewritten {
  text: string;
  ok: boolean;
}

interface Target {
  path: string;
  /** It is the very file that is read. */
  isOwn: boolean;
}

export interface Plan {
  files: InputFile[];
  /** Without a target, a file's result is printed. */
  targets: Map<InputFile, Target>;
  values: RewriteValues;
}

/** Takes the pieces of one file. */
interface Destination {
  add(piece: Piece, text: string): void;
  finish?(ok: boolean): void;
  discard?(): void;
}

/** Sends each file through `rewrite`, to where the flags say. Gives the number of files written. */
export function rewriteFiles(
  { files, targets, values }: Plan,
  rewrite: (piece: Piece) => Rewritten,
): number {
  let written = 0;
  eachFile(files, (file) => {
    const target = targets.get(file);
    const destination = target === undefined ? printed(values) : saved(target, () => written++);
    let ok = true;
    try {
      const onPassedOver = (piece: Piece): void => destination.add(piece, piece.text());
      for (const piece of readPieces(file, { onPassedOver })) {
        const result = rewrite(piece);
        ok &&= result.ok;
        raiseStatus(ok ? Exit.good : Exit.badData);
        destination.add(piece, textInFile(piece, result.text));
      }
      destination.finish?.(ok);
    } finally {
      destination.discard?.();
    }
  });
  return written;
}

/** Decides where everything goes, and refuses what would lose a file, before anything is written. */
export function planRewrite(files: InputFile[], values: RewriteValues): Plan {
  const { out, write, diff, report, format } = values;
  if ([out, write, diff].filter((flag) => flag !== undefined).length > 1) {
    throw new UsageError("choose one of --out, --write and --diff");
  }
  if (write && files.some(({ source }) => typeof source === "number")) {
    throw new UsageError("--write needs files, and cannot replace standard input");
  }
  const targets = new Map<InputFile, Target>();
  const isOutFolder = out !== undefined && isFolder(out, files);
  for (const file of write || out !== undefined ? files : []) {
    const path = out === undefined ? file.name : isOutFolder ? join(out, file.relative) : out;
    const isOwn = write === true || isSameFile(path, file.copyOf ?? file.source);
    if (!isOwn) {
      guardOutput(path, `the result of ${file.name}`);
    }
    targets.set(file, { path, isOwn });
  }
  if (targets.size === 0 || (format === "json" && report === undefined)) {
    guardOutput(1, "the output");
  }
  if (report !== undefined) {
    guardOutput(report, "the log");
  }
  return { files, targets, values };
}

function isFolder(out: string, files: InputFile[]): boolean {
  const stats = statSync(out, { throwIfNoEntry: false });
  if (stats) {
    return stats.isDirectory();
  }
  return (
    /[/\\]$/.test(out) || (!/\.\w+$/.test(out) && files.some(({ name }) => name !== "<stdin>"))
  );
}

/** What cannot be decoded is passed on as it is. */
function dataOf(piece: Piece, text: string): string | Uint8Array {
  return text === "" ? bytesInFile(piece) : text;
}

function printed({ diff, format, report }: RewriteValues): Destination {
  if (diff) {
    const printer = new DiffPrinter();
    return { add: (piece, text) => printer.add(piece, text), finish: () => printer.end() };
  }
  if (format === "json" && report === undefined) {
    // The log has the data in it, and takes its place.
    return { add: () => {} };
  }
  let endsLine = true;
  return {
    add(piece, text) {
      stdout.write(stdout.isTerminal ? printableLines(text) : dataOf(piece, text));
      endsLine = text === "" || text.endsWith("\n");
    },
    finish: () => stdout.write(endsLine ? "" : "\n"),
  };
}

function saved({ path, isOwn }: Target, count: () => void): Destination {
  const file = new AtomicFile(path);
  let isChanged = false;
  return {
    add(piece, text) {
      isChanged ||= piece.isDecoded || !Buffer.from(text).equals(bytesInFile(piece));
      // A whole file that stays as it is needs no draft.
      if (isChanged || !isOwn || piece.isPart) {
        file.write(dataOf(piece, text));
      }
    },
    finish(ok) {
      if (isOwn && !ok) {
        stderr.line(`${printable(path)} is left as it was, since not all of it came out valid.`);
      } else if (isChanged || !isOwn) {
        file.commit();
        count();
      }
    },
    discard: () => file.discard(),
  };
}

import { readdirSync, statSync } from "node:fs";
import { basename, extname, join, relative } from "node:path";
import { isatty } from "node:tty";
import { SHEET_EXTENSIONS } from "twinlint";
import { UsageError } from "../command.js";
import { CONFIG_NAME } from "../config.js";
import { Exit, raiseStatus } from "../status.js";
import { printError } from "../terminal/stream.js";
import { FileError, fileFaults, onFile } from "./fault.js";
import { matches, splitGlob } from "./glob.js";
import { guardInput } from "./guard.js";
import { realPath } from "./identity.js";

export const INPUTS = "[FILE, FOLDER, GLOB or -]...";

export const JSON_EXTENSIONS: readonly string[] = ["json", "ndjson", "jsonl"];

export interface InputFile {
  /** As messages show it. */
  name: string;
  /** Its place below an output folder. */
  relative: string;
  /** Its path, or a descriptor that is open already. */
  source: string | number;
  /** The descriptor is of a copy that can be read again. This is the original. */
  copyOf?: string | number;
}

/** In a folder these are passed over, like hidden files. */
const NOT_DATA = [
  "node_modules",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  CONFIG_NAME,
];

const STANDARD_INPUT: InputFile = { name: "<stdin>", relative: "stdin.json", source: 0 };

/** Runs work on each item. A file that cannot be read or written is told, and the run goes on. */
export function eachFile<T>(items: readonly T[], work: (item: T) => void): void {
  for (const item of items) {
    try {
      work(item);
    } catch (thrown) {
      if (!(thrown instanceof FileError)) {
        throw thrown;
      }
      fileFaults.push(thrown);
      raiseStatus(Exit.usage);
      printError(thrown.message);
    }
  }
}

/**
 * The files that the operands name, each once; of a folder, those with one of the endings.
 * Without operands, a pipe is read.
 */
export function findFiles(operands: readonly string[], endings = JSON_EXTENSIONS): InputFile[] {
  if (operands.length === 0 && isatty(0)) {
    throw new UsageError("name a file, a folder, a glob, or - for standard input");
  }
  const found = new Map<string | number, InputFile>();
  eachFile(operands.length === 0 ? ["-"] : operands, (operand) => {
    for (const file of onFile("read", operand, () => expand(operand, endings))) {
      guardInput(file.source, `the data in ${file.name}`);
      const key = typeof file.source === "string" ? realPath(file.source) : file.source;
      found.set(key, found.get(key) ?? file);
    }
  });
  return [...found.values()];
}

function expand(operand: string, endings: readonly string[]): InputFile[] {
  if (operand === "-") {
    return [STANDARD_INPUT];
  }
  const stats = statSync(operand, { throwIfNoEntry: splitGlob(operand) === undefined });
  if (stats && !stats.isDirectory()) {
    return [{ name: operand, relative: basename(operand), source: operand }];
  }
  const found = stats
    ? walk(operand)
        .filter((path) => hasEnding(path, endings))
        .map((path) => ({ path, relative: relative(operand, path) }))
    : matches(operand);
  if (found.length === 0) {
    throw new Error(stats ? whatFolderLacks(operand, endings) : "no file matches");
  }
  return found.map(({ path, relative }) => ({ name: path, relative, source: path }));
}

function whatFolderLacks(folder: string, endings: readonly string[]): string {
  const kinds = endings
    .map((ending) => `.${ending}`)
    .join(", ")
    .replace(/, (?=[^,]*$)/, " or ");
  const hasSheets = walk(folder).some((path) => hasEnding(path, SHEET_EXTENSIONS));
  return `it has no ${kinds} file${hasSheets ? "; `twinlint import` reads its sheets" : ""}`;
}

function hasEnding(path: string, endings: readonly string[]): boolean {
  return endings.includes(extname(path).slice(1).toLowerCase());
}

function walk(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    // Excel marks a workbook that is open with a file that starts with ~$.
    if (/^(\.|~\$)/.test(entry.name) || NOT_DATA.includes(entry.name)) {
      return [];
    }
    const path = join(folder, entry.name);
    return entry.isDirectory() ? walk(path) : [path];
  });
}

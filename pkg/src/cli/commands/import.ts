import { existsSync, statSync } from "node:fs";
import { SHEET_EXTENSIONS } from "twinlint";
import type { Importer, ImportResult } from "twinlint/sheets";
import { command, type Flags, UsageError } from "../command.js";
import { READ_FLAGS, RELEASE_FLAGS, RULE_FLAGS, settings } from "../config.js";
import { VALUE_FLAGS } from "../convert-flags.js";
import { AtomicFile } from "../files/atomic.js";
import { findFiles, INPUTS, type InputFile } from "../files/find.js";
import { guardOutput } from "../files/guard.js";
import { loadSheets } from "../files/sheets.js";
import { changesText, problemsText, refusalText } from "../import-text.js";
import { SHEET_FLAGS, sheetSettings } from "../sheet-flags.js";
import { Exit, raiseStatus } from "../status.js";
import { stderr, stdout } from "../terminal/stream.js";
import { count, jsonText, printable, printableLines } from "../terminal/text.js";

const WRITTEN_AT_ONCE = 2 ** 16;

// A sheet has a cell for each value, and so no need for --value.
const { value: _, ...CELL_FLAGS } = VALUE_FLAGS;

const FLAGS = {
  "manufacturer-id": { value: "BPNL", help: "of the parts whose row names no manufacturer" },
  out: { value: "FILE", help: "write the payloads to it; parts that it has keep their IDs" },
  with: {
    value: "PATH",
    repeats: true,
    help: "payloads, twins or pushes, for the ends of links and for earlier IDs",
  },
  ...SHEET_FLAGS,
  model: { value: "NAME", help: "the kind of sheet, where its header fits several" },
  ...CELL_FLAGS,
  strict: RULE_FLAGS.strict,
  ...RELEASE_FLAGS,
  ...READ_FLAGS,
} as const satisfies Flags;

export const importCommand = command({
  name: "import",
  summary: "Turn CSV files and workbooks into payloads, and name each mistake by its cell",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: FLAGS,
  example: "parts.xlsx --manufacturer-id BPNL000000000065 --out payloads.ndjson",
  async run(operands, values) {
    const { out, model, format } = values;
    const sheets = findFiles(operands, SHEET_EXTENSIONS);
    const others = values.with ? findFiles(values.with) : [];
    guardOutput(out ?? 1, "the payloads");
    const strict = values.strict ?? settings(values).strict;
    const options = { ...sheetSettings(values), model, strict };
    const importer = await loadSheets(sheets, [...others, ...earlierOutput(out)], options);
    const result = importer.run();
    raiseStatus(result.ok ? Exit.good : Exit.badData);
    if (format === "json") {
      return report(importer, result, out);
    }
    stderr.write(problemsText(stderr, result));
    if (!result.ok) {
      return stderr.line(refusalText(result));
    }
    const written = writePayloads(importer, out);
    stderr.write(changesText(result));
    stderr.line(`Wrote ${count(written, "payload")}${out ? ` to ${printable(out)}` : ""}.`);
  },
});

export const template = command({
  name: "template",
  summary: "Write an empty workbook with a sheet for each kind of part and link",
  operands: "FILE.xlsx",
  formats: ["xlsx"],
  flags: {},
  example: "new-parts.xlsx",
  async run([path = "", ...more]) {
    if (more.length > 0 || !/\.xlsx$/i.test(path)) {
      throw new UsageError("name one new file that ends in .xlsx");
    }
    if (existsSync(path)) {
      throw new UsageError(`${path} exists, and may be filled in; give another name`);
    }
    const workbook = (await import("twinlint/sheets")).workbookTemplate();
    writeWhole(path, (file) => file.write(workbook));
    stderr.line(`Wrote ${printable(path)}. Fill it in, and give it to \`twinlint import\`.`);
  },
});

/** Replacing it without a look would give every part another ID. */
function earlierOutput(out: string | undefined): InputFile[] {
  const stats = out === undefined ? undefined : statSync(out, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    throw new UsageError(`${out} is a folder, and --out takes a file`);
  }
  return out && stats?.isFile() && stats.size > 0
    ? [{ name: out, relative: out, source: out }]
    : [];
}

function writeWhole(path: string, fill: (file: AtomicFile) => void): void {
  const file = new AtomicFile(path);
  try {
    fill(file);
    file.commit();
  } finally {
    file.discard();
  }
}

function writePayloads(importer: Importer, out: string | undefined): number {
  let written = 0;
  const fill = (target: { write(text: string): void }): void => {
    let pending = "";
    for (const { text } of importer.payloads()) {
      pending += `${printableLines(text)}\n`;
      written++;
      if (pending.length > WRITTEN_AT_ONCE) {
        target.write(pending);
        pending = "";
      }
    }
    target.write(pending);
  };
  if (out === undefined) {
    fill(stdout);
    stdout.flush();
  } else {
    writeWhole(out, fill);
  }
  return written;
}

/** The result of `importSheets`. With `--out`, the payloads go there instead. */
function report(importer: Importer, result: ImportResult, out: string | undefined): void {
  if (out !== undefined && result.ok) {
    writePayloads(importer, out);
  }
  const payloads = Array.from(
    out === undefined ? importer.payloads() : [],
    ({ text, ...rest }) => ({
      ...rest,
      output: JSON.parse(text),
    }),
  );
  stdout.line(jsonText({ ...result, payloads }));
}

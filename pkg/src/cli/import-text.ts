import type { ImportResult, SheetChange, SheetProblem, SheetSummary } from "twinlint/sheets";
import { notes } from "./terminal/frame.js";
import type { Painter } from "./terminal/stream.js";
import { count, grouped, printable, table } from "./terminal/text.js";

/** Where the flag is not the option's name with hyphens. */
const FLAGS: Record<string, string> = {
  assume: "leave out --no-assume",
  columns: "--column HEADER=FIELD",
};

/** `parts.xlsx, Parts!C17`. */
function placeOf(...parts: string[]): string {
  return printable(parts.filter(Boolean).join(", "));
}

function problemText(out: Painter, problem: SheetProblem): string {
  const { severity, file, cell, message, help, option } = problem;
  const flag =
    option && (FLAGS[option] ?? `--${option.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)}`);
  const advice = help && flag ? `${help} (${flag})` : (help ?? flag);
  const heading = `${out.paint(severity, severity)}: ${out.paint("bold", printable(message))}`;
  const place = `  ${out.paint("frame", "┌─")} ${placeOf(file, cell)}`;
  return `${heading}\n${place}\n${notes(out, { help: advice }, "  ")}\n`;
}

function changeRow({ file, cell, count: cells, reason, before, after }: SheetChange): string[] {
  const values = [before, after].filter((value) => value !== undefined);
  const shown = values.map((value) => JSON.stringify(value)).join(" → ");
  const more = cells > 1 ? ` and ${grouped(cells - 1)} more` : "";
  const example = before === undefined || shown.length > 80 ? "" : ` (${shown})`;
  return [placeOf(file, cell) + more, printable(reason + example)];
}

function sheetRow({ file, name, model, rowCount }: SheetSummary): string[] {
  return [placeOf(file, name), `${count(rowCount, "row")} of ${model}`];
}

function section(title: string, rows: string[][]): string {
  return rows.length === 0 ? "" : `${title}:\n${table(rows)}`;
}

/** Each problem, and how each sheet was read. */
export function problemsText(out: Painter, { problems, sheets, truncated }: ImportResult): string {
  return [
    ...problems.map((problem) => problemText(out, problem)),
    truncated ? "There is more than this list can hold.\n" : "",
    section("Read", sheets.filter((it) => it.model && it.rowCount > 0).map(sheetRow)),
  ].join("");
}

/** What needs a look. Other changes keep the meaning. */
export function changesText({ changes }: ImportResult): string {
  const rows = (kind: string): string[][] =>
    changes.filter((change) => change.kind === kind).map(changeRow);
  return section("Assumed", rows("assumed")) + section("Left out", rows("dropped"));
}

export function refusalText({ problems }: ImportResult): string {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  return `Found ${count(errors, "error")} and ${count(problems.length - errors, "warning")}; nothing was written.`;
}

import type { Diagnostic } from "twinlint";
import { fileFaults } from "../files/fault.js";
import { withSlashes } from "../files/glob.js";
import { reportInFile } from "../files/positions.js";
import { stdout } from "../terminal/stream.js";
import { printableLines } from "../terminal/text.js";
import type { Format } from "./format.js";

const COMMANDS = { error: "error", warning: "warning", info: "notice" } as const;

function data(text: string): string {
  return printableLines(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}

function fileOf(path: string): string {
  return `file=${property(withSlashes(path))}`;
}

/** `line` is that of the document, for a diagnostic without a span. */
export function annotate(file: string, diagnostic: Diagnostic, line: number): void {
  const { rule, severity, message, help, span } = diagnostic;
  const place = `${fileOf(file)},line=${span?.line ?? line},col=${span?.column ?? 1}`;
  stdout.line(
    `::${COMMANDS[severity]} ${place},title=${property(rule)}::${data(help ? `${message}\n${help}` : message)}`,
  );
}

/** Workflow commands, which GitHub shows beside the lines of a pull request. */
export function github(): Format {
  return {
    add(piece, reports) {
      for (const { diagnostics, record } of reports.map((report) => reportInFile(piece, report))) {
        for (const diagnostic of diagnostics) {
          annotate(piece.file, diagnostic, record?.line ?? piece.line + 1);
        }
      }
    },
    end() {
      for (const { path, message } of fileFaults) {
        stdout.line(`::error ${fileOf(path)}::${data(message)}`);
      }
    },
  };
}

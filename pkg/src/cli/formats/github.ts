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

/** Workflow commands, which GitHub shows beside the lines of a pull request. */
export function github(): Format {
  return {
    add(piece, reports) {
      for (const { diagnostics, record } of reports) {
        for (const { rule, severity, message, help, span } of diagnostics) {
          const place = `file=${property(piece.file)},line=${piece.line + (span?.line ?? record?.line ?? 1)},col=${span?.column ?? 1}`;
          stdout.line(
            `::${COMMANDS[severity]} ${place},title=${property(rule)}::${data(help ? `${message}\n${help}` : message)}`,
          );
        }
      }
    },
  };
}

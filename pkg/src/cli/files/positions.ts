import type { Diagnostic, RecordPlace, Report } from "twinlint";
import type { Piece } from "./pieces.js";

/** Positions within a piece, as positions within its file. */
export function reportInFile(piece: Piece, report: Report): Report {
  const diagnostics = report.diagnostics.map((found) => diagnosticInFile(piece, found));
  return { ...report, diagnostics, record: recordInFile(piece, report.record) };
}

export function recordInFile(piece: Piece, record?: RecordPlace): RecordPlace | undefined {
  return record && { ...record, line: record.line + piece.line };
}

export function diagnosticInFile({ line, offset }: Piece, diagnostic: Diagnostic): Diagnostic {
  const { span, fix } = diagnostic;
  const moved = <T extends { start: number; end: number }>(range: T): T => ({
    ...range,
    start: range.start + offset,
    end: range.end + offset,
  });
  return {
    ...diagnostic,
    span: span && { ...moved(span), line: span.line + line },
    fix: fix && { ...fix, edits: fix.edits.map(moved) },
  };
}

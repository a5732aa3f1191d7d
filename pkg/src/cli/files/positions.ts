import type { Diagnostic, RecordPlace, Report, Span } from "twinlint";
import type { Place } from "./piece.js";

/** Positions within a piece, as positions within its file. */
export function reportInFile(place: Place, report: Report): Report {
  const diagnostics = report.diagnostics.map((found) => diagnosticInFile(place, found));
  return { ...report, diagnostics, record: recordInFile(place, report.record) };
}

export function recordInFile({ line, item }: Place, record?: RecordPlace): RecordPlace | undefined {
  const counted = (path: string): string =>
    path.replace(/^\/(\d+)/, (_, index) => `/${Number(index) + item}`);
  return record && { ...record, line: record.line + line, path: counted(record.path) };
}

export function diagnosticInFile(place: Place, diagnostic: Diagnostic): Diagnostic {
  const { span, fix } = diagnostic;
  return {
    ...diagnostic,
    span: span && spanInFile(place, span),
    fix: fix && { ...fix, edits: fix.edits.map((edit) => moved(place, edit)) },
  };
}

export function spanInFile(place: Place, span: Span): Span {
  const column = span.column + (span.line === 1 ? place.column : 0);
  return { ...moved(place, span), line: span.line + place.line, column };
}

function moved<T extends { start: number; end: number }>({ offset }: Place, range: T): T {
  return { ...range, start: range.start + offset, end: range.end + offset };
}

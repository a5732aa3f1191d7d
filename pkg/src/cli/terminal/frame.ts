import type { Diagnostic, RecordPlace, Span } from "twinlint";
import type { Piece } from "../files/pieces.js";
import { recordInFile, spanInFile } from "../files/positions.js";
import type { Painter } from "./stream.js";
import { printable } from "./text.js";

/** How much of a long line is shown, in UTF-16 units. */
const BEFORE = 40;
const WIDTH = 110;

/** `parts.json:40 /3`: where a document starts, and which one it is of those in its file. */
export function recordPlaceOf(piece: Piece, record?: RecordPlace): string {
  const path = recordInFile(piece, record)?.path;
  return placeOf(piece, undefined, record?.line) + (path ? ` ${printable(path)}` : "");
}

/** `part.json:17:13`. The span is relative to the piece. */
export function placeOf(piece: Piece, span?: Span, line = 1): string {
  const inFile = span && spanInFile(piece, span);
  const position = inFile ? `${inFile.line}:${inFile.column}` : piece.line + line;
  return `${printable(piece.file)}:${position}`;
}

export function heading(out: Painter, { severity, rule, message }: Diagnostic): string {
  const label = out.paint(severity, `${severity}[${rule}]`);
  return `${label}: ${out.paint("bold", printable(message))}`;
}

export function notes(
  out: Painter,
  { help, fix, reference }: Partial<Diagnostic>,
  margin: string,
): string {
  const labelled = [
    ["help", help === fix?.title ? undefined : help],
    [fix?.safe ? "fix" : "unsafe fix", fix?.title],
    ["see", reference],
  ];
  const note = ([label, text]: (string | undefined)[]): string =>
    text ? `${margin}${out.paint("frame", "=")} ${label}: ${printable(text)}\n` : "";
  return labelled.map(note).join("");
}

/** A diagnostic with the line that it is about. `line` and `within` say where its record is. */
export function codeFrame(
  out: Painter,
  piece: Piece,
  diagnostic: Diagnostic,
  line = 1,
  within = "",
): string {
  const { span } = diagnostic;
  const number = String(piece.line + (span?.line ?? line));
  const margin = " ".repeat(Math.max(number.length, 2));
  const place =
    span || diagnostic.rule !== "json/empty" ? placeOf(piece, span, line) : printable(piece.file);
  let text = `${heading(out, diagnostic)}\n${margin}${out.paint("frame", "┌─")} ${place}${within && ` in ${printable(within)}`}\n`;
  if (span) {
    const [before, marked, after] = excerpt(piece.text(), span);
    const carets = out.paint(diagnostic.severity, "^".repeat(Math.max(columns(marked), 1)));
    text += `${out.paint("frame", `${number.padStart(2)}│`)} ${before}${marked}${after}\n`;
    text += `${margin}${out.paint("frame", "│")} ${" ".repeat(columns(before))}${carets}\n`;
  }
  return `${text}${notes(out, diagnostic, margin)}\n`;
}

/** The span's line, or a window on it, cut before and after the span. */
function excerpt(text: string, span: Span): [string, string, string] {
  const lineStart = span.start - (span.column - 1);
  const start = span.column > 2 * BEFORE ? span.start - BEFORE : lineStart;
  const window = text.slice(start, start + WIDTH + 1).split(/[\r\n]/, 1)[0] ?? "";
  const shown = (from: number, to: number): string =>
    printable(window.slice(from, Math.min(to, WIDTH)).replaceAll("\t", "  ").toWellFormed());
  return [
    (start > lineStart ? "…" : "") + shown(0, span.start - start),
    shown(span.start - start, span.end - start),
    shown(span.end - start, WIDTH) + (window.length > WIDTH ? "…" : ""),
  ];
}

const WIDE = /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uFF01-\uFF60]/gu;

function columns(text: string): number {
  return [...text.replace(/\p{Mark}/gu, "").replace(WIDE, "  ")].length;
}

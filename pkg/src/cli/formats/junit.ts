import type { Report } from "twinlint";
import type { Piece } from "../files/pieces.js";
import { placeOf } from "../terminal/frame.js";
import { stdout } from "../terminal/stream.js";
import { modelName, printable } from "../terminal/text.js";
import type { Format } from "./format.js";

/** XML cannot hold control characters and two others at all, even escaped. */
function xml(text: string): string {
  return printable(text.toWellFormed())
    .replace(/[\uFFFE\uFFFF]/g, "\uFFFD")
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function testCase(piece: Piece, { valid, model, diagnostics, record }: Report): string {
  const name = `${placeOf(piece, undefined, record?.line)} ${record?.path ?? ""}`.trimEnd();
  const lines = diagnostics
    .map(({ severity, rule, message, span }) =>
      xml(`${placeOf(piece, span, record?.line)}: ${severity}[${rule}]: ${message}`),
    )
    .join("\n");
  const first = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  const failure = `<failure type="${first?.rule}" message="${xml(first?.message ?? "")}">${lines}</failure>`;
  const body = valid ? lines && `<system-out>${lines}</system-out>` : failure;
  return `    <testcase name="${xml(name)}" classname="${xml(modelName(model))}">${body}</testcase>\n`;
}

/** A test for each document. A long file makes several suites, since each starts with its counts. */
export function junit(): Format {
  stdout.write('<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="twinlint">\n');
  return {
    add(piece, reports) {
      const failures = reports.filter(({ valid }) => !valid).length;
      stdout.line(
        `  <testsuite name="${xml(piece.file)}" tests="${reports.length}" failures="${failures}" errors="0">`,
      );
      for (const report of reports) {
        stdout.write(testCase(piece, report));
      }
      stdout.line("  </testsuite>");
    },
    end: () => stdout.line("</testsuites>"),
  };
}

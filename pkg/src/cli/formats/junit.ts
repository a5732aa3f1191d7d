import type { Report } from "twinlint";
import { type FileError, fileFaults } from "../files/fault.js";
import type { Piece } from "../files/pieces.js";
import { placeOf, recordPlaceOf } from "../terminal/frame.js";
import { stdout } from "../terminal/stream.js";
import { modelName, printable } from "../terminal/text.js";
import type { Format } from "./format.js";

export const JUNIT_START = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="twinlint">\n';

/** XML cannot hold control characters and two others at all, even escaped. */
export function xml(text: string): string {
  return printable(text.toWellFormed())
    .replace(/[\uFFFE\uFFFF]/g, "\uFFFD")
    .replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function testCase(piece: Piece, { valid, model, diagnostics, record }: Report): string {
  const name = recordPlaceOf(piece, record);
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

function faultSuite({ path, message }: FileError): string {
  return `  <testsuite name="${xml(path)}" tests="1" failures="0" errors="1">
    <testcase name="${xml(path)}" classname="file"><error type="file" message="${xml(message)}"/></testcase>
  </testsuite>\n`;
}

/** A test for each document. A long file makes several suites, since each starts with its counts. */
export function junit(): Format {
  stdout.write(JUNIT_START);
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
    end: () => stdout.line(`${fileFaults.map(faultSuite).join("")}</testsuites>`),
  };
}

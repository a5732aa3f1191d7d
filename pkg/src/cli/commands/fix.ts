import { type Diagnostic, fixAll, isValid } from "twinlint";
import { command } from "../command.js";
import { CHECK_FLAGS, checkOptions } from "../config.js";
import { findFiles, INPUTS } from "../files/find.js";
import { after, type Piece, START, textInFile } from "../files/piece.js";
import { diagnosticInFile, reportInFile } from "../files/positions.js";
import { planRewrite, REWRITE_FLAGS, rewriteFiles } from "../rewrite/destination.js";
import { withLog } from "../rewrite/log.js";
import { Counts, Tally } from "../tally.js";
import { codeFrame, placeOf } from "../terminal/frame.js";
import { PLAIN, showProgress, stderr } from "../terminal/stream.js";
import { count, grouped, printable } from "../terminal/text.js";

/** On standard error, more fixes than this are only counted. */
const MOST_LISTED = 50;

export const fix = command({
  name: "fix",
  summary: "Mend what can be mended, and keep the layout",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: {
    unsafe: { help: "also apply fixes that assume something, such as a time zone" },
    ...CHECK_FLAGS,
    ...REWRITE_FLAGS,
  },
  example: "--unsafe --diff part.json",
  run(operands, values) {
    const options = checkOptions(values);
    // Bad options should show before any output.
    isValid("", options);
    const plan = planRewrite(findFiles(operands), values);
    const [tally, byRule] = [new Tally(), new Counts()];
    let fixes = 0;
    let end = START;
    withLog(values, (log) => {
      const written = rewriteFiles(plan, (piece) => {
        const { text, applied, reports } = fixAll(piece.bytes, {
          ...options,
          unsafe: values.unsafe,
          ndjson: piece.ndjson,
        });
        for (const diagnostic of applied) {
          byRule.add(diagnostic.rule);
          if (++fixes <= MOST_LISTED || log.isFull) {
            log.words(describe(piece, diagnostic));
          }
        }
        const inFile = textInFile(piece, text);
        // What is left is told by its place in the output.
        const place = piece.offset === 0 ? START : { ...end, item: piece.item };
        const fixed = { ...piece, ...place, text: () => inFile };
        end = after(place, inFile);
        for (const report of reports) {
          tally.add(report);
          for (const left of report.valid ? [] : report.diagnostics) {
            log.words(codeFrame(log.isFull ? PLAIN : stderr, fixed, left, report.record?.line));
          }
        }
        log.entry(() => ({
          file: piece.file,
          text: inFile,
          applied: applied.map((diagnostic) => diagnosticInFile(piece, diagnostic)),
          reports: reports.map((report) => reportInFile(fixed, report)),
        }));
        showProgress(() => `read ${count(tally.documents, "document")}`);
        return { text, ok: reports.every((report) => report.valid) };
      });
      const left = tally.invalid > 0 ? `; ${grouped(tally.invalid)} still invalid` : "";
      log.summary(
        (fixes > 1 ? `By rule:\n${byRule.table()}` : "") +
          `Applied ${count(fixes, "fix", "fixes")} to ${count(tally.documents, "document")}${left}.\n` +
          (written > 0 ? `Wrote ${count(written, "file")}.\n` : ""),
      );
      tally.printFixHint(stderr);
    });
  },
});

function describe(piece: Piece, { rule, span, message, fix: applied }: Diagnostic): string {
  const what = applied ? `${message}; ${applied.title}` : message;
  return `${placeOf(piece, span)}: fixed[${rule}]: ${printable(what)}\n`;
}

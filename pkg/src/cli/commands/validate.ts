import { type Checker, checkerFor, SCHEMA_FLAGS } from "../checker.js";
import { command } from "../command.js";
import { CHECK_FLAGS, checkOptions, RULE_FLAGS } from "../config.js";
import { eachFile, findFiles, INPUTS } from "../files/find.js";
import { readPieces } from "../files/pieces.js";
import { FORMATS } from "../formats/index.js";
import { Exit, raiseStatus } from "../status.js";
import { Tally } from "../tally.js";
import { showProgress, stderr, stdout } from "../terminal/stream.js";
import { count } from "../terminal/text.js";

export const validate = command({
  name: "validate",
  summary: "Check documents, and explain what is wrong",
  operands: INPUTS,
  formats: Object.keys(FORMATS),
  flags: { ...CHECK_FLAGS, ...SCHEMA_FLAGS },
  example: "--strict --rule value/bpn-check=warning exports/",
  async run(operands, values) {
    checkFiles(operands, values.format, await checkerFor(values, checkOptions(values)));
  },
});

export const checkTemplate = command({
  name: "check-template",
  summary: "Check whether a model's JSON Schema follows the data chain template of CX-0045",
  operands: INPUTS,
  formats: Object.keys(FORMATS),
  flags: RULE_FLAGS,
  example: "MyBom-schema.json",
  async run(operands, values) {
    const { strict, rules } = checkOptions(values);
    const schemas = await import("twinlint/schemas");
    checkFiles(operands, values.format, {
      check: ({ bytes }) => [schemas.checkTemplate(bytes, { strict, rules })],
      keepsLists: true,
    });
  },
});

function checkFiles(operands: string[], formatName: string, { check, keepsLists }: Checker): void {
  const files = findFiles(operands);
  const format = FORMATS[formatName]?.();
  const tally = new Tally();
  let filesRead = 0;
  eachFile(files, (file) => {
    for (const piece of readPieces(file, { keepsLists })) {
      const reports = check(piece);
      for (const report of reports) {
        tally.add(report);
      }
      raiseStatus(tally.invalid > 0 ? Exit.badData : Exit.good);
      format?.add(piece, reports);
      showProgress(() => `checked ${count(tally.documents, "document")}`);
    }
    filesRead++;
  });
  format?.end?.();
  stdout.flush();
  if (filesRead > 0) {
    tally.print(formatName === "text" ? stdout : stderr, filesRead);
  }
}

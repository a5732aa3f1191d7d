import { isValid, validateAll } from "twinlint";
import { command } from "../command.js";
import { CHECK_FLAGS, checkOptions } from "../config.js";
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
  flags: CHECK_FLAGS,
  example: "--strict --rule value/bpn-check=warning exports/",
  run(operands, values) {
    const options = checkOptions(values);
    // Bad options should show before any output.
    isValid("", options);
    const files = findFiles(operands);
    const format = FORMATS[values.format]?.();
    const tally = new Tally();
    let filesRead = 0;
    eachFile(files, (file) => {
      for (const piece of readPieces(file)) {
        const reports = validateAll(piece.bytes, { ...options, ndjson: piece.ndjson });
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
      tally.print(values.format === "text" ? stdout : stderr, filesRead);
    }
  },
});

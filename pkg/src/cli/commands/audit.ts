import { createHash } from "node:crypto";
import { createAudit } from "twinlint";
import { AUDIT_FORMATS } from "../audit/formats.js";
import { printFindings, printSummary } from "../audit/text.js";
import { command, UsageError } from "../command.js";
import { checkOptions, RULE_FLAGS } from "../config.js";
import { eachFile, findFiles, INPUTS } from "../files/find.js";
import { guardOutput } from "../files/guard.js";
import { addFile } from "../files/load.js";
import { Exit, exitStatus, raiseStatus } from "../status.js";
import { showProgress, stderr, stdout } from "../terminal/stream.js";

export const audit = command({
  name: "audit",
  summary: "Give one verdict on a whole data set, and a report to hand over",
  operands: INPUTS,
  formats: ["text", ...Object.keys(AUDIT_FORMATS)],
  flags: {
    complete: {
      help: "the set is everything: a missing twin, payload, asset or offer is an error",
    },
    all: { help: "list every finding, not the first few of each rule" },
    ...RULE_FLAGS,
  },
  example: "--complete --format html out/ > report.html",
  run(operands, values) {
    const { strict, rules, release } = checkOptions(values);
    const auditor = createAudit({ complete: values.complete, strict, rules, release });
    const files = findFiles(operands);
    guardOutput(1, "the report");
    eachFile(files, (file) =>
      auditor.addFile(file.name, () => {
        const hash = createHash("sha256");
        addFile(auditor, file, { onBytes: (bytes) => hash.update(bytes) });
        return hash.digest("hex");
      }),
    );
    if (exitStatus() === Exit.usage) {
      throw new UsageError("there is no verdict, since a file could not be read");
    }
    showProgress(() => "checking the documents against one another", true);
    const result = auditor.audit();
    raiseStatus(result.conforms ? Exit.good : Exit.badData);
    const write = AUDIT_FORMATS[values.format];
    if (write === undefined) {
      printSummary(stdout, result);
      return printFindings(stdout, result, values.all === true);
    }
    write(result, auditor);
    stdout.flush();
    printSummary(stderr, result);
  },
});

import { createProvision, type ProvisionProgress, SHEET_EXTENSIONS } from "twinlint";
import { command, required, UsageError } from "../command.js";
import { settings } from "../config.js";
import { eachFile, findFiles, INPUTS, type InputFile, JSON_EXTENSIONS } from "../files/find.js";
import { AtomicFolder } from "../files/folder.js";
import { guardOutput } from "../files/guard.js";
import { addFile } from "../files/load.js";
import { problemsText, refusalText } from "../import-text.js";
import { PROVISION_FLAGS, provisionSettings } from "../provision/flags.js";
import { addSheets, splitSheets } from "../provision/sheets.js";
import { missingText, summaryText } from "../provision/text.js";
import { sheetSettings } from "../sheet-flags.js";
import { Exit, exitStatus, raiseStatus } from "../status.js";
import { showProgress, stderr, stdout } from "../terminal/stream.js";
import { grouped, jsonText } from "../terminal/text.js";

export const provision = command({
  name: "provision",
  summary: "Build a whole set from payloads, twins and sheets: twins, offers and pushes",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: PROVISION_FLAGS,
  example:
    "legacy/ --out set/ --href https://dataplane.example --dsp-endpoint https://connector.example/dsp --backend https://parts.example",
  async run(operands, values) {
    const work = createProvision(provisionSettings(values));
    const folder = new AtomicFolder(required("out", values.out ?? settings(values).out));
    const inputs = splitSheets(inputsBeside(folder, operands));
    guardOutput(1, "the summary");
    showProgress(() => "reading the earlier output");
    work.continueFrom({ paths: folder.list(), read: (path) => folder.read(path) });
    eachFile(inputs.others, (file) => addFile(work, file));
    if (exitStatus() === Exit.usage) {
      throw new UsageError("nothing was written, since a file could not be read");
    }
    const imported =
      inputs.sheets.length > 0
        ? await addSheets(work, inputs, folder, sheetSettings(values))
        : undefined;
    if (imported && !imported.ok) {
      raiseStatus(Exit.badData);
      return values.format === "json"
        ? stdout.line(jsonText({ ok: false, imported }))
        : stderr.line(problemsText(stderr, imported) + refusalText(imported));
    }
    if (imported && values.format === "text") {
      stderr.write(problemsText(stderr, imported));
      stderr.flush();
    }
    const result = work.run(tell);
    if (result.ok) {
      showProgress(() => "writing", true);
      folder.replace(work.files());
    }
    raiseStatus(result.ok ? Exit.good : Exit.badData);
    if (values.format === "json") {
      stdout.line(jsonText({ ...result, imported }));
    } else if (result.ok) {
      stdout.write(summaryText(stdout, result, folder.name));
    } else {
      stderr.write(result.missing.map((missing) => missingText(stderr, missing)).join(""));
      stderr.line("Nothing was written.");
    }
  },
});

/** As input, the earlier output would hide which parts have gone. */
function inputsBeside(folder: AtomicFolder, operands: string[]): InputFile[] {
  const inside = operands.find((operand) => operand !== "-" && folder.holds(operand));
  if (inside !== undefined) {
    throw new UsageError(`${inside} is among the inputs, but ${folder.name} is replaced whole`);
  }
  return findFiles(operands, [...JSON_EXTENSIONS, ...SHEET_EXTENSIONS]).filter(
    ({ source }) => typeof source !== "string" || !folder.holds(source),
  );
}

function tell({ phase, done, total }: ProvisionProgress): void {
  const unit = phase === "auditing" ? "documents" : "parts";
  showProgress(() => `${phase}: ${grouped(done)} of ${grouped(total)} ${unit}`);
}

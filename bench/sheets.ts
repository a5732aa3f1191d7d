import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { inFolder, runCli, writeLines } from "./cli.js";
import { median, report, reportRatio } from "./measure.js";

const ROWS = 100_000;
const RUNS = 3;

/** Serial parts without IDs, each with a site, a class and a customer. */
function* partsList(rows: number): Generator<string> {
  yield "partInstanceId,manufacturerPartId,nameAtManufacturer,manufacturingDate,country,siteId,function,classificationStandard,classificationID,customer\n";
  for (let row = 0; row < rows; row++) {
    const day = String(1 + (row % 28)).padStart(2, "0");
    yield `SN-${row},PMP-${row % 50},Coolant pump,2025-03-${day},DE,BPNS0000000000WN,production,Works catalogue,K27,BPNL00000003AYRE\n`;
  }
}

function saveAs(format: string, file: string, folder: string): string {
  if (format !== "csv") {
    const profile = `-env:UserInstallation=file://${folder}/profile`;
    const args = [profile, "--headless", "--convert-to", format, "--outdir", folder, file];
    execFileSync("soffice", args, { stdio: "ignore" });
  }
  return file.replace(/csv$/, format);
}

function measure(file: string): { seconds: number; megabytes: number } {
  const words = ["import", file, "--manufacturer-id", "BPNL000000000065"];
  const runs = Array.from({ length: RUNS }, () => runCli(words));
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)),
  };
}

/** The workbooks are saved by LibreOffice, and are left out without it. */
export function measureSheets(): void {
  const hasOffice = spawnSync("soffice", ["--version"]).status === 0;
  inFolder((folder) => {
    const list = (rows: number): string => writeLines(join(folder, `${rows}.csv`), partsList(rows));
    const [large, small] = [list(ROWS), list(ROWS / 10)];
    for (const format of hasOffice ? ["csv", "xlsx", "ods"] : ["csv"]) {
      const whole = measure(saveAs(format, large, folder));
      const tenth = measure(saveAs(format, small, folder));
      const work = `\`twinlint import\`, 100,000 rows of \`.${format}\``;
      report(`${work}, resident`, whole.megabytes, "at most", 500, [], "MB");
      reportRatio(`${work} ÷ a tenth of them`, [whole.seconds, tenth.seconds], "at most", 12, "s");
    }
  });
}

import { join } from "node:path";
import { inFolder, runCli, writeLines } from "./cli.js";
import { report, reportRatio } from "./measure.js";
import { chainOf, legacyPart, serialPart } from "./payloads.js";

/** The CLI's greatest resident size, in MB, on a file of these lines. */
function peak(command: string, lines: Iterable<string>): number {
  return inFolder((folder) => {
    const file = writeLines(join(folder, "data.ndjson"), lines);
    return runCli([...command.split(" "), file]).megabytes;
  });
}

function* records(count: number, make: (number: number) => string): Generator<string> {
  for (let number = 0; number < count; number++) {
    yield `${make(number)}\n`;
  }
}

function* asList(lines: Iterable<string>): Generator<string> {
  let separator = "[";
  for (const line of lines) {
    yield separator + line.trimEnd();
    separator = ",";
  }
  yield "]";
}

export function measureMemory(): void {
  for (const [command, make] of [
    ["validate", serialPart],
    ["convert", legacyPart],
  ] as const) {
    const [tenth, whole] = [peak(command, records(1e5, make)), peak(command, records(1e6, make))];
    report(
      `\`twinlint ${command}\`, one million records, resident`,
      whole,
      "at most",
      200,
      [],
      "MB",
    );
    reportRatio("the same ÷ 100,000 records", [whole, tenth], "at most", 1.2, "MB");
  }
  for (const [command, make] of [
    ["validate", serialPart],
    ["fix", serialPart],
    ["convert", legacyPart],
  ] as const) {
    const megabytes = peak(command, asList(records(3e5, make)));
    report(
      `\`twinlint ${command}\`, 300,000 records in one array, resident`,
      megabytes,
      "at most",
      200,
      [],
      "MB",
    );
  }
  report(
    "`twinlint chain` with its graph, 100,000 parts in a line, resident",
    peak("chain --format json", chainOf(1e5)),
    "at most",
    512,
    [],
    "MB",
  );
}

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { report, reportRatio } from "./measure.js";
import { chainOf, legacyPart, serialPart } from "./payloads.js";

const TELL_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The CLI's greatest resident size, in MB, on a file of these lines. */
function peak(command: string, lines: Iterable<string>): number {
  const folder = mkdtempSync(join(tmpdir(), "twinlint-bench-"));
  try {
    const file = join(folder, "data.ndjson");
    let pending = "";
    for (const line of lines) {
      pending += line;
      if (pending.length > 2 ** 20) {
        appendFileSync(file, pending);
        pending = "";
      }
    }
    appendFileSync(file, pending);
    const args = ["--import", TELL_PEAK, "pkg/dist/cli.js", ...command.split(" "), file];
    const { status, stderr } = spawnSync(process.execPath, args, {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    });
    if (status !== 0) {
      throw new Error(stderr);
    }
    return (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function* records(count: number, make: (number: number) => string): Generator<string> {
  for (let number = 0; number < count; number++) {
    yield `${make(number)}\n`;
  }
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
  report(
    "`twinlint chain` with its graph, 100,000 parts in a line, resident",
    peak("chain --format json", chainOf(1e5)),
    "at most",
    512,
    [],
    "MB",
  );
}

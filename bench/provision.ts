import { rmSync } from "node:fs";
import { join } from "node:path";
import { twinsOf } from "./audit.js";
import { inFolder, runCli, writeLines } from "./cli.js";
import { median, report, reportRatio } from "./measure.js";
import { chainOf } from "./payloads.js";

const PARTS = 100_000;
const ROUNDS = 3;

const ADDRESSES = ["href", "dsp-endpoint", "backend"].flatMap((flag) => [
  `--${flag}`,
  `https://${flag}.example/api/v1`,
]);

export function measureProvision(): void {
  inFolder((folder) => {
    const out = join(folder, "out");
    const [whole = [], tenth = []] = [PARTS, PARTS / 10].map((parts) => [
      ...["provision", "--out", out, ...ADDRESSES],
      writeLines(join(folder, `payloads-${parts}.ndjson`), chainOf(parts)),
      writeLines(join(folder, `twins-${parts}.ndjson`), twinsOf(parts)),
    ]);
    const afresh = (words: string[]): ReturnType<typeof runCli> => {
      rmSync(out, { recursive: true, force: true });
      return runCli(words);
    };
    const rounds = Array.from({ length: ROUNDS }, () => ({
      tenth: afresh(tenth),
      whole: afresh(whole),
    }));
    const seconds = (name: "whole" | "tenth"): number =>
      median(rounds.map((round) => round[name].seconds));
    reportRatio(
      "`twinlint provision`, 100,000 parts with a bill of material and a twin each ÷ a tenth of it",
      [seconds("whole"), seconds("tenth")],
      "at most",
      12,
      "s",
    );
    const peak = Math.max(...rounds.map((round) => round.whole.megabytes));
    report("the same, resident", peak, "at most", 1500, [], "MB");
    report(
      "the same over its own output, resident",
      runCli(whole).megabytes,
      "at most",
      1500,
      [],
      "MB",
    );
  });
}

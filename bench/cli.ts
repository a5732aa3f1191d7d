import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const TELL_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

export function inFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), "twinlint-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function writeLines(file: string, lines: Iterable<string>): string {
  let pending = "";
  for (const line of lines) {
    pending += line;
    if (pending.length > 2 ** 20) {
      appendFileSync(file, pending);
      pending = "";
    }
  }
  appendFileSync(file, pending);
  return file;
}

/** The time and the greatest resident size of a run, which has to succeed. */
export function runCli(words: string[]): { seconds: number; megabytes: number } {
  const args = ["--import", TELL_PEAK, "pkg/dist/cli.js", ...words];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) {
    throw new Error(`twinlint ${words.join(" ")} ended with ${status}: ${stderr}`);
  }
  const megabytes = (Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6;
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

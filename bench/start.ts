import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { median, report, reportRatio } from "./measure.js";
import { serialPart } from "./payloads.js";
import { AJV_OPTIONS, schemaOf } from "./rivals.js";

const RUNS = 15;

/** Milliseconds from the import to the first verdict, in a new process. */
function coldStart(verdict: string): number {
  const script = `const [text, schema] = process.argv.slice(1); const start = performance.now();
    if (!(${verdict})) throw new Error("invalid"); console.log(performance.now() - start);`;
  const args = [
    "--input-type=module",
    "--eval",
    script,
    serialPart(1),
    JSON.stringify(schemaOf("SerialPart")),
  ];
  return Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

export function measureStart(): void {
  const ours = '(await import("twinlint")).validate(text, { model: "SerialPart" }).valid';
  const ajv = `new (await import("ajv-draft-04")).default(${JSON.stringify(AJV_OPTIONS)}).compile(JSON.parse(schema))(JSON.parse(text))`;
  const runs = Array.from({ length: RUNS }, () => [coldStart(ours), coldStart(ajv)] as const);
  const medians: [number, number] = [
    median(runs.map((run) => run[0])),
    median(runs.map((run) => run[1])),
  ];
  reportRatio("import to first verdict ÷ Ajv's", medians, "at most", 0.3, "ms");
}

export function measureSize(): void {
  const size = (name: string): number => gzipSync(readFileSync(`pkg/dist/${name}`)).length / 1000;
  report("default wasm, gzipped", size("twinlint.wasm"), "at most", 600, [], "KB");
  report("`twinlint/lite` wasm, gzipped", size("twinlint-lite.wasm"), "at most", 130, [], "KB");
  report("default JavaScript, gzipped", size("browser.js"), "at most", 15, [], "KB");
}

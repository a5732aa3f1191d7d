import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { example } from "twinlint";
import { ndjson, rulesOf, withCountry, withDate } from "./support/documents.js";
import { CLI, folder, twinlint } from "./support/project.js";

test("a fault is shown in a code frame", () => {
  const cwd = folder({ "part.json": withDate("2025-03-11T08:15:00") });
  const { status, stdout } = twinlint("validate part.json", { cwd });
  assert.equal(status, 1);
  assert.equal(
    stdout,
    `error[format/date-time]: the time "2025-03-11T08:15:00" has no zone
  ┌─ part.json:14:13
14│     "date": "2025-03-11T08:15:00",
  │             ^^^^^^^^^^^^^^^^^^^^^
  = help: SerialPart 3.0.0 wants a date alone, or a time with Z or an offset such as +01:00
  = unsafe fix: change it to "2025-03-11T08:15:00Z", assuming that the time is in UTC
  = see: CX-0127 §3.1

By model:
  1  SerialPart 3.0.0
By rule:
  1  format/date-time  error
Checked 1 document in 1 file: 1 invalid.
\`twinlint fix --unsafe\` mends 1 finding.
`,
  );
});

const cwd = folder({
  "data/good.json": example("Batch"),
  "data/deep/odd.json": withCountry("GER"),
  "data/notes.txt": "not JSON",
  "empty/.hidden.json": "{",
  "bad.json": withCountry("DE"),
});

for (const [line, status, output] of [
  ["validate data", 0, /2 documents in 2 files: all valid/],
  ["validate data data/good.json", 0, /in 2 files/],
  ["validate data bad.json", 1, /1 invalid/],
  ["validate data --strict", 1, /value\/country-code/],
  ["validate data/good.json --model SerialPart", 0, /no partInstanceId/],
  ["validate missing.json bad.json", 2, /cannot read missing.json: no such file[\s\S]*1 invalid/],
  ["validate empty", 2, /has no .json/],
  ["validate -", 1, /the input is empty/],
  ["validate data --model Bach", 2, /did you mean Batch/],
  ["validate data --strikt", 2, /Unknown option '--strikt'/],
  ["validate data --format xml", 2, /unknown format "xml"/],
  ["valdiate", 2, /unknown command/],
  ["", 2, /Usage/],
  ["--help", 0, /intrinsic-id/],
  ["convert --help", 0, /--utc-offset OFFSET/],
  ["--version", 0, /^twinlint \d+\.\d+\.\d+\n$/],
  ["models", 0, /SerialPart@3.0.0 +mandatory/],
  ["intrinsic-id bad.json", 0, /^PMP-0042\n$/],
  ["intrinsic-id -", 1, /empty/],
  ["example Batch", 0, /"batchId"/],
  ["example", 2, /name one model/],
]) {
  test(`twinlint ${line} exits with ${status}`, () => {
    const result = twinlint(line, { cwd });
    assert.match(result.stderr + result.stdout, output);
    assert.equal(result.status, status);
  });
}

test("the examples are valid", () => {
  assert.equal(twinlint("validate examples").status, 0);
});

test("each command speaks JSON", () => {
  const commands = [
    "validate bad.json",
    "fix bad.json",
    "convert bad.json",
    "intrinsic-id bad.json",
    "models",
    "rules",
    "test-set Batch",
  ];
  for (const line of commands) {
    assert.ok(JSON.parse(twinlint(`${line} --format json`, { cwd }).stdout).length > 0, line);
  }
});

test("positions in a long NDJSON file count from its start, in any encoding", () => {
  const good = { ...example("Batch") };
  good.partTypeInformation.nameAtManufacturer = "Kühler \u0A41 \u410A";
  const text = ndjson([...Array(900).fill(good), withCountry("DE"), good]);
  const little = Buffer.from(`\uFEFF${text}`, "utf16le");
  for (const input of [
    text,
    `\uFEFF${text}`,
    little,
    Buffer.from(little).swap16(),
    little.subarray(2),
  ]) {
    const reports = JSON.parse(twinlint("validate - --format json", { input }).stdout);
    assert.deepEqual(reports.flatMap(rulesOf), ["format/country"]);
    const { span } = reports[900].diagnostics[0];
    assert.deepEqual(
      [reports.length, span.line, text.slice(span.start, span.end)],
      [902, 901, '"DE"'],
    );
  }
});

test("a long line is shown as a window", () => {
  const input = JSON.stringify({
    ...withCountry("DE"),
    partTypeInformation: { manufacturerPartId: "x".repeat(5000), nameAtManufacturer: "y" },
  });
  const [, , code, carets] = twinlint("validate -", { input }).stdout.split("\n");
  assert.ok(code.length < 120);
  assert.equal(code.indexOf('"DE"'), carets.indexOf("^^^^"));
});

const hasScript = spawnSync("script", ["--version"]).status === 0;

test("colour shows on a terminal only", {
  skip: !hasScript && "util-linux's script is missing",
}, () => {
  const onTerminal = (env) =>
    spawnSync("script", ["-qec", `node ${CLI} validate bad.json`, "/dev/null"], {
      cwd,
      encoding: "utf8",
      env: { PATH: process.env.PATH, TERM: "xterm", ...env },
    }).stdout;
  assert.ok(onTerminal({}).includes("\x1b[31m"));
  assert.ok(!onTerminal({ NO_COLOR: "1" }).includes("\x1b[31m"));
  assert.ok(!twinlint("validate bad.json", { cwd }).stdout.includes("\x1b"));
});

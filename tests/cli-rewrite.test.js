import assert from "node:assert/strict";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { applyPatch } from "diff";
import { example, isValid } from "twinlint";
import { CHILD_ID, ndjson, PARTNER, withCountry, withDate } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

const legacy = withDate("2022-02-04T14:48:54", "SerialPart@1.0.1");
const bom = example("AssemblyPartRelationship");
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");

test("data goes to standard output, and the log to standard error", () => {
  const { status, stdout, stderr } = twinlint("convert - --utc-offset -05:00", {
    input: JSON.stringify(legacy),
  });
  assert.equal(status, 0);
  assert.equal(JSON.parse(stdout).manufacturingInformation.date, "2022-02-04T14:48:54-05:00");
  assert.match(
    stderr,
    /assumed \(2\)[\s\S]*fits Batch[\s\S]*rewritten \(1\)[\s\S]*moved \(1\)[\s\S]*Converted 1 of 1/,
  );
});

test("--out mirrors a folder, and --report takes the log", () => {
  const cwd = folder({ "old/a.json": legacy, "old/sub/b.json": example("Batch@2.0.0") });
  const { status, stdout } = twinlint("convert old --out new --report log.json", { cwd });
  assert.deepEqual([status, stdout], [0, ""]);
  assert.ok(isValid(read(cwd, "new/sub/b.json"), { model: "Batch" }));
  assert.deepEqual(
    JSON.parse(read(cwd, "log.json")).map(({ file, ok }) => [file, ok]),
    [
      ["old/a.json", true],
      ["old/sub/b.json", true],
    ],
  );
});

test("partners are found among the other documents, even far behind in a pipe", () => {
  const child = { ...example("SerialPart"), catenaXId: CHILD_ID };
  const partnerIn = (text) => JSON.parse(text).childItems[0].businessPartner;
  const cwd = folder({ "a.json": bom, "b.json": child });
  assert.equal(
    partnerIn(twinlint("convert a.json --with b.json", { cwd }).stdout),
    "BPNL000000000065",
  );
  assert.equal(
    partnerIn(twinlint(`convert a.json --business-partner ${CHILD_ID}=${PARTNER}`, { cwd }).stdout),
    PARTNER,
  );
  assert.equal(twinlint("convert . --write", { cwd }).status, 0);
  assert.equal(partnerIn(read(cwd, "a.json")), "BPNL000000000065");
  const input = ndjson([bom, ...Array(500).fill(example("Batch")), child]);
  assert.equal(
    partnerIn(twinlint("convert -", { input }).stdout.split("\n")[0]),
    "BPNL000000000065",
  );
});

test("a record that fails is reported with its line and kept, and the run goes on", () => {
  const input = `${ndjson(Array(400).fill(legacy))}{"cut\n${ndjson([bom, legacy])}`;
  const { status, stdout, stderr } = twinlint("convert -", { input });
  assert.equal(status, 1);
  assert.deepEqual(stdout.split("\n").slice(400, 402), input.split("\n").slice(400, 402));
  assert.ok(isValid(stdout.split("\n")[402], { model: "SerialPart" }));
  assert.match(stderr, /<stdin>:401: error[\s\S]*<stdin>:402: error.*\n.*--business-partner/);
});

test("--diff previews exactly what --write does", () => {
  const before = ndjson(
    Array.from({ length: 400 }, (_, at) => (at % 90 ? example("Batch") : legacy)),
  );
  for (const content of [before, `${JSON.stringify(legacy, null, 4)}\n`]) {
    const cwd = folder({ "parts.json": content });
    const patch = twinlint("convert parts.json --diff", { cwd }).stdout;
    assert.equal(read(cwd, "parts.json"), content);
    twinlint("convert parts.json --write", { cwd });
    assert.notEqual(read(cwd, "parts.json"), content);
    assert.equal(applyPatch(content, patch), read(cwd, "parts.json"));
  }
});

test("--write never leaves a result that is not valid", () => {
  const files = {
    "a.ndjson": ndjson([legacy, bom]),
    "b.json": JSON.stringify({ ...withCountry("DE"), catenaXId: "?" }),
  };
  const cwd = folder(files);
  for (const command of ["convert", "fix"]) {
    assert.equal(twinlint(`${command} . --write`, { cwd }).status, 1);
    assert.deepEqual(
      Object.fromEntries(readdirSync(cwd).map((name) => [name, read(cwd, name)])),
      files,
    );
  }
});

test("--write keeps links and permissions", () => {
  const cwd = folder({ "real.json": withCountry("DE") });
  chmodSync(join(cwd, "real.json"), 0o640);
  symlinkSync("real.json", join(cwd, "link.json"));
  assert.match(twinlint("fix link.json --write", { cwd }).stderr, /fixed\[format\/country\]/);
  assert.ok(isValid(read(cwd, "real.json")) && lstatSync(join(cwd, "link.json")).isSymbolicLink());
  assert.equal(statSync(join(cwd, "real.json")).mode & 0o777, 0o640);
});

test("fix needs --unsafe to assume a zone", () => {
  const input = JSON.stringify(withDate("2025-03-11T08:15:00"));
  assert.equal(twinlint("fix -", { input }).status, 1);
  assert.deepEqual(JSON.parse(twinlint("fix - --unsafe", { input }).stdout), example("SerialPart"));
});

test("no output may take the place of another, or of an input", () => {
  const cwd = folder({ "x/a.json": legacy, "y/a.json": legacy });
  for (const line of [
    "x y --out new/",
    "x/a.json y/a.json --out y/a.json",
    "x --report x/a.json",
    "x --write --diff",
    "- --write",
  ]) {
    assert.equal(twinlint(`convert ${line}`, { cwd }).status, 2, line);
  }
  assert.deepEqual([readdirSync(cwd), JSON.parse(read(cwd, "x/a.json"))], [["x", "y"], legacy]);
});

test("--partial gives an incomplete document as far as it got, with its changes", () => {
  const { status, stdout, stderr } = twinlint("convert - --partial", {
    input: JSON.stringify(bom),
  });
  assert.deepEqual([status, JSON.parse(stdout).childItems[0].hasAlternatives], [1, false]);
  assert.match(stderr, /incomplete\n.*businessPartner[\s\S]*assumed \(1\)[\s\S]*dropped \(1\)/);
  const cwd = folder({ "bom.json": bom });
  twinlint("convert bom.json --partial --write", { cwd });
  assert.deepEqual(JSON.parse(read(cwd, "bom.json")), bom);
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { NAMES, named, partWithBytes, withBytes } from "./support/code-pages.js";
import { ndjson } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

const nameIn = (text) => JSON.parse(text).partTypeInformation.nameAtManufacturer;
const [[PUMP, , PUMP_BYTES]] = NAMES;

for (const [name, encoding, hex] of NAMES) {
  test(`${encoding} is refused until it is named, and is then read right`, () => {
    const input = partWithBytes(hex, "SerialPart@1.0.1");
    const refused = twinlint("convert -", { input });
    assert.equal(refused.status, 1);
    assert.match(refused.stderr, /the encoding is not UTF-8.*--encoding/);
    assert.equal(nameIn(twinlint(`convert - --encoding ${encoding}`, { input }).stdout), name);
  });
}

test("a long file is read right wherever its chunks end", () => {
  const [name, encoding, hex] = NAMES[3];
  const text = ndjson([
    ...Array(200).fill(named("plain")),
    ...Array(200).fill(named("NAME".repeat(100))),
  ]);
  const { stdout } = twinlint(`fix - --encoding ${encoding}`, { input: withBytes(text, hex) });
  assert.equal(stdout, text.replaceAll("NAME", name));
});

test("Windows-1252 by name has its euro sign, and no warning", () => {
  const { status, stdout } = twinlint("fix - --strict --encoding latin1", {
    input: partWithBytes("80e4"),
  });
  assert.deepEqual([status, nameIn(stdout)], [0, "€ä"]);
});

test("commands without a report say so when they guess Windows-1252", () => {
  for (const command of ["asset-ids", "intrinsic-id"]) {
    const { status, stderr } = twinlint(`${command} -`, { input: partWithBytes("4bfc686c6572") });
    assert.deepEqual([status, stderr.match(/read as Windows-1252, this is "ü"/g).length], [0, 1]);
  }
});

test("the settings name the encoding for every command, and a second run garbles nothing", () => {
  const part = withBytes(JSON.stringify(named("NAME")).replace("PMP-0042", "NAME"), PUMP_BYTES);
  const cwd = folder({ "twinlint.json": { encoding: "cp1251" }, "part.json": part });
  for (const line of ["intrinsic-id part.json", "asset-ids part.json", "chain . --format json"]) {
    assert.ok(twinlint(line, { cwd }).stdout.includes(PUMP), line);
  }
  for (const written of [true, false]) {
    assert.equal(twinlint("fix . --write", { cwd }).stderr.includes("Wrote 1 file"), written);
    assert.equal(nameIn(readFileSync(join(cwd, "part.json"), "utf8")), PUMP);
  }
});

test("a label that is unknown, or does not fit the bytes, is told", () => {
  for (const [label, message] of [
    ["cyrillish", /unknown encoding "cyrillish"/],
    ["utf-8", /cannot read <stdin>: the bytes are not utf-8/],
    ["gbk", /the bytes are not gbk/],
  ]) {
    const input = partWithBytes(PUMP_BYTES);
    const { status, stdout, stderr } = twinlint(`fix - --encoding ${label}`, { input });
    assert.match(stderr, message);
    assert.deepEqual([status, stdout], [2, ""]);
  }
});

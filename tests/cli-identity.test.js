import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, linkSync, openSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { example } from "twinlint";
import { withCountry } from "./support/documents.js";
import { CLI, folder, twinlint } from "./support/project.js";

function aliased() {
  const cwd = folder({
    "a.json": withCountry("DE"),
    "b.json": example("Batch"),
    "bad.json": { ...withCountry("DE"), catenaXId: "?" },
    "twinlint.json": {},
  });
  symlinkSync(".", join(cwd, "alias"));
  symlinkSync("a.json", join(cwd, "link.json"));
  symlinkSync("new", join(cwd, "dangling"));
  linkSync(join(cwd, "a.json"), join(cwd, "hard.json"));
  return cwd;
}

const contents = (cwd) =>
  readdirSync(cwd, { withFileTypes: true }).map((entry) => [
    entry.name,
    entry.isFile() && readFileSync(join(cwd, entry.name), "utf8"),
  ]);

for (const line of [
  "convert a.json --report alias/a.json",
  "fix a.json --report link.json",
  "fix a.json --report hard.json",
  "fix a.json --report new/../a.json",
  "fix a.json --report twinlint.json",
  "fix a.json b.json --out alias/b.json",
  "fix a.json --out new.json --report alias/new.json",
  "fix a.json --out new/ --report dangling/a.json",
  "convert a.json --with b.json --out alias/b.json",
  "convert a.json --with b.json --report b.json",
]) {
  test(`nothing is written by: ${line}`, () => {
    const cwd = aliased();
    const before = contents(cwd);
    const { status, stderr } = twinlint(line, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, /would overwrite/);
    assert.deepEqual(contents(cwd), before);
  });
}

test("a file under another name is still the file's own, and is kept unless it is valid", () => {
  const cwd = aliased();
  const before = contents(cwd);
  assert.match(twinlint("fix bad.json --out alias/bad.json", { cwd }).stderr, /left as it was/);
  assert.deepEqual(contents(cwd), before);
});

test("a file that is named twice is read once", () => {
  const { stdout } = twinlint("validate a.json alias/a.json link.json", { cwd: aliased() });
  assert.match(stdout, /Checked 1 document in 1 file/);
});

test("redirected input and output are guarded too, and a device is not", () => {
  const cwd = aliased();
  const before = contents(cwd);
  for (const [line, at, mode] of [
    ["convert - --report a.json", 0, "r"],
    ["fix a.json", 1, "a"],
    ["fix b.json --report a.json", 1, "a"],
  ]) {
    const descriptor = openSync(join(cwd, "a.json"), mode);
    const stdio = ["pipe", "pipe", "pipe"].with(at, descriptor);
    const { status } = spawnSync(process.execPath, [CLI, ...line.split(" ")], { cwd, stdio });
    closeSync(descriptor);
    assert.equal(status, 2, line);
  }
  assert.deepEqual(contents(cwd), before);
  assert.equal(twinlint("fix a.json --out /dev/null --report /dev/null", { cwd }).status, 0);
});

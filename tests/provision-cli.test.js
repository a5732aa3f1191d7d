import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ndjson } from "./support/documents.js";
import { CLI, folder, twinlint, writeFiles } from "./support/project.js";
import {
  ADDRESS_FLAGS,
  ADDRESSES,
  ANNA,
  BERT,
  bom,
  onDisk,
  part,
  readers,
  SUPPLIER,
  twinIn,
} from "./support/provision.js";

const COMMAND = `provision in --out out ${ADDRESS_FLAGS} --visible-to ${ANNA}`;
const onPosix = { skip: process.platform === "win32" && "it needs signals and ulimit" };

/** A folder with an output, and one more part in the input than in that. */
function provisioned() {
  const cwd = folder({ "in/parts.ndjson": ndjson([part(1), part(2)]) });
  assert.equal(twinlint(COMMAND, { cwd }).status, 0);
  writeFiles(cwd, { "in/more.json": part(3) });
  return [cwd, onDisk(join(cwd, "out"))];
}

/** Runs the command with something else in place of the nth call of a function of `fs`. */
function interrupted(cwd, name, nth, instead) {
  const hook = join(folder(), "hook.mjs");
  writeFiles(join(hook, ".."), {
    "hook.mjs": `import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const real = fs.${name};
      let calls = 0;
      fs.${name} = (...args) => { if (++calls === ${nth}) { ${instead} } return real(...args); };
      syncBuiltinESMExports();`,
  });
  const args = ["--import", pathToFileURL(hook).href, CLI, ...COMMAND.split(" ")];
  return spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
}

function assertGoesOn(cwd, before) {
  assert.equal(twinlint(COMMAND, { cwd }).status, 0);
  const after = onDisk(join(cwd, "out"));
  assert.deepEqual([twinIn(after, 1), Boolean(twinIn(after, 3))], [twinIn(before, 1), true]);
  assert.deepEqual(readdirSync(cwd), ["in", "out"]);
}

test("the output passes the audit, and a second run changes no byte", () => {
  const [cwd] = provisioned();
  assert.match(twinlint(COMMAND, { cwd }).stdout, /Wrote 3 parts \(1 new\) to out/);
  const before = onDisk(join(cwd, "out"));
  assert.equal(twinlint("audit out --complete --strict", { cwd }).status, 0);
  assert.equal(JSON.parse(twinlint(`${COMMAND} --format json`, { cwd }).stdout).counts.added, 0);
  assert.deepEqual(onDisk(join(cwd, "out")), before);
});

test("when something is missing, nothing is written and each flag is named once", () => {
  const cwd = folder({ "in/a.ndjson": ndjson([part(1), part(2), bom(1, 8), bom(2, 9)]) });
  const { status, stderr } = twinlint("provision in --out deep/out", { cwd });
  assert.deepEqual([status, readdirSync(cwd)], [1, ["in"]]);
  assert.deepEqual(stderr.match(/(?<=give )--[a-z-]+/g), [
    "--href",
    "--dsp-endpoint",
    "--backend",
    "--business-partner",
  ]);
  assert.match(stderr, /2 links have no partner: give --business-partner.*\n.*a\.ndjson:3/);

  const [again, before] = provisioned();
  assert.equal(twinlint(`${COMMAND} lost.json`, { cwd: again }).status, 2);
  assert.deepEqual(onDisk(join(again, "out")), before);
});

test("twinlint.json holds the flags, with its paths from its own folder", () => {
  const settings = { ...ADDRESSES, out: "out", visibleTo: [ANNA], businessPartner: SUPPLIER };
  const root = folder({ "twinlint.json": settings, "in/a.ndjson": ndjson([part(1), bom(1, 8)]) });
  const seenBy = (flags) => {
    assert.equal(twinlint(`provision . ${flags}`, { cwd: join(root, "in") }).status, 0);
    return readers(twinIn(onDisk(join(root, "out")), 1));
  };
  assert.deepEqual([seenBy(""), seenBy(`--visible-to ${BERT}`)], [[ANNA], [BERT]]);
  assert.equal(twinlint("validate out", { cwd: root }).status, 0);
  writeFiles(root, { "twinlint.json": { backend: "nowhere" } });
  assert.match(twinlint("validate in", { cwd: root }).stderr, /twinlint\.json: backend "nowhere"/);
});

test("a folder with anything that twinlint did not write is refused", () => {
  const [cwd] = provisioned();
  writeFiles(cwd, { "out/pushes/sent.txt": "Monday", "other/twins.ndjson": "mine", file: "" });
  const before = onDisk(cwd);
  for (const [out, message] of [
    ["out", /did not write "pushes\/sent.txt"/],
    ["other", /twinlint did not write it/],
    ["file", /is a file/],
    ["in", /is among the inputs|did not write it/],
    [".", /run this from outside it/],
  ]) {
    const { status, stderr } = twinlint(COMMAND.replace("--out out", `--out ${out}`), { cwd });
    assert.deepEqual([status, message.test(stderr)], [2, true], stderr);
  }
  assert.deepEqual(onDisk(cwd), before);
});

test("the output is never its own input, under whatever name", () => {
  const [cwd] = provisioned();
  const whole = COMMAND.replace(" in ", " . ");
  assert.match(twinlint(whole, { cwd }).stdout, /Wrote 3 parts \(1 new\)/);
  const before = onDisk(join(cwd, "out"));
  symlinkSync("out", join(cwd, "alias"), "junction");
  assert.equal(twinlint(whole.replace("--out out", "--out alias"), { cwd }).status, 0);
  assert.ok(lstatSync(join(cwd, "alias")).isSymbolicLink());
  assert.match(twinlint(`${COMMAND} alias/twins.ndjson`, { cwd }).stderr, /is among the inputs/);
  assert.deepEqual(onDisk(join(cwd, "out")), before);
});

test("a run that is killed at any step loses no ID", onPosix, () => {
  const kill = 'process.kill(process.pid, "SIGKILL")';
  for (const [name, nth] of [
    ["fsyncSync", 2],
    ["renameSync", 1],
    ["renameSync", 2],
    ["renameSync", 3],
    ["rmSync", 1],
  ]) {
    const [cwd, before] = provisioned();
    assert.equal(interrupted(cwd, name, nth, kill).signal, "SIGKILL");
    // Only between the two renames is there no folder. There is never half of one.
    if (existsSync(join(cwd, "out"))) {
      assert.equal(twinlint("audit out --complete --strict", { cwd }).status, 0);
    } else {
      assert.deepEqual([name, nth], ["renameSync", 2]);
    }
    assertGoesOn(cwd, before);
  }
});

test("a signal cannot come between the two renames", onPosix, () => {
  const [cwd] = provisioned();
  interrupted(cwd, "renameSync", 2, 'process.kill(process.pid, "SIGINT")');
  assert.ok(twinIn(onDisk(join(cwd, "out")), 3));
});

test("a disk that is full, or refuses, leaves the old folder as it was", onPosix, () => {
  const [cwd, before] = provisioned();
  const limited = `trap "" XFSZ; ulimit -f 8; exec "$0" "$1" ${COMMAND}`;
  const full = 'throw new Error("ENOSPC: no space left on device, fsync")';
  for (const fail of [
    () => spawnSync("sh", ["-c", limited, process.execPath, CLI], { cwd, encoding: "utf8" }),
    () => interrupted(cwd, "fsyncSync", 1, full),
    () => interrupted(cwd, "renameSync", 2, full),
  ]) {
    const { status, stderr } = fail();
    assert.deepEqual([status, /cannot write out: /.test(stderr)], [2, true], stderr);
    assert.deepEqual([onDisk(join(cwd, "out")), readdirSync(cwd)], [before, ["in", "out"]]);
  }
  assertGoesOn(cwd, before);
});

test("a folder that changes during the run is not replaced", () => {
  const [cwd] = provisioned();
  const { stderr } = interrupted(cwd, "fsyncSync", 1, 'fs.writeFileSync("out/late.txt", "")');
  assert.match(stderr, /has changed since this run read it/);
  assert.ok(existsSync(join(cwd, "out/late.txt")));
});

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { convertAll, example } from "twinlint";
import { changed, ndjson } from "./support/documents.js";
import { CLI, folder, twinlint } from "./support/project.js";

const OLD = ndjson(Array(4000).fill(example("SerialPart@1.0.1")));
const NEW = convertAll(OLD).text;
const NAMES = ["a.ndjson", "b.ndjson", "c.ndjson", "d.ndjson"];

const files = () => folder(Object.fromEntries(NAMES.map((name) => [name, OLD])));
const ages = (cwd) =>
  NAMES.map((name) =>
    new Map([
      [OLD, "old"],
      [NEW, "new"],
    ]).get(readFileSync(join(cwd, name), "utf8")),
  );

test("killed in mid-run, --write leaves each file whole, and the next run finishes", async () => {
  const cwd = files();
  const child = spawn(process.execPath, [CLI, "convert", ".", "--write"], { cwd, stdio: "ignore" });
  const watcher = watch(cwd, (_, name) => name.startsWith(".b.") && child.kill("SIGKILL"));
  assert.deepEqual(await once(child, "exit"), [null, "SIGKILL"]);
  watcher.close();
  assert.match(ages(cwd).join(), /^new,(new,)*(old,)*old$/);
  assert.equal(twinlint("convert . --write", { cwd }).status, 0);
  assert.deepEqual(ages(cwd), Array(4).fill("new"));
});

test("when writes fail, the files stay as they were and nothing is left over", () => {
  const cwd = files();
  const { status, stderr } = spawnSync(
    "sh",
    ["-c", 'ulimit -f 200; exec "$0" "$1" convert . --write', process.execPath, CLI],
    { cwd, encoding: "utf8" },
  );
  assert.match(stderr, /cannot write a.ndjson: file too large/);
  assert.deepEqual([status, ages(cwd), readdirSync(cwd)], [2, Array(4).fill("old"), NAMES]);
});

test("control characters in a payload or a file name never reach the terminal raw", () => {
  const evil = "\x1b]0;x\x07\x9b2J\u202e\x7f";
  const part = changed("SerialPart@1.0.1", (payload) => {
    payload[evil] = evil;
    payload.localIdentifiers[1].value = evil;
    payload.localIdentifiers.push({ key: evil, value: evil });
    payload.partTypeInformation.nameAtManufacturer = evil;
  });
  const cwd = folder({
    [`${evil}.json`]: part,
    "raw.json": JSON.stringify(part, null, 1).replaceAll("\\u001b", "\x1b"),
    "cut.json": `{"a": ${evil}`,
  });
  const formats = ["text", "json", "sarif", "junit", "github"].map(
    (format) => `validate . --format ${format}`,
  );
  const others = [
    "convert . --diff",
    "fix . --unsafe --diff",
    "convert . --format json",
    "intrinsic-id .",
    "chain .",
    "chain . --format dot",
    "asset-ids raw.json",
    "lookup raw.json",
  ];
  for (const line of [
    ...formats,
    ...others,
    ["validate", `--model=${evil}`],
    ["chain", ".", "--down", evil],
    [evil],
  ]) {
    const { stdout, stderr } = twinlint(line, { cwd });
    assert.ok((stdout + stderr).includes("\\u001b"), `${line} shows nothing of it`);
    assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n\t]|\u202e/u, line);
  }
});

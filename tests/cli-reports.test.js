import assert from "node:assert/strict";
import { posix, win32 } from "node:path";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { example } from "twinlint";
import { changed, withCountry } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

const wrongType = changed("Batch", (part) => {
  part.catenaXId = { over: "two lines 😀" };
});
const text = JSON.stringify([withCountry("DE"), wrongType], null, 2).replaceAll("\n", "\r\n");
const cwd = folder({ "parts.json": text, "data (old)/good.json": example("Batch") });
const sarif = (operands) =>
  JSON.parse(twinlint(`validate ${operands} --format sarif`, { cwd }).stdout).runs[0];

test("a SARIF region's lines and columns mark the same text as its offsets", () => {
  const lines = text.split("\r\n");
  const regions = sarif("parts.json").results.map(
    ({ locations }) => locations[0].physicalLocation.region,
  );
  assert.deepEqual(
    regions.map((region) => region.endLine - region.startLine),
    [0, 2],
  );
  for (const { startLine, startColumn, endLine, endColumn, charOffset, charLength } of regions) {
    const marked = [
      ...lines.slice(startLine - 1, endLine - 1),
      lines[endLine - 1].slice(0, endColumn - 1),
    ];
    assert.equal(
      marked.join("\r\n").slice(startColumn - 1),
      text.slice(charOffset, charOffset + charLength),
    );
  }
});

test("each SARIF rule has help, and a level that GitHub knows", () => {
  const { rules } = sarif("parts.json").tool.driver;
  for (const { id, help, defaultConfiguration } of rules) {
    assert.ok(help.text.length > 20, id);
    assert.match(defaultConfiguration.level, /^(error|warning|note)$/, id);
  }
  assert.equal(
    rules.find(({ id }) => id === "value/bpn-check").defaultConfiguration.enabled,
    false,
  );
});

test("a file that cannot be read shows in SARIF, JUnit and GitHub's annotations", () => {
  assert.equal(sarif("parts.json").invocations[0].executionSuccessful, true);
  const [{ executionSuccessful, toolExecutionNotifications }] = sarif("gone.json").invocations;
  const [{ message, locations }] = toolExecutionNotifications;
  assert.deepEqual(
    [executionSuccessful, message.text, locations[0].physicalLocation.artifactLocation.uri],
    [false, "cannot read gone.json: no such file or directory", "gone.json"],
  );
  const output = (format) => twinlint(`validate gone.json --format ${format}`, { cwd }).stdout;
  assert.match(output("junit"), /errors="1">\n.*name="gone.json".*<error .*no such file/);
  assert.match(output("github"), /^::error file=gone.json::cannot read/);
});

test("on Windows a backslash in a glob parts folders", async () => {
  const { splitGlob, withSlashes } = await tsImport(
    "../pkg/src/cli/files/glob.ts",
    import.meta.url,
  );
  for (const [operand, base, pattern] of [
    ["data\\*.json", "data", "*.json"],
    [".\\data\\**\\{a,b}.json", "data", "**/{a,b}.json"],
    ["*.json", ".", "*.json"],
    ["C:\\Program Files (x86)/parts\\*.json", "C:\\Program Files (x86)\\parts", "*.json"],
    ["C:\\*.json", "C:\\", "*.json"],
    ["\\\\server\\share\\parts\\?.json", "\\\\server\\share\\parts", "?.json"],
    ["\\\\?\\C:\\parts\\*.json", "\\\\?\\C:\\parts", "*.json"],
  ]) {
    assert.deepEqual(splitGlob(operand, win32), { base, pattern }, operand);
  }
  assert.equal(splitGlob("C:\\data\\part.json", win32), undefined);
  assert.deepEqual(splitGlob("/data/\\[1\\]*", posix), { base: "/data", pattern: "\\[1\\]*" });
  assert.equal(withSlashes("data\\part.json", win32), "data/part.json");
});

test("a glob that was written on Windows works here too", () => {
  assert.match(twinlint(["validate", "data (old)\\*.json"], { cwd }).stdout, /1 file: valid/);
});

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "node:test";
import { example, rules } from "twinlint";
import { launch, needsBrowser } from "./support/browser.js";
import { ndjson, withCountry } from "./support/documents.js";
import { CLI, folder, twinlint } from "./support/project.js";

const NAME = "a, b: <%&>.json";
const VALUE = '<"&]]>\n::error::%0A[x](y){0}\x1b\uFFFF';
const cwd = folder({
  [NAME]: withCountry(VALUE),
  "sub/deep/odd.json": withCountry("GER"),
  "sub/good.json": example("Batch"),
});

test("globs are expanded by the CLI itself", () => {
  assert.match(twinlint("validate sub/**/*.json", { cwd }).stdout, /2 documents in 2 files/);
  assert.match(
    twinlint(["validate", join(cwd, "sub/{good,none}.json")]).stdout,
    /1 document in 1 file/,
  );
  assert.equal(twinlint("validate **/*.xml", { cwd }).status, 2);
});

test("SARIF has each finding at its place, under a known rule", () => {
  const { version, runs } = JSON.parse(twinlint("validate . --format sarif", { cwd }).stdout);
  const [first, second] = runs[0].results;
  assert.deepEqual(
    [version, first.level, second.level, runs[0].tool.driver.rules.length],
    ["2.1.0", "error", "warning", rules().length],
  );
  const { artifactLocation, region } = first.locations[0].physicalLocation;
  assert.deepEqual(
    [artifactLocation.uri, region.startLine, region.startColumn],
    [encodeURIComponent(NAME), 15, 16],
  );
  assert.ok(first.message.text.includes("\\[x\\](y){{0}}"));
});

test("JUnit XML parses, and gives the text back", needsBrowser, async (t) => {
  const browser = await launch();
  t.after(() => browser.close());
  const [errors, cases, name, message] = await (await browser.newPage()).evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, "text/xml");
    const failure = xml.querySelector("failure");
    return [
      xml.querySelectorAll("parsererror").length,
      xml.querySelectorAll("testcase").length,
      failure.closest("testsuite").getAttribute("name"),
      failure.getAttribute("message"),
    ];
  }, twinlint("validate . --format junit", { cwd }).stdout);
  assert.deepEqual([errors, cases, name], [0, 3, NAME]);
  assert.ok(message.includes('<"&]]>'));
});

test("a payload cannot add a GitHub command of its own", () => {
  const lines = twinlint("validate . --format github", { cwd }).stdout.trimEnd().split("\n");
  assert.equal(lines.length, 2);
  assert.ok(
    lines[0].startsWith("::error file=a%2C b%3A <%25&>.json,line=15,col=16,title=format/country::"),
  );
  assert.ok(lines[0].includes("%250A"));
});

test("the nearest config file counts, and flags go on top", () => {
  const root = folder({
    "twinlint.json": { strict: true },
    "lax.json": { rules: { "value/country-code": "off" }, strict: true },
    "typo.json": { strikt: true },
    "data/odd.json": withCountry("GER"),
  });
  const run = (flags) => twinlint(`validate odd.json ${flags}`, { cwd: join(root, "data") });
  assert.deepEqual(
    ["", "--rule value/country-code=info", "--config ../lax.json"].map(
      (flags) => run(flags).status,
    ),
    [1, 0, 0],
  );
  assert.match(
    run("--config ../typo.json").stderr,
    /typo.json: unknown option "strikt"; did you mean strict/,
  );
});

test("explain shows a rule at work", () => {
  assert.match(twinlint("explain value/bpn-check").stdout, /off by default[\s\S]*\^{18}/);
  assert.match(twinlint("explain format/datetime").stderr, /did you mean format\/date-time/);
});

for (const command of ["validate", "convert", "fix"]) {
  test(`a closed pipe is no crash for ${command}`, async () => {
    const data = folder({ "many.ndjson": ndjson(Array(5000).fill(withCountry("DE"))) });
    const child = spawn(process.execPath, [CLI, command, data]);
    child.stdout.once("data", () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    assert.doesNotMatch(errors.join(""), /EPIPE|Error|cannot write/);
    assert.equal(status, command === "validate" ? 1 : 0);
  });
}

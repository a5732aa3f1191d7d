import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { audit, createAudit, example, rules } from "twinlint";
import { ndjson } from "./support/documents.js";
import { folder, ROOT, twinlint } from "./support/project.js";

const PART = example("SerialPart");
delete PART.partTypeInformation.customerPartId;
const TWIN = example("ShellDescriptor");
const BARE = { ...PART, catenaXId: PART.catenaXId.slice("urn:uuid:".length) };
const sha256 = (data) => createHash("sha256").update(data).digest("hex");

test("audit takes values, texts and bytes, and names each finding's source", () => {
  assert.equal(audit([PART, TWIN], { strict: true }).conforms, true);
  const text = JSON.stringify(BARE);
  const { conforms, findings, files, version } = audit([Buffer.from(JSON.stringify(TWIN)), text]);
  assert.equal(conforms, false);
  assert.deepEqual(
    findings.map(({ rule, source, path, clauses }) => [rule, source.input, path, clauses]),
    [["set/id-spelling", 1, "/catenaXId", ["CX-0127/2.1.4/global-asset-id"]]],
  );
  assert.deepEqual(files[1], { name: "input 1", sha256: sha256(text), documents: 1 });
  assert.equal(version, JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version);
});

test("bad data is reported, and bad options are refused", () => {
  const { conforms, findings } = audit(["{", undefined, new Uint8Array([0, 1, 2])]);
  assert.deepEqual([conforms, findings.length], [false, 3]);
  assert.throws(() => audit([], { compete: true }), { code: "invalid-option" });
  assert.throws(() => audit([], { rules: { "set/none": "off" } }), { code: "unknown-rule" });
});

test("an auditor goes on after a verdict, and has the graph", () => {
  const auditor = createAudit();
  auditor.add(TWIN);
  assert.equal(auditor.audit().conforms, true);
  auditor.add(example("SingleLevelBomAsBuilt"), { name: "bom.json" });
  assert.equal(auditor.audit().findings[0].source.name, "bom.json");
  assert.match(auditor.html(), /set\/unlinked-payload/);
  assert.equal(auditor.graph().links.length, 1);
});

test("each rule across documents has an example that breaks it", () => {
  const across = rules().filter(({ id }) => /^(chain|set)\//.test(id));
  assert.ok(across.length > 30);
  for (const { id, setExample } of across) {
    const { findings } = audit(setExample.text, { complete: setExample.complete });
    assert.ok(
      findings.some(({ rule }) => rule === id),
      id,
    );
  }
});

test("the CLI gives the verdict first, and says a repeated finding once", () => {
  const wrong = { ...PART, manufacturingInformation: { date: "2025-03-11", country: "de" } };
  const cwd = folder({ "parts.ndjson": ndjson(Array(50).fill(wrong)), "twin.json": TWIN });
  const { status, stdout } = twinlint("audit .", { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /^Does not conform \(release 24\.05\): 50 errors\.\n/);
  assert.equal(stdout.match(/error\[format\/country\]/g).length, 1);
  assert.match(stdout, /and 47 more of format\/country/);
  assert.equal(twinlint("audit . --all", { cwd }).stdout.match(/parts\.ndjson:/g).length, 50);
  assert.equal(twinlint("audit twin.json", { cwd }).status, 0);
  assert.equal(twinlint("audit twin.json --complete", { cwd }).status, 1);
});

test("a long file in UTF-16 has its own hash, and its findings their lines", () => {
  const bytes = Buffer.from(`\uFEFF${ndjson([...Array(400).fill(PART), BARE])}`, "utf16le");
  const cwd = folder({ "parts.ndjson": bytes, "twin.json": TWIN });
  const { files, findings } = JSON.parse(twinlint("audit . --format json", { cwd }).stdout);
  assert.deepEqual(files[0], { name: "parts.ndjson", sha256: sha256(bytes), documents: 401 });
  assert.deepEqual(
    findings.map(({ rule, source, span }) => [rule, source.input, source.line, span.line]),
    [
      ["set/repeated-payload", 0, 401, 401],
      ["set/id-spelling", 0, 401, 401],
    ],
  );
});

test("every format has the finding, the same bytes each time, and the status", () => {
  const cwd = folder({ "a<b.json": BARE, "twin.json": TWIN });
  const outputs = {};
  for (const format of ["json", "sarif", "junit", "github", "html"]) {
    const { status, stdout, stderr } = twinlint(`audit . --format ${format}`, { cwd });
    assert.equal(status, 1);
    assert.match(stdout, /set\/id-spelling/);
    assert.match(stderr, /^Does not conform/);
    assert.equal(twinlint(`audit . --format ${format}`, { cwd }).stdout, stdout);
    outputs[format] = stdout;
  }
  const [{ physicalLocation }] = JSON.parse(outputs.sarif).runs[0].results[0].locations;
  assert.deepEqual(physicalLocation, {
    artifactLocation: { uri: "a%3Cb.json" },
    region: { startLine: 2, startColumn: 16 },
  });
  assert.equal(outputs.junit.match(/<failure /g).length, 1);
  assert.doesNotMatch(outputs.junit + outputs.html, /a<b/);
});

test("there is no verdict without one of the files", () => {
  const cwd = folder({ "twin.json": TWIN });
  const { status, stdout, stderr } = twinlint("audit twin.json gone.json --format html", { cwd });
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /cannot read gone\.json/);
});

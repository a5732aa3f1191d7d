import assert from "node:assert/strict";
import { test } from "node:test";
import * as twinlint from "twinlint";
import { CHILD_ID, ndjson, rulesOf, withCountry, withDate } from "./support/documents.js";
import { needsShared, referenceLines } from "./support/shared.js";

const { convert, example, fix, init, intrinsicId, isValid, validate, validateAll } = twinlint;

test("text, bytes and values get the same report", () => {
  const part = withCountry("DÄ");
  const text = JSON.stringify(part);
  const bytes = new TextEncoder().encode(text);
  const report = validate(text);
  assert.deepEqual(rulesOf(report), ["format/country"]);
  for (const input of [part, bytes, bytes.buffer, Buffer.from(`__${text}`).subarray(2)]) {
    assert.deepEqual(validate(input), report);
  }
  const { start, end } = report.diagnostics[0].span;
  assert.equal(text.slice(start, end), '"DÄ"');
});

test("a clean report names the model, and is the caller's own", () => {
  const clean = {
    valid: true,
    model: "urn:samm:io.catenax.batch:3.0.0#Batch",
    detected: true,
    candidates: [],
    diagnostics: [],
    truncated: false,
  };
  validate(example("Batch")).diagnostics.push("mine");
  assert.deepEqual(validate(example("Batch")), clean);
  assert.deepEqual(validate(example("Batch"), { model: "Batch" }), { ...clean, detected: false });
});

test("options are read anew on each call", () => {
  const options = { rules: { "value/country-code": "error" } };
  assert.equal(isValid(withCountry("GER"), options), false);
  options.rules["value/country-code"] = "off";
  assert.equal(isValid(withCountry("GER"), options), true);
  for (const { name, family } of [...twinlint.models(), ...twinlint.models()]) {
    assert.ok(validate("{}", { model: name, strict: true }).model.endsWith(family));
    assert.ok(validate("{}", { model: name }).model.endsWith(family));
  }
});

test("bad options throw a TwinlintError that names the cause", () => {
  for (const [call, code, message] of [
    [() => validate("{}", { model: "SerailPart" }), "unknown-model", /did you mean SerialPart/],
    [() => validate("{}", { modle: "Batch" }), "invalid-option", /did you mean model/],
    [() => isValid("{}", { strict: "yes" }), "invalid-option", /strict/],
    [() => validate("{}", "Batch"), "invalid-option", /options/],
    [() => fix("{}", { rules: { nope: "off" } }), "unknown-rule", /nope/],
    [() => convert("{}", { utcOffset: 1n }), "invalid-option", /BigInt/],
    [() => convert("{}", { with: ["{"] }), "invalid-option", /with\[0\].*cut off/],
    [() => intrinsicId({}), "missing-identifier", /partInstanceId/],
  ]) {
    assert.throws(call, { name: "TwinlintError", code, message });
    assert.throws(call, twinlint.TwinlintError);
  }
});

test("init is harmless, any number of times", async () => {
  await Promise.all([init(), init()]);
  await init();
  assert.equal(isValid(example("SerialPart")), true);
});

test("a fix's edits apply to the JavaScript string", () => {
  const text = JSON.stringify({ note: "😀", ...withCountry("DE") });
  const [edit] = validate(text).diagnostics.find(({ fix }) => fix).fix.edits;
  assert.equal(text.slice(0, edit.start) + edit.text + text.slice(edit.end), fix(text).text);
  assert.equal(JSON.parse(fix(text).text).manufacturingInformation.country, "DEU");
});

test("convert gives the output as a value and as text", () => {
  const conversion = convert(withDate("2022-02-04T14:48:54", "SerialPart@1.0.1"), {
    utcOffset: "-05:00",
  });
  assert.equal(conversion.ok, true);
  assert.deepEqual(conversion.output, JSON.parse(conversion.text));
  assert.equal(conversion.output.manufacturingInformation.date, "2022-02-04T14:48:54-05:00");
  assert.deepEqual([convert("{").ok, convert("{").output, convert("{").text], [false, null, "{"]);
});

test("`with` takes one document or many", () => {
  const child = { ...example("SerialPart"), catenaXId: CHILD_ID };
  for (const others of [child, [example("Batch"), child], ndjson([example("Batch"), child])]) {
    const { output } = convert(example("AssemblyPartRelationship"), { with: others });
    assert.equal(output.childItems[0].businessPartner, "BPNL000000000065");
  }
});

test("validateAll takes arrays and NDJSON", () => {
  const documents = [example("Batch"), withCountry("DE")];
  for (const input of [documents, ndjson(documents)]) {
    assert.deepEqual(
      validateAll(input).map(({ valid }) => valid),
      [true, false],
    );
  }
});

test("the wasm gives the recorded verdict on each real payload", needsShared, () => {
  for (const { model, payload, schemaValid } of referenceLines("real/payloads.ndjson").filter(
    ({ model }) => model,
  )) {
    assert.equal(validate(payload, { model }).valid, schemaValid);
    assert.equal(isValid(payload, { model }), schemaValid);
  }
});

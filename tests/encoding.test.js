import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import * as twinlint from "twinlint";
import { validationEndpoint } from "twinlint/http";
import { compileSchema } from "twinlint/schemas";
import { NAMES, named, partWithBytes, withBytes } from "./support/code-pages.js";
import { PARTNER, rulesOf } from "./support/documents.js";

const { audit, decodeText, validate } = twinlint;
const [[PUMP, encoding, PUMP_BYTES]] = NAMES;
const TEXT = JSON.stringify(named("NAME")).replace("PMP-0042", "NAME");
const BYTES = withBytes(TEXT, PUMP_BYTES);

test("bytes in another code page are refused until it is named", () => {
  for (const [name, encoding, hex] of NAMES) {
    assert.deepEqual(rulesOf(validate(partWithBytes(hex))), ["json/unknown-encoding"]);
    assert.deepEqual(rulesOf(validate(partWithBytes(hex), { encoding })), []);
    assert.deepEqual(JSON.parse(decodeText(partWithBytes(hex), { encoding })), named(name));
  }
});

test("every call that takes bytes gives for them what it gives for their text", () => {
  const address = { href: "https://data.example", dspEndpoint: "https://edc.example/dsp" };
  const calls = {
    isValid: {},
    validateAll: {},
    fix: {},
    fixAll: {},
    convert: {},
    convertAll: {},
    intrinsicId: {},
    intrinsicIds: {},
    specificAssetIds: {},
    lookupQuery: {},
    prettyText: {},
    checkChain: {},
    shellDescriptor: address,
    uniqueIdPush: { sender: "BPNL000000000065", receiver: PARTNER },
  };
  const steady = (result) => JSON.stringify(result).replace(/[\da-f-]{36}|\d{4}-[\dT:.-]+Z/g, "");
  for (const [name, options] of Object.entries(calls)) {
    const call = Reflect.get(twinlint, name);
    const expected = steady(call(TEXT.replaceAll("NAME", PUMP), options));
    assert.equal(steady(call(BYTES, { ...options, encoding })), expected, name);
  }
  const set = twinlint.provision(BYTES, {
    ...address,
    backend: "https://backend.example",
    visibleTo: PARTNER,
    encoding,
  });
  assert.ok(set.files.find(({ path }) => path === "twins.ndjson").text.includes(PUMP));
  const twin = twinlint.shellDescriptor([BYTES], { ...address, encoding });
  assert.ok(twin.specificAssetIds.some(({ value }) => value === PUMP));
  assert.ok(twinlint.createConverter({ encoding }).convert(BYTES).text.includes(PUMP));
  assert.ok(
    compileSchema({ const: PUMP }, { encoding }).validate(withBytes('"NAME"', PUMP_BYTES)).valid,
  );
});

test("an audit gives the hash of the bytes, not of their text", () => {
  const { files, findings } = audit(BYTES, { encoding });
  assert.equal(files[0].sha256, createHash("sha256").update(BYTES).digest("hex"));
  assert.ok(!findings.some(({ rule }) => rule.startsWith("json/")));
});

test("the validation endpoint takes it too", async () => {
  const post = (options) =>
    validationEndpoint(options)(new Request("http://localhost/", { method: "POST", body: BYTES }));
  assert.deepEqual([(await post({})).status, (await post({ encoding })).status], [422, 200]);
});

test("a byte-order mark and plain UTF-8 win over the label", () => {
  for (const [text, bytes, label] of [
    ['"Насос"', Buffer.from('"Насос"'), "windows-1251"],
    ['"冷却液泵"', Buffer.from('"冷却液泵"'), "gbk"],
    ['"Насос"', Buffer.from('\uFEFF"Насос"', "utf16le"), "gbk"],
    ['"茅"', Buffer.from("22c3a922", "hex"), "gbk"],
    ['"Насос"', Buffer.from('"Насос"', "utf16le"), "utf-16le"],
    ['"ポ"', Buffer.from("221b2442255d1b284222", "hex"), "iso-2022-jp"],
  ]) {
    assert.equal(decodeText(bytes, { encoding: label }), text, label);
  }
});

test("a label that is unknown is the caller's fault, and bytes that do not fit are reported", () => {
  for (const input of [BYTES, "{}"]) {
    assert.throws(() => validate(input, { encoding: "cyrillish" }), { code: "invalid-option" });
  }
  const [{ rule, message }] = validate(BYTES, { encoding: "utf-8" }).diagnostics;
  assert.deepEqual(
    [rule, message.split(";")[0]],
    ["json/unknown-encoding", "the bytes are not utf-8"],
  );
});

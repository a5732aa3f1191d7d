import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { checkChain, convert, example, fix, isValid, validate, validateAll } from "twinlint";
import { rulesOf } from "./support/documents.js";
import { ROOT } from "./support/project.js";

function detached() {
  const bytes = new Uint8Array(8);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return bytes;
}

const cyclic = {};
cyclic.self = cyclic;

const BAD = {
  "a lone surrogate": ['{"a":"\uD800"}', /lone surrogate/],
  "an escaped lone surrogate": [{ a: "\uD800" }, /lone surrogate/],
  "1e999": ['{"a":1e999}', /past the limit/],
  "a cyclic object": [cyclic, /circular/],
  BigInt: [{ a: 1n }, /BigInt/],
  NaN: [{ a: Number.NaN }, /"a" is NaN/],
  undefined: [undefined, /it is undefined/],
  "a promise": [Promise.resolve({}), /it is a Promise/],
  "a getter that throws": [
    Object.defineProperty({}, "a", { enumerable: true, get: () => assert.fail("no") }),
    /cannot be written as JSON: no/,
  ],
  "a detached view": [detached(), /detached/],
  "a detached buffer": [detached().buffer, /detached/],
  "a million brackets": ["[".repeat(1e6), /deeper than the limit/],
};

for (const [name, [input, cause]] of Object.entries(BAD)) {
  test(`${name} is reported by every function, and the next call works`, () => {
    const reports = [
      validate(input),
      ...validateAll(input),
      fix(input).report,
      convert(input).report,
      { diagnostics: checkChain([input]).findings },
    ];
    for (const { diagnostics } of reports) {
      assert.equal(diagnostics.length, 1);
      assert.match(diagnostics[0].message, cause);
    }
    if (typeof input === "string") {
      assert.deepEqual([fix(input).text, convert(input).text], [input, input]);
    }
    assert.deepEqual([isValid(input), isValid(example("Batch"))], [false, true]);
  });
}

test("__proto__ is a property like any other", () => {
  const text = JSON.stringify(example("Batch@2.0.0")).replace("{", '{"__proto__":{"polluted":1},');
  const { ok, output, report } = convert(text);
  assert.deepEqual(
    [ok, rulesOf(report), Object.keys(output)[0], output.polluted, {}.polluted],
    [true, ["shape/unknown-property"], "__proto__", undefined, undefined],
  );
});

/** Runs a script in a new process with a cap on wasm memory, and gives what it prints. */
function underCap(megabytes, script) {
  const spy = `
    const memories = [], Real = WebAssembly.Instance;
    WebAssembly.Instance = function (module, imports) { const made = new Real(module, imports); memories.push(made.exports.memory); table = made.exports.__wbindgen_externrefs; return made; };
    // The JavaScript values that wasm holds.
    let table; const handles = () => table.length;
    const size = () => memories.at(-1).buffer.byteLength;
    const twinlint = await import("twinlint"), part = JSON.stringify(twinlint.example("SerialPart"));`;
  const args = [
    `--wasm-max-mem-pages=${megabytes * 16}`,
    "--max-old-space-size=1024",
    "--expose-gc",
    "--input-type=module",
    "--eval",
    spy + script,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: "utf8",
    timeout: 120_000,
  });
  assert.equal(stderr, "");
  return JSON.parse(stdout);
}

test("input past a limit is refused within a cap on memory", () => {
  const script = `
    const inputs = ['"' + "x".repeat(2 ** 26) + '"', "[" + "0,".repeat(2 ** 27), new Uint8Array(2 ** 29 + 1).fill(32)];
    console.log(JSON.stringify(inputs.flatMap((input) => [twinlint.validate(input), twinlint.fix(input).report, twinlint.convert(input).report]).map(({ diagnostics }) => diagnostics[0].rule)));`;
  assert.deepEqual(underCap(96, script), Array(9).fill("json/limit"));
});

test("after a trap, the next call works", () => {
  const script = `
    let code;
    try { twinlint.convert(part.replace("{", '{"a":[' + "0,".repeat(4e6) + "0],")); } catch (error) { code = error.code; }
    console.log(JSON.stringify([code, twinlint.isValid(part), memories.length]));`;
  assert.deepEqual(underCap(32, script), ["internal", true, 2]);
});

test("a million mixed calls leave memory flat", () => {
  const script = `
    const partner = "BPNL00000003AYRE", legacy = JSON.stringify(twinlint.example("SerialPart@1.0.1"));
    const refused = (call) => { try { call(); } catch (error) { return error.code; } throw new Error("accepted"); };
    const rarer = [
      (at) => twinlint.fix(twinlint.convert(part.replace("DEU", "DE"), { classificationStandard: "n" + at }).text + ",", { strict: true }),
      () => twinlint.convert(legacy, { with: part }),
      (at) => twinlint.validateAll([part, at].join("\\n"), { ndjson: true }),
      () => twinlint.uniqueIdPush(part, { sender: "BPNL000000000065", receiver: partner }),
      () => twinlint.intrinsicId(part),
      () => twinlint.validate(part.replace("DEU", "DE")),
      (at) => refused(() => twinlint.validate(part, { ["n" + at]: true })),
      () => refused(() => twinlint.convert(legacy, { with: "{" })),
      () => refused(() => twinlint.intrinsicId("{}")),
    ];
    const work = (rounds) => {
      for (let at = 0; at < rounds; at++) {
        twinlint.validate(part);
        twinlint.isValid(part.replace("DEU", at));
        if (at % 10 === 0) rarer[(at / 10) % rarer.length](at);
      }
      gc();
      return { wasm: size(), handles: handles(), heap: process.memoryUsage().heapUsed };
    };
    console.log(JSON.stringify([work(20_000), work(500_000), memories.length]));`;
  const [early, late, instances] = underCap(64, script);
  assert.deepEqual([late.wasm, late.handles, instances], [early.wasm, early.handles, 1]);
  assert.ok(late.heap - early.heap < 1e6, `the heap grew from ${early.heap} to ${late.heap}`);
});

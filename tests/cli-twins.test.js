import assert from "node:assert/strict";
import { test } from "node:test";
import { checkChain, example, isValid, validateAll } from "twinlint";
import { ndjson, PARTNER } from "./support/documents.js";
import { twinlint } from "./support/project.js";

test("twins and messages that the CLI builds pass with --strict, under new IDs", () => {
  for (const line of [
    `twin --href https://a.example --dsp-endpoint https://b.example --visible-to ${PARTNER} examples/serial-part.json examples/bom.json`,
    `push --sender BPNL000000000065 --receiver ${PARTNER} examples/serial-part.json`,
  ]) {
    const { stdout } = twinlint(line);
    assert.ok(isValid(stdout, { strict: true }), line);
    const idsOf = (text) => text.match(/"(id|messageId)": "[^"]+"/g);
    const both = [...idsOf(stdout), ...idsOf(twinlint(line).stdout)];
    assert.equal(new Set(both).size, both.length);
  }
});

test("a finding in an envelope says where its document stands", () => {
  const input = JSON.stringify({
    "PMP-1": example("Batch"),
    "PMP-2": { ...example("Batch"), catenaXId: "7" },
  });
  const { status, stdout } = twinlint("validate -", { input });
  assert.equal(status, 1);
  assert.match(stdout, /:1:\d+ in \/PMP-2\n/);
});

for (const [line, status, output] of [
  ["asset-ids examples/serial-part.json", 0, /"intrinsicId"/],
  ["asset-ids examples/bom.json", 1, /no part here/],
  ["twin examples/serial-part.json", 2, /--href is required/],
  ["lookup van=7", 0, /GET \/lookup\/shells\?assetIds=eyJuYW1lIjoidmFuIiwidmFsdWUiOiI3In0\n/],
  [
    "lookup https://r.example/lookup/shells?assetIds=eyJuYW1lIjoidmFuIiwidmFsdWUiOiI3In0",
    0,
    /van +7/,
  ],
  [
    "lookup https://r.example/lookup/shells?assetIds=%5B%7B%22key%22:%22van%22,%22value%22:%227%22%7D%5D",
    1,
    /whole array/,
  ],
  ["lookup intrinsicId=PMP-0042 --in examples/chain", 0, /Coolant pump/],
  ["lookup intrinsicId=none --in examples/chain", 1, /No part/],
  ["chain examples/chain", 0, /warning\[chain\/partner\].*\n.*parts.ndjson:\d+:\d+ \/childItems/],
  ["chain examples/chain --strict", 1, /1 finding/],
  [
    "chain examples/chain --up B-2025-11",
    0,
    /^Polyamide.*\n {2}Coolant pump.*\n {4}Battery pack.*\n {6}Vehicle/,
  ],
  ["chain examples/chain --down nothing", 1, /no part has/],
  ["chain examples/chain --format dot", 0, /^digraph/],
  ["chain examples/chain --format mermaid", 0, /^flowchart/],
]) {
  test(`twinlint ${line} exits with ${status}`, () => {
    const result = twinlint(line);
    assert.match(result.stdout + result.stderr, output);
    assert.equal(result.status, status);
  });
}

test("bom resolves printed IDs, or says which it cannot", () => {
  const request = (partInstanceId) =>
    JSON.stringify({ parent: { partInstanceId: "PACK-0007" }, children: [{ partInstanceId }] });
  assert.ok(
    isValid(twinlint("bom --in examples/chain -", { input: request("PMP-0042") }).stdout, {
      model: "SingleLevelBomAsBuilt",
      strict: true,
    }),
  );
  const { status, stdout, stderr } = twinlint("bom --in examples/chain -", {
    input: request("none"),
  });
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, /\/children\/0: no part has/);
});

test("validateAll takes a registry's page", () => {
  const page = {
    paging_metadata: {},
    result: [example("ShellDescriptor"), { ...example("ShellDescriptor"), id: "7" }],
  };
  assert.deepEqual(
    validateAll(page).map(({ valid, record }) => [valid, record.path]),
    [
      [true, "/result/0"],
      [false, "/result/1"],
    ],
  );
});

test("a chain 100,000 deep overflows no stack", () => {
  const id = (number) => `00000000-0000-4000-8000-${String(number % 100_000).padStart(12, "0")}`;
  const links = Array.from({ length: 100_000 }, (_, at) => ({
    catenaXId: id(at),
    childItems: [{ catenaXId: id(at + 1), businessPartner: PARTNER }],
  }));
  const { findings, graph } = checkChain(ndjson(links));
  assert.deepEqual([findings.length, graph.links.length], [1, 100_000]);
  assert.ok(graph.parts.every((part, at) => part.id === id(at)));
  assert.match(findings[0].message, /a circle of 100000 links/);
  const walk = twinlint(`chain - --up ${id(0)}`, { input: ndjson(links) });
  assert.equal(walk.stdout.split("\n").length, 100_001);
});

test("chain --format json gives the findings and the graph", () => {
  const { findings, graph } = JSON.parse(twinlint("chain examples/chain --format json").stdout);
  assert.deepEqual([findings.length, graph.parts.length, graph.links.length], [1, 8, 8]);
});

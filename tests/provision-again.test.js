import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "./support/project.js";
import {
  ANNA,
  attempt,
  BERT,
  bom,
  built,
  idOf,
  lines,
  noteCounts,
  onDisk,
  part,
  pushed,
  readers,
  SUPPLIER,
  twinIn,
  twinOf,
  usage,
} from "./support/provision.js";

const GIVEN = { ...twinOf([part(3)], BERT), idShort: "third" };
const INPUTS = [part(1), part(2), bom(1, 2), usage(2, ANNA, BERT), part(3), GIVEN];
const OPTIONS = { visibleTo: ANNA, registry: "https://registry.example" };

const first = built(INPUTS, OPTIONS);
const again = (inputs, options, before = first) =>
  built(inputs, { ...OPTIONS, ...options, earlier: before.files });
const data = ({ files }) => files.filter(({ path }) => path.endsWith(".ndjson"));
const idsIn = (result) =>
  lines(result, "twins.ndjson").map((twin) => [
    twin.id,
    ...twin.submodelDescriptors.map(({ id }) => id),
  ]);

test("the same input changes no byte, and its order no byte of data", () => {
  assert.deepEqual(again(INPUTS).files, first.files);
  assert.deepEqual(data(again(INPUTS.toReversed())), data(first));
  for (const options of [{ assets: "submodel" }, { joinPartners: true }, { release: "26.09" }]) {
    const changed = again(INPUTS, options);
    assert.deepEqual(idsIn(changed), idsIn(first));
    assert.deepEqual(again(INPUTS, options, changed).files, changed.files);
  }
  assert.notDeepEqual(idsIn(built(INPUTS, OPTIONS)), idsIn(first));
});

test("one more part adds its payload, its twin and a push of its own", () => {
  const second = again([part(4), ...INPUTS]);
  const added = data(second).flatMap(({ path, text }) => {
    const before = first.files.find((file) => file.path === path).text;
    assert.ok(text.startsWith(before), path);
    return text === before ? [] : [[path, text.slice(before.length).match(/\n/g).length]];
  });
  assert.deepEqual(added, [
    ["payloads/SerialPart.ndjson", 1],
    [`pushes/${ANNA}.ndjson`, 1],
    ["twins.ndjson", 1],
  ]);
  const { listOfItems } = lines(second, `pushes/${ANNA}.ndjson`)[1].content;
  assert.deepEqual(
    [listOfItems.map((item) => item.catenaXId), second.counts.added],
    [[idOf(4)], 1],
  );
});

test("what has gone from the input stays and is reported, until it is pruned", () => {
  const fewer = [part(1), part(3)];
  const second = again(fewer);
  assert.deepEqual(data(second), data(first));
  const { gone, "gone-document": documents } = noteCounts(second);
  assert.deepEqual([gone, documents], [1, 2]);
  assert.match(second.files.find(({ path }) => path === "report.html").text, /NO-2/);
  assert.deepEqual(again(fewer, {}, second).files, second.files);
  assert.deepEqual(again(INPUTS, {}, second).files, first.files);

  const pruned = again(fewer, { prune: true });
  assert.deepEqual([pruned.counts.parts, pruned.counts.payloads], [2, 2]);
  assert.deepEqual([noteCounts(pruned).pruned, twinIn(pruned, 3).id], [3, GIVEN.id]);
  assert.deepEqual(again(fewer, { prune: true }, pruned).files, pruned.files);
});

test("an ID that had to be mended is found again", () => {
  const inputs = [{ ...part(1), catenaXId: `{${idOf(1).slice("urn:uuid:".length)}}` }];
  const mended = built(inputs);
  assert.deepEqual(built(inputs, { earlier: mended.files }).files, mended.files);
});

test("a link to a part that has gone keeps its partner", () => {
  const result = again([part(1), bom(1, 2)], { businessPartner: SUPPLIER });
  assert.deepEqual(data(result), data(first));
});

test("a part that has gone is shown to no new customer", () => {
  const hidden = built([part(1), part(2)]);
  const result = built([part(1)], { visibleTo: ANNA, earlier: hidden.files });
  assert.deepEqual(twinIn(result, 2), twinIn(hidden, 2));
  assert.deepEqual(readers(twinIn(result, 1)), [ANNA]);
});

test("a part that changes its customer leaves the old one's push", () => {
  const result = again([...INPUTS, usage(1, BERT)]);
  const told = (customer) => pushed(result, customer).map((item) => item.catenaXId);
  assert.deepEqual([told(ANNA), told(BERT)], [[idOf(2)], [idOf(2), idOf(3), idOf(1)]]);
  const { "other-customers": moved, "outdated-push": withdrawn } = noteCounts(result);
  assert.deepEqual([moved, withdrawn, noteCounts(result)["changed-twin"]], [1, 1, 1]);
});

test("an earlier output that is foreign, damaged, later or another's is refused", () => {
  const edited = (path, edit) =>
    first.files.map((file) => (file.path === path ? { path, text: edit(file.text) } : file));
  for (const [earlier, message, options] of [
    [data(first), /twinlint did not write it/],
    [[...first.files, { path: "notes.txt", text: "" }], /did not write "notes.txt"/],
    [first.files.filter(({ path }) => path !== "twins.ndjson"), /has lost "twins.ndjson"/],
    [edited("twins.ndjson", (text) => text.replace(/.*\n/, "")), /with 3 documents, and has 2/],
    [edited("twins.ndjson", (text) => text.slice(0, -9)), /line 3 of "twins.ndjson" is damaged/],
    [edited("twinlint.lock", (text) => text.slice(9)), /twinlint.lock is damaged/],
    [edited("twinlint.lock", (text) => text.replace(": 1,", ": 2,")), /has format 2/],
    [first.files, /holds the set of/, { manufacturerId: SUPPLIER }],
  ]) {
    assert.throws(() => attempt(INPUTS, { ...options, earlier }), { message });
  }
  const fromWindows = first.files.map(({ path, text }) => ({
    path,
    text: text.replaceAll("\n", "\r\n"),
  }));
  assert.deepEqual(again(INPUTS, {}, { files: fromWindows }).files, first.files);
});

test("a folder of format 1 opens whole", () => {
  const saved = onDisk(join(ROOT, "tests/samples/provisioned-1"));
  const [kept] = lines(saved, "payloads/Batch.ndjson");
  const result = built([kept], { earlier: saved.files, registry: "https://registry.example" });
  assert.deepEqual([result.counts.gone, result.counts.added], [2, 0]);
  const names = (document) => document.header?.messageId ?? document["@id"] ?? document;
  for (const { path } of data(saved)) {
    assert.deepEqual(lines(result, path).map(names), lines(saved, path).map(names), path);
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ANNA,
  BERT,
  built,
  idOf,
  MAKER,
  noteCounts,
  part,
  pushed,
  readers,
  readersOf,
  SUPPLIER,
  twinIn,
  twinOf,
  usage,
} from "./support/provision.js";

const named = (twin, name) => twin.specificAssetIds.filter((entry) => entry.name === name);

/** A part's twin whose IDs have these readers. An ID without one gets no `externalSubjectId`. */
function twinSeenBy(number, readerOf) {
  const twin = twinOf([part(number)], ANNA);
  for (const entry of twin.specificAssetIds) {
    entry.externalSubjectId.keys[0].value = readerOf(entry.name);
    if (!readerOf(entry.name)) {
      delete entry.externalSubjectId;
    }
  }
  return twin;
}

test("who sees a part comes from its twin, else its usage, else the option", () => {
  const inputs = [
    ...[part(1), twinOf([part(1)], ANNA), usage(1, ANNA, BERT)],
    ...[part(2), usage(2, BERT)],
    part(3),
  ];
  const result = built(inputs, { visibleTo: SUPPLIER });
  assert.deepEqual(
    [1, 2, 3].map((number) => readers(twinIn(result, number))),
    [[ANNA], [BERT], [SUPPLIER]],
  );
  assert.deepEqual(
    [ANNA, BERT, SUPPLIER].map((customer) => pushed(result, customer).map((i) => i.catenaXId)),
    [[idOf(1)], [idOf(2)], [idOf(3)]],
  );
  assert.deepEqual(noteCounts(result), { "twin-decides": 1, "shared-usage": 1 });
});

test("a part without a customer is its manufacturer's alone, and is counted", () => {
  const result = built([part(1), part(2), usage(2, MAKER)]);
  assert.deepEqual([readers(twinIn(result, 1)), readers(twinIn(result, 2))], [[MAKER], [MAKER]]);
  assert.deepEqual([result.counts.withoutCustomer, result.counts.pushes], [2, 0]);
  assert.match(result.files.find((f) => f.path === "report.html").text, /2 parts have no customer/);
});

test("a twin that names no customer stays hidden, unless it is shared on purpose", () => {
  const inputs = [part(1), twinSeenBy(1, () => undefined)];
  const hidden = built(inputs, { visibleTo: ANNA });
  assert.deepEqual([readers(twinIn(hidden, 1)), noteCounts(hidden)["not-widened"]], [[MAKER], 1]);
  const shared = built(inputs, { visibleTo: [ANNA, BERT], shareHidden: true });
  assert.deepEqual(readers(twinIn(shared, 1)), [BERT, ANNA]);
});

test("a twin without specific asset IDs says nothing on who sees it", () => {
  const result = built([part(1), { id: idOf(9), globalAssetId: idOf(1) }], { visibleTo: ANNA });
  assert.deepEqual([twinIn(result, 1).id, readers(twinIn(result, 1))], [idOf(9), [ANNA]]);
});

test("a customer is pushed no number that the twin hides from it", () => {
  const twin = twinSeenBy(1, (name) => (name.startsWith("manufacturer") ? ANNA : undefined));
  const result = built([part(1), twin]);
  assert.deepEqual(named(twinIn(result, 1), "partInstanceId").map(readersOf), [[MAKER]]);
  assert.deepEqual([pushed(result, ANNA), noteCounts(result)["hidden-not-pushed"]], [[], 1]);
});

test("each customer is pushed its own part number", () => {
  const payload = part(1);
  delete payload.partTypeInformation.customerPartId;
  const twin = twinOf([payload], [ANNA, BERT]);
  for (const entry of named(twin, "manufacturerId")) {
    twin.specificAssetIds.push({
      ...entry,
      name: "customerPartId",
      value: `of ${readersOf(entry)}`,
    });
  }
  const result = built([payload, twin]);
  for (const customer of [ANNA, BERT]) {
    assert.equal(pushed(result, customer)[0].customerPartId, `of ${customer}`);
  }
});

test("public numbers are narrowed to the customers, and a public part number stays", () => {
  const result = built([part(1), twinSeenBy(1, () => "PUBLIC_READABLE")], { visibleTo: ANNA });
  const twin = twinIn(result, 1);
  assert.deepEqual(named(twin, "partInstanceId").map(readersOf), [[ANNA]]);
  assert.deepEqual(named(twin, "manufacturerPartId").map(readersOf), [["PUBLIC_READABLE"]]);
  assert.ok(result.changes.some(({ kind, reason }) => kind === "assumed" && /public/.test(reason)));
});

test("joinPartners gives one entry for each ID, in given twins too", () => {
  const inputs = [part(1), part(2), twinOf([part(2)], [BERT, ANNA])];
  for (const [joinPartners, expected] of [
    [true, [[BERT, ANNA]]],
    [false, [[BERT], [ANNA]]],
  ]) {
    const result = built(inputs, { visibleTo: [ANNA, BERT], joinPartners });
    for (const number of [1, 2]) {
      assert.deepEqual(named(twinIn(result, number), "intrinsicId").map(readersOf), expected);
    }
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { createProvision, example, provision } from "twinlint";
import {
  ADDRESSES,
  ANNA,
  attempt,
  BERT,
  bom,
  built,
  idOf,
  lines,
  MAKER,
  noteCounts,
  part,
  pushed,
  SUPPLIER,
  twinIn,
  twinOf,
  usage,
} from "./support/provision.js";

const asked = ({ missing }) => missing.map(({ option, message }) => [option, message]);
const protocolOf = (submodel) => submodel.endpoints[0].protocolInformation;
const assetOf = (submodel) => /id=([^;]+)/.exec(protocolOf(submodel).subprotocolBody)[1];

test("payloads alone give a whole set, in each release", () => {
  const type = { ...example("PartAsPlanned@1.0.1"), catenaXId: idOf(3) };
  const inputs = [part(1, MAKER, "SerialPart@1.0.1"), part(2), bom(1, 2), type];
  for (const [release, urn] of [
    ["24.05", "urn:samm:io.catenax.serial_part:3.0.0#SerialPart"],
    ["26.09", "urn:samm:io.catenax.industry_core.serial_part:4.0.0#SerialPart"],
  ]) {
    const result = built(inputs, { visibleTo: ANNA, utcOffset: "Z", release });
    assert.equal(twinIn(result, 1).submodelDescriptors[0].semanticId.keys[0].value, urn);
    const [{ childItems }] = lines(result, "payloads/SingleLevelBomAsBuilt.ndjson");
    assert.equal(childItems[0].businessPartner, MAKER);
    assert.deepEqual(
      pushed(result, ANNA).map((item) => item.catenaXId),
      [idOf(1), idOf(2)],
    );
    assert.equal(noteCounts(result)["type-not-pushed"], 1);
  }
});

test("batches and just-in-sequence parts are pushed with their own numbers", () => {
  const inputs = ["Batch", "JustInSequencePart"].map((model, at) => ({
    ...example(model),
    catenaXId: idOf(at),
  }));
  const options = { visibleTo: ANNA };
  const result = built(inputs, options);
  const [batch, jis] = pushed(result, ANNA);
  assert.ok(batch.batchId && jis.jisNumber && !batch.partInstanceId && !jis.partInstanceId);
  assert.deepEqual(built(inputs, { ...options, earlier: result.files }).files, result.files);
});

test("all that is missing is asked for at once, by option", () => {
  const numbers = Array.from({ length: 412 }, (_, at) => at + 1);
  const inputs = numbers.flatMap((number) => [part(number), bom(number, number + 1000)]);
  const result = provision([...inputs, "{", bom(9000, 1)], { href: ADDRESSES.href });
  assert.deepEqual([result.ok, result.files, result.audit.conforms], [false, [], false]);
  assert.deepEqual(asked(result), [
    ["dspEndpoint", "twins need the connector's address for negotiations"],
    ["backend", "assets need the address of the service that has the payloads"],
    ["businessPartner", "412 links have no partner"],
    [undefined, "1 document cannot be read"],
    [undefined, "1 part has no payload that says what it is"],
  ]);
  const { example, choices } = result.missing[2];
  assert.deepEqual(
    [example.path, choices[0], choices.length],
    ["/childItems/0/businessPartner", idOf(1001), 412],
  );
  assert.equal(built(inputs, { businessPartner: SUPPLIER }).counts.parts, 412);
});

test("other manufacturers' parts only resolve links", () => {
  const inputs = [part(1), part(2, SUPPLIER), bom(1, 2), bom(2, 3)];
  const [question] = attempt(inputs).missing;
  assert.deepEqual([question.option, question.choices], ["manufacturerId", [MAKER, SUPPLIER]]);
  assert.equal(attempt(inputs, { manufacturerId: ANNA }).missing[0].option, "manufacturerId");

  const result = built(inputs, { manufacturerId: MAKER });
  assert.deepEqual([result.counts.parts, noteCounts(result)["other-manufacturer"]], [1, 1]);
  const [{ childItems }] = lines(result, "payloads/SingleLevelBomAsBuilt.ndjson");
  assert.equal(childItems[0].businessPartner, SUPPLIER);
});

test("a manufacturer that nothing names is asked for, or logged as assumed", () => {
  const type = { ...example("PartTypeInformation"), catenaXId: idOf(2) };
  assert.deepEqual(asked(attempt([type])), [
    ["manufacturerId", "no document names the manufacturer"],
  ]);
  const assumed = ({ changes }) => changes.filter(({ kind }) => kind === "assumed");
  assert.deepEqual(assumed(built([type], { manufacturerId: MAKER })), []);
  assert.equal(assumed(built([part(1), type]))[0].after, MAKER);
  assert.equal(attempt([part(1), type], { assume: false }).missing[0].option, "assume");
});

test("a twin keeps what is its own, and another use case gets no offer", () => {
  const twin = twinOf([part(1)], ANNA);
  const [own] = twin.submodelDescriptors;
  const pcf = structuredClone({ ...own, id: idOf(77), idShort: "footprint" });
  pcf.semanticId.keys[0].value = "urn:samm:io.catenax.pcf:7.0.0#Pcf";
  twin.submodelDescriptors.push(pcf);
  twin.specificAssetIds.push({ ...twin.specificAssetIds[0], name: "plant", value: "7" });
  Object.assign(twin, { idShort: "pump", description: [{ language: "de", text: "Pumpe" }] });

  const result = built([part(1), twin, bom(1, 5)], { businessPartner: SUPPLIER });
  const { submodelDescriptors: submodels, ...kept } = twinIn(result, 1);
  assert.deepEqual({ ...twin, ...kept }, twin);
  assert.deepEqual([submodels.length, submodels[0].id, submodels[1].id], [3, own.id, pcf.id]);
  assert.equal(protocolOf(submodels[1]).href, `${ADDRESSES.href}/${idOf(1)}/footprint/submodel`);
  const mentions = (path) => JSON.stringify(lines(result, path)).includes(assetOf(submodels[1]));
  assert.deepEqual([mentions("assets.ndjson"), mentions("contracts.ndjson")], [true, false]);
  assert.match(result.files.find(({ path }) => path === "report.html").text, /another use case/);
});

test("what cannot be settled stops the run", () => {
  const renamed = part(1);
  renamed.partTypeInformation.nameAtManufacturer = "Other";
  for (const [inputs, message] of [
    [[part(1), renamed], "1 part has two different payloads of one aspect"],
    [[part(1), twinOf([part(1)]), twinOf([part(1)])], "1 part has two different twins"],
    [
      [part(1), twinOf([part(1), { ...example("SingleLevelBomAsBuilt"), catenaXId: idOf(1) }])],
      "1 submodel of a twin has no payload among the inputs",
    ],
    [[example("SerialPart@4.0.0")], "1 payload is of a later version than the release demands"],

    [
      [example("PartSiteInformationAsPlanned"), part(1)],
      "1 part has no payload that says what it is",
    ],
    [[example("Policy")], "the input has no payload and no twin"],
  ]) {
    assert.deepEqual(
      attempt(inputs).missing.map((missing) => missing.message),
      [message],
    );
  }
  assert.equal(built([part(1), part(1)]).counts.payloads, 1);
  assert.deepEqual(asked(attempt([bom(1)], { manufacturerId: MAKER })), [
    [undefined, "the input has no part to provision"],
  ]);
});

test("a warning stops the run at its input, unless it is allowed", () => {
  const doubtful = part(2);
  doubtful.manufacturingInformation.country = "GER";
  const work = createProvision(ADDRESSES);
  work.add(`${JSON.stringify(part(1))}\n${JSON.stringify(doubtful)}\n`, { name: "parts.ndjson" });
  const [{ option, example }] = work.run().missing;
  assert.deepEqual([option, example.source], ["allowWarnings", "parts.ndjson:2"]);
  assert.deepEqual([...work.files()], []);
  assert.equal(attempt([doubtful], { allowWarnings: true }).audit.counts.warnings, 1);
  assert.ok(attempt([doubtful], { allowWarnings: true }).ok);
  assert.ok(attempt([doubtful], { rules: { "value/country-code": "off" } }).ok);
});

test("all documents get the twin's spelling of an ID", () => {
  const bare = (document) => JSON.parse(JSON.stringify(document).replaceAll("urn:uuid:", ""));
  const result = built([part(1), bare(part(2)), bare(bom(1, 2)), twinOf([part(2)], ANNA)]);
  const [{ catenaXId, childItems }] = lines(result, "payloads/SingleLevelBomAsBuilt.ndjson");
  assert.deepEqual([catenaXId, childItems[0].catenaXId], [idOf(1), idOf(2)]);
});

test("planned sites go into their part type, old or current, and are not written again", () => {
  const sites = {
    catenaXId: idOf(1),
    sites: [{ catenaXSiteId: "BPNS0000000000WN", function: "production" }],
  };
  for (const [model, release, file, name] of [
    ["PartAsPlanned@1.0.1", "26.09", "PartType", "siteId"],
    ["PartTypeInformation", "24.05", "PartTypeInformation", "catenaXsiteId"],
  ]) {
    const { partSitesInformationAsPlanned: _, ...type } = example(model);
    const result = built([sites, { ...type, catenaXId: idOf(1) }], {
      manufacturerId: MAKER,
      release,
    });
    const [written] = lines(result, `payloads/${file}.ndjson`);
    assert.deepEqual(
      written.partSitesInformationAsPlanned.map((site) => site[name]),
      ["BPNS0000000000WN"],
    );
    assert.equal(result.counts.payloads, 1);
  }
});

test("an old part that is measured out among others is a batch, if no twin says", () => {
  const old = part(3, MAKER, "SerialPartTypization@1.1.0");
  const inputs = (quantity) => {
    const lists = [bom(1, 3), bom(2, 3)];
    lists[0].childItems[0].quantity = quantity;
    return [part(1), part(2), old, ...lists];
  };
  const result = built(inputs({ value: 1.5, unit: "unit:litre" }));
  assert.equal(lines(result, "payloads/Batch.ndjson")[0].catenaXId, idOf(3));
  assert.ok(result.changes.some(({ kind, reason }) => kind === "assumed" && /batch/.test(reason)));

  const [{ message, example }] = attempt(inputs({ value: 1, unit: "unit:piece" })).missing;
  assert.equal(message, "1 error would remain under chain/two-parents");
  assert.match(example.message, /\(input 3, line 1\)/);
});

test("an empty bill of material goes with its submodel, and is logged", () => {
  const full = { ...example("SingleLevelBomAsBuilt"), catenaXId: idOf(1) };
  const twin = twinOf([part(1), full]);
  const result = built([part(1), bom(1), twin], { earlier: built([part(1), full, twin]).files });
  assert.deepEqual([result.counts.payloads, twinIn(result, 1).submodelDescriptors.length], [1, 1]);
  assert.deepEqual(
    result.changes.filter(({ kind }) => kind === "dropped").map(({ path }) => path),
    ["", "/submodelDescriptors/1"],
  );
});

test("an asset stands for an aspect and its customers, or for one submodel", () => {
  const inputs = [1, 2, 3].flatMap((n) => [part(n), twinOf([part(n)], n < 3 ? ANNA : BERT)]);
  const result = built(inputs, { registry: "https://registry.example/api/v3" });
  const assets = [1, 2, 3].map((n) => assetOf(twinIn(result, n).submodelDescriptors[0]));
  assert.deepEqual([assets[0] === assets[1], assets[1] === assets[2]], [true, false]);
  const admitted = lines(result, "contracts.ndjson").map(({ accessPolicyId }) => {
    const policy = lines(result, "policies.ndjson").find((one) => one["@id"] === accessPolicyId);
    return JSON.stringify(policy).match(/BPNL\w+/g);
  });
  assert.deepEqual(admitted, [[ANNA], [BERT], [BERT, ANNA]]);

  const single = built(inputs, { assets: "submodel", profile: "24.05" });
  const twin = twinIn(single, 1);
  const [[submodel], [asset]] = [twin.submodelDescriptors, lines(single, "assets.ndjson")];
  assert.deepEqual(
    [single.counts.assets, asset["@id"], protocolOf(submodel).href, asset.dataAddress.baseUrl],
    [
      3,
      `${twin.id}-${submodel.id}`,
      `${ADDRESSES.href}/submodel`,
      `${ADDRESSES.backend}/${idOf(1)}/serialPart`,
    ],
  );
});

test("pushes stay below 1 MiB", () => {
  const long = (number) => {
    const payload = part(number);
    payload.localIdentifiers[1].value += "x".repeat(2000);
    return payload;
  };
  const result = built(
    Array.from({ length: 600 }, (_, at) => long(at)),
    { visibleTo: ANNA },
  );
  const sizes = lines(result, `pushes/${ANNA}.ndjson`).map((push) => JSON.stringify(push).length);
  assert.ok(sizes.length === 2 && sizes.every((size) => size < 2 ** 20));
  assert.equal(pushed(result, ANNA).length, 600);
});

test("a malformed option throws", () => {
  for (const options of [
    { href: "dataplane" },
    { href: "https://a.example/submodel" },
    { backend: "https://a.example/?key=1" },
    { href: "https://user:secret@a.example" },
    { visibleTo: ["Car Works"] },
    { manufacturerId: "65" },
    { assets: "part" },
    { earlier: "out" },
    { out: "folder" },
  ]) {
    assert.throws(() => attempt([part(1), usage(1, ANNA)], options), { code: "invalid-option" });
  }
});

test("a value for which nothing has a use is told", () => {
  const { manufacturingInformation: _, ...undated } = part(1);
  const values = { "/manufacturingInformation": { date: "2025-03-11" }, "/nowhere": 1 };
  const { notes } = built([undated], { values });
  assert.deepEqual(notes.find(({ id }) => id === "unused-value").examples, ["/nowhere"]);
});

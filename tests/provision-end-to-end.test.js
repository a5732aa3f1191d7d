import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Ajv2019 from "ajv/dist/2019.js";
import { validate } from "twinlint";
import { pushReceiver } from "twinlint/http";
import { backend, dataPlane, lookUp, serve } from "./support/dataspace.js";
import { openApiOracle } from "./support/openapi.js";
import { folder, ROOT, twinlint } from "./support/project.js";
import { ADDRESSES, ANNA, BERT, lines, onDisk, SUPPLIER } from "./support/provision.js";
import { needsShared, REFERENCE, referenceJson } from "./support/shared.js";

const LEGACY = join(REFERENCE, "../sets/legacy");

function provisionFolder(input, { href, backend }, ...flags) {
  const cwd = folder();
  const { status, stderr } = twinlint(
    [
      ...["provision", input, "--out", "out", "--href", href, "--backend", backend],
      ...["--dsp-endpoint", ADDRESSES.dspEndpoint, "--business-partner", SUPPLIER],
      ...["--time-zone", "Europe/Berlin", ...flags],
    ],
    { cwd },
  );
  assert.equal(status, 0, stderr);
  const release = flags.includes("26.09") ? "--release 26.09" : "";
  assert.equal(twinlint(`audit out --complete --strict ${release}`, { cwd }).status, 0);
  return onDisk(join(cwd, "out"));
}

/** The items that reach a customer's receiver. */
async function receivePushes(t, output, customer) {
  const items = [];
  const store = ({ message }) => items.push(...message.content.listOfItems) > 0;
  const options = { receiver: customer, strict: true, authorize: () => true, store };
  const address = await serve(t, pushReceiver(options));
  for (const message of lines(output, `pushes/${customer}.ndjson`)) {
    const response = await fetch(address, { method: "POST", body: JSON.stringify(message) });
    assert.equal(response.status, 201);
  }
  return items;
}

function follow(submodel, partner, assetOf = submodel) {
  const protocol = (one) => one.endpoints[0].protocolInformation;
  const [, asset] = /id=([^;]+)/.exec(protocol(assetOf).subprotocolBody);
  return fetch(`${protocol(submodel).href}/$value`, { headers: { "edc-bpn": partner, asset } });
}

/** Acts as each customer, and gives the numbers of the parts that each was told of. */
async function actAsCustomers(t, input, ...flags) {
  let output;
  const addresses = {
    href: await serve(
      t,
      dataPlane(() => output),
    ),
    backend: await serve(
      t,
      backend(() => output),
    ),
  };
  output = provisionFolder(input, addresses, ...flags);
  const told = {};
  for (const [customer, other] of [
    [ANNA, BERT],
    [BERT, ANNA],
  ]) {
    const items = await receivePushes(t, output, customer);
    told[customer] = items.map((item) => item.partInstanceId ?? item.batchId).sort();
    const [ofOther] = lookUp(output, other, { digitalTwinType: "PartInstance" });
    for (const { catenaXId, ...ids } of items) {
      const [twin, ...more] = lookUp(output, customer, ids);
      assert.deepEqual([twin.globalAssetId, more, lookUp(output, other, ids)], [catenaXId, [], []]);
      for (const submodel of twin.submodelDescriptors) {
        const response = await follow(submodel, customer);
        assert.equal((await follow(submodel, other)).status, 403);
        if (submodel.idShort === "pcf") {
          assert.equal(response.status, 403);
          continue;
        }
        const [text, model] = [await response.text(), submodel.semanticId.keys[0].value];
        assert.deepEqual(validate(text, { model, strict: true }).diagnostics, [], text);
        const payload = JSON.parse(text);
        assert.equal(payload.catenaXId ?? payload.globalAssetId, catenaXId);
        // Nor does the other get it through an asset of its own.
        const borrowed = await follow(submodel, other, ofOther.submodelDescriptors[0]);
        assert.ok(!(await borrowed.text()).includes(catenaXId));
      }
    }
  }
  return told;
}

/** SerialPart 4.0.0 demands these, and the shafts have no customer. */
const OF_CUSTOMER = ["customerPartId", "nameAtCustomer"].map(
  (name) => `--value=/partTypeInformation/${name}=none`,
);

for (const flags of [
  [],
  ["--assets", "submodel", "--join-partners"],
  ["--release", "26.09", ...OF_CUSTOMER],
]) {
  test(
    `each customer gets its parts of the legacy set alone ${flags.join(" ")}`,
    needsShared,
    async (t) => {
      assert.deepEqual(await actAsCustomers(t, LEGACY, ...flags), {
        [ANNA]: ["LOT-1", "LOT-2", "SN-G1"],
        [BERT]: ["SN-G2"],
      });
    },
  );
}

test("each customer gets its parts of the example alone", async (t) => {
  assert.deepEqual(await actAsCustomers(t, join(ROOT, "examples/provision")), {
    [ANNA]: ["PMP-0001"],
    [BERT]: ["PMP-0002"],
  });
});

test("the legacy set keeps its IDs and descriptions, and its batch is one", needsShared, () => {
  const output = provisionFolder(LEGACY, ADDRESSES);
  const before = onDisk(join(LEGACY, "twins")).files.map(({ text }) => JSON.parse(text));
  assert.deepEqual(
    lines(output, "twins.ndjson")
      .map((twin) => [twin.id, twin.idShort, twin.description, twin.submodelDescriptors[0].id])
      .sort(),
    before
      .map((twin) => [
        twin.identification,
        twin.idShort,
        twin.description,
        twin.submodelDescriptors[0].identification,
      ])
      .sort(),
  );
  const count = (family) => lines(output, `payloads/${family}.ndjson`).length;
  assert.deepEqual(["SerialPart", "Batch", "PartTypeInformation"].map(count), [4, 2, 2]);
});

test("the registry and the connector take what is built", needsShared, () => {
  const output = provisionFolder(LEGACY, ADDRESSES, "--registry", "https://registry.example");
  const ajv = new Ajv2019({ strict: false, validateFormats: false });
  for (const path of readdirSync(join(REFERENCE, "connector"), { recursive: true })) {
    if (path.endsWith(".json")) {
      ajv.addSchema(referenceJson(`connector/${path}`));
    }
  }
  const policies = lines(output, "policies.ndjson").map(({ policy }) => policy);
  for (const [documents, accepts] of [
    [
      lines(output, "twins.ndjson"),
      openApiOracle("aas-registry-openapi", "AssetAdministrationShellDescriptor"),
    ],
    [
      lines(output, `pushes/${ANNA}.ndjson`),
      openApiOracle("unique-id-push-2-0-0", "UniqueIdPushNotificationConnectToParentRequestBody"),
    ],
    [policies, ajv.getSchema("https://w3id.org/catenax/2025/9/policy/schema/policy-schema.json")],
  ]) {
    assert.ok(documents.length > 0 && !accepts({ id: 7, permission: 7 }));
    for (const document of documents) {
      assert.ok(accepts(document), JSON.stringify([document, accepts.errors]));
    }
  }
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { example, fix, shellDescriptor, uniqueIdPush, validate } from "twinlint";
import { PARTNER, rulesOf } from "./support/documents.js";
import { eventMessage } from "./support/events.js";
import { mutants } from "./support/mutants.js";
import { openApiOracle } from "./support/openapi.js";
import { needsShared } from "./support/shared.js";

const REPLACEMENTS = [
  undefined,
  null,
  7,
  true,
  "",
  "x",
  "a b",
  "x".repeat(3000),
  "PartType",
  "1x2x3",
  [],
  {},
];

/** Where a MUST or CX-0127 itself departs from the OpenAPI files. */
const DEPARTURES = ["push/context", "push/strict-receiver", "push/twin-type", "push/error-message"];

function assertAgreement(accepts, model, message) {
  assert.deepEqual([accepts(message), validate(message, { model }).diagnostics], [true, []]);
  for (const mutant of mutants(message, REPLACEMENTS)) {
    const report = validate(mutant, { model });
    const shown = JSON.stringify([mutant, report]).slice(0, 4000);
    if (rulesOf(report).some((rule) => DEPARTURES.includes(rule))) {
      assert.equal(validate(mutant, { model, strict: true }).valid, false, shown);
    } else {
      assert.equal(report.valid, accepts(mutant), shown);
    }
  }
}

for (const [file, direction, payloads] of [
  ["unique-id-push-2-0-0", "Parent", ["SerialPart", "Batch", "JustInSequencePart"]],
  ["unique-id-push-2-1-0", "Child", ["SingleLevelUsageAsPlanned"]],
  ["unique-id-push-2-1-0", "Child", []],
]) {
  test(`connect to ${direction} ${payloads} agrees with ${file}`, needsShared, () => {
    const accepts = openApiOracle(file, `UniqueIdPushNotificationConnectTo${direction}RequestBody`);
    const model = direction === "Parent" ? "UniqueIdPush@2.0.0" : "UniqueIdPush@2.1.0";
    const options = { sender: PARTNER, receiver: PARTNER, information: "note" };
    const message =
      payloads.length > 0 ? uniqueIdPush(payloads.map(example), options) : example(model);
    assertAgreement(accepts, model, message);
  });
}

for (const [operation, schema] of [
  ["connect-to-parent", "UniqueIdPushConnectToParentRequestBody"],
  ["connect-to-child", "UniqueIdPushConnectToChildRequestBody"],
  ["submodel-update", "SubmodelUpdateRequestBody"],
  ["feedback", "FeedbackRequestSchema"],
]) {
  test(`${operation} agrees with the Digital Twin Event API`, needsShared, () => {
    const accepts = openApiOracle("digital-twin-event-api-3-0-0", schema);
    assertAgreement(accepts, "DigitalTwinEvent", eventMessage(operation));
  });
}

test(
  "a twin that the registry would refuse is invalid, but for what it writes itself",
  needsShared,
  () => {
    const accepts = openApiOracle("aas-registry-openapi", "AssetAdministrationShellDescriptor");
    const text = [{ language: "en", text: "Pump" }];
    const twin = {
      ...shellDescriptor(example("SerialPart"), {
        href: "https://a.example",
        dspEndpoint: "https://b.example",
        idShort: "pump",
      }),
      ...{
        assetKind: "Instance",
        assetType: "pump",
        description: text,
        displayName: text,
        createdAt: "2025-03-11T08:15:00Z",
      },
      ...{
        administration: { version: "1", templateId: "t" },
        extensions: [{ name: "plant", valueType: "xs:int", value: "7" }],
      },
    };
    assert.deepEqual([accepts(twin), validate(twin).diagnostics], [true, []]);
    const refused = mutants(twin, REPLACEMENTS).filter((mutant) => !accepts(mutant));
    assert.ok(refused.length > 500);
    for (const mutant of refused) {
      const { valid, diagnostics } = validate(mutant, { model: "ShellDescriptor" });
      const isMended =
        diagnostics.some(({ rule }) => rule === "twin/empty-value") &&
        accepts(JSON.parse(fix(mutant).text));
      assert.ok(!valid || isMended, JSON.stringify(accepts(mutant) || accepts.errors));
    }
  },
);

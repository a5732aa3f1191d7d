import assert from "node:assert/strict";
import { example, isValid } from "twinlint";
import { PARTNER } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

pageTest("an offer's four bodies are built, and name each other", async (ui) => {
  await ui.click("Offer");
  await ui.page.getByLabel("Offered").selectOption("registry");
  await ui.page.getByLabel("Asset ID").fill("twins");
  await ui.page.getByLabel("Customers' BPNLs").fill(`${PARTNER}, BPNL000000000065`);
  await ui.page.locator(".cm-line", { hasText: "twins-offer" }).waitFor();
  const bodies = [];
  for (const title of ["Asset", "Access policy", "Usage policy", "Contract definition"]) {
    bodies.push(JSON.parse(await ui.copied(title)));
  }
  assert.ok(bodies.every((body) => isValid(body, { strict: true })));
  const { assetsSelector, accessPolicyId, contractPolicyId } = bodies.pop();
  assert.deepEqual(
    [assetsSelector[0].operandRight, accessPolicyId, contractPolicyId],
    bodies.map((body) => body["@id"]),
  );
  assert.match(JSON.stringify(bodies), /DigitalTwinRegistry.*cx.core.digitalTwinRegistry:1/);
  await ui.page.getByLabel("Customers' BPNLs").fill("");
  await ui.sees(/at least one customer/);
});

pageTest("a constraint is completed by its section and its operand", async (ui) => {
  const prohibition = [{ action: "use", constraint: [{ here: 1 }] }];
  await ui.paste({ prohibition, ...example("Policy") });
  await ui.verdict(/Invalid.*Policy/);
  await ui.editor.getByText('"here"').click();
  await ui.page.keyboard.press("End");
  await ui.page.keyboard.press("Shift+Home");
  await ui.complete('"leftOperand": "UsageR', "UsageRestriction");
  await ui.complete(', "operator": "is', "isAllOf");
  await ui.complete(', "rightOperand": ["cx.th', "cx.thirdParty.forbidden:1");
  await ui.verdict(/^✓Valid.*Policy/);
});

pageTest("the reference lists the constraints", async (ui) => {
  await ui.click("Reference");
  await ui.page.getByLabel(/Search/).fill("warranty months");
  await ui.page.locator("summary code", { hasText: "WarrantyDurationMonths" }).click();
  await ui.sees(/Excludes WarrantyDefinition/);
});

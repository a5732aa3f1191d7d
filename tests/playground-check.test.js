import assert from "node:assert/strict";
import { example, isValid } from "twinlint";
import { NAMES, partWithBytes } from "./support/code-pages.js";
import { changed, ndjson, withCountry } from "./support/documents.js";
import { FULL_MODULE, pageTest } from "./support/playground.js";

pageTest("it opens on findings, which lead to their place", async (ui) => {
  await ui.verdict(/Invalid.*SerialPart 3.0.0 · 3 errors, 1 warning/);
  await ui.counts(".cm-lintRange-error", 3);
  await ui.sees("CX-0127 §3.1");
  await ui.click(/has no zone/);
  await ui.page.waitForFunction(() => getSelection().toString() === '"2025-03-11T08:15:00"');
});

pageTest("quick fixes, fix all and undo", async (ui) => {
  await ui.click('Change it to "DEU"');
  await ui.verdict("2 errors, 1 warning");
  await ui.click(/Fix all safe/);
  await ui.verdict(/1 error$/);
  await ui.click(/with assumptions/);
  await ui.verdict(/Valid.*no findings/);
  assert.ok(isValid(await ui.downloaded("Download"), { strict: true }));
  await ui.click("Undo");
  await ui.verdict(/1 error$/);
});

pageTest("a tie offers its candidates, and the model can be changed", async (ui) => {
  await ui.paste(
    changed("SingleLevelBomAsBuilt", (bom) => delete bom.childItems[0].hasAlternatives),
  );
  await ui.verdict(/Valid.*SingleLevelBomAsPlanned/);
  await ui.click("SingleLevelBomAsBuilt 3.0.0");
  await ui.sees('"hasAlternatives" is missing');
  await ui.page.getByLabel("Model").selectOption("");
  await ui.page.getByLabel("Strict").check();
  await ui.verdict(/Invalid.*SingleLevelBomAsPlanned/);
});

pageTest("an outdated payload says so at the top, with a button, in Twin too", async (ui) => {
  for (const view of ["Check", "Twin"]) {
    await ui.paste(example("SerialPart@2.0.0"));
    await ui.verdict(/Valid, but outdated.*SerialPart 2.0.0/);
    await ui.click(view);
    await ui.verdict(/Valid, but outdated.*SerialPart 2.0.0/);
    assert.doesNotMatch(await ui.page.locator("main").textContent(), /twinlint convert/);
    await ui.click("Convert it");
    await ui.verdict(/Converted.*SerialPart 3.0.0/);
    await ui.click("Check it");
    await ui.verdict(/Valid(?!, but).*SerialPart 3.0.0/);
  }
});

pageTest("files are opened and dropped, in any encoding", async (ui) => {
  await ui.open({
    "batch.json": Buffer.from(`\uFEFF${JSON.stringify(example("Batch"))}`, "utf16le"),
  });
  await ui.verdict(/Valid.*Batch 3.0.0/);
  await ui.drop({ "many.ndjson": ndjson([example("Batch"), withCountry("DE")]) });
  await ui.verdict(/1 invalid.*2 documents/);
  await ui.open({ "part.pdf": "%PDF-1.7" });
  await ui.sees(/part.pdf cannot be opened: the input is a PDF file/);
  await ui.page.getByLabel("Load an example").selectOption("Policy");
  await ui.verdict(/Valid.*Policy/);
});

pageTest("a file in another code page opens once its encoding is chosen", async (ui) => {
  const [[name, encoding, hex]] = NAMES;
  await ui.open({ "part.json": partWithBytes(hex) });
  await ui.sees(/part.json cannot be opened: the encoding is not UTF-8/);
  await ui.page.getByLabel("Encoding").selectOption(encoding);
  await ui.verdict(/Valid.*SerialPart/);
  await ui.sees(name);
});

pageTest("properties and values are completed and explained", async (ui) => {
  await ui.verdict("Invalid");
  await ui.hover('"nameAtManufacturer"', "What the manufacturer calls it.");
  await ui.editor.getByText('"Coolant pump"').click();
  await ui.page.keyboard.press("End");
  await ui.complete(', "nameAtC', "nameAtCustomer");
  await ui.page.keyboard.type("Pump");
  await ui.editor.getByText("production").dblclick({ position: { x: 30, y: 5 } });
  await ui.complete("spa", "spare part warehouse");
  const part = JSON.parse(await ui.downloaded("Download"));
  assert.deepEqual(
    [part.partTypeInformation.nameAtCustomer, part.manufacturingInformation.sites[0].function],
    ["Pump", "spare part warehouse"],
  );
});

pageTest("a dropped schema stands in for the model", async (ui) => {
  await ui.verdict("Invalid");
  const schema = {
    $schema: "http://json-schema.org/draft-04/schema",
    title: "Own",
    required: ["mass"],
  };
  await ui.drop({ "own-schema.json": JSON.stringify(schema) });
  await ui.verdict(/Own · 1 error/);
  await ui.sees('"mass" is missing');
  await ui.click("Remove schema");
  await ui.verdict("SerialPart");
});

pageTest("a document of 5 MB is drawn in part, and follows the keys", async (ui) => {
  const child = (_, at) => ({
    ...example("SingleLevelBomAsBuilt").childItems[0],
    catenaXId: `00000000-0000-4000-8000-${String(at).padStart(12, "0")}`,
  });
  const text = JSON.stringify(
    { ...example("SingleLevelBomAsBuilt"), childItems: Array.from({ length: 16_500 }, child) },
    null,
    2,
  );
  assert.ok(text.length > 5e6);
  await ui.open({ "bom.json": text });
  await ui.verdict(/Valid.*SingleLevelBomAsBuilt/);
  assert.ok((await ui.page.locator(".cm-line").count()) < 500);
  await ui.editor.focus();
  await ui.page.keyboard.press("ControlOrMeta+Home");
  await ui.page.keyboard.press("End");
  await ui.page.keyboard.type('"note": 1,');
  await ui.sees('has no property "note"');
});

const without = (module) => ({
  profile: { serviceWorkers: "block" },
  prepare: (context) => context.route(module, (route) => route.fulfill({ status: 404 })),
});

pageTest(
  "if the wasm fails to load, the page says so",
  (ui) => ui.sees(/The checker failed to load/),
  without("**/*.wasm"),
);

pageTest(
  "without the small module, the full one gives the first verdict",
  (ui) => ui.verdict("3 errors"),
  without(/twinlint-lite.*\.wasm$/),
);

pageTest(
  "without the full module, no verdict stays that could not follow the text",
  (ui) => ui.verdict("Not checked"),
  without(FULL_MODULE),
);

pageTest(
  "a draft that the small module cannot judge gets the full one's verdict",
  async (ui) => {
    await ui.paste(example("ShellDescriptor"));
    await ui.saved(/specificAssetIds/);
    await ui.page.reload();
    await ui.verdict(/Valid.*ShellDescriptor/);
    assert.equal(ui.site.requests.filter(({ url }) => /lite.*wasm/.test(url)).length, 1);
  },
  { profile: { serviceWorkers: "block" } },
);

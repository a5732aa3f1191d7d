import assert from "node:assert/strict";
import { example } from "twinlint";
import { eventually } from "./support/browser.js";
import { changed } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

pageTest("the release holds for Check, Convert and Twin", async (ui) => {
  await ui.paste(example("Batch"));
  await ui.verdict(/Valid.*Batch 3.0.0 · no findings/);
  await ui.page.getByLabel("Release of the standards").selectOption("26.09");
  await ui.verdict(/Valid, but outdated.*Batch 3.0.0/);
  await ui.click("Convert it");
  await ui.verdict(/Converted.*Batch 4.0.0 \(industry_core\)/);
  await ui.click("Check it");
  await ui.verdict(/Valid.*Batch 4.0.0 \(industry_core\) · no findings/);
  await ui.click("Twin");
  await ui.click("Copy Shell descriptor");
  await eventually(async () =>
    assert.match(
      await ui.page.evaluate(() => navigator.clipboard.readText()),
      /industry_core\.batch:4\.0\.0#Batch/,
    ),
  );
});

pageTest("a finding in a job result says where its payload stands", async (ui) => {
  const payload = changed("Batch", (batch) => Object.assign(batch, { catenaXId: "7" }));
  const aspectType = "urn:samm:io.catenax.batch:3.0.0#Batch";
  await ui.paste({ shells: [example("ShellDescriptor")], submodels: [{ aspectType, payload }] });
  await ui.verdict(/1 invalid.*2 documents/);
  await ui.sees("/submodels/0/payload");
});

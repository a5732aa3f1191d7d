import assert from "node:assert/strict";
import { validateAll } from "twinlint";
import { oldBatch, oldTwin, withDate } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

pageTest("a date with two readings asks for the order, and a zone gives its offset", async (ui) => {
  await ui.paste(withDate("04/07/2022 2:30 PM"));
  await ui.verdict(/error/);
  await ui.click("Convert");
  await ui.sees("Give the order of day and month below");
  await ui.page.getByLabel("Order of day and month").selectOption("dmy");
  await ui.page.getByLabel("Time zone").selectOption("Europe/Berlin");
  await ui.sees("the offset is that of Europe/Berlin");
  assert.match(await ui.copied("the result"), /"2022-07-04T14:30:00\+02:00"/);
});

pageTest("an old twin asks for its addresses once, and decides its payload's model", async (ui) => {
  await ui.paste([oldBatch(), oldTwin()]);
  await ui.verdict(/error/);
  await ui.click("Convert");
  await ui.sees("Give the data plane's address below");
  await ui.page.getByLabel("Data plane").fill("https://data.example");
  await ui.page.getByLabel("DSP endpoint").fill("https://edc.example/dsp");
  await ui.verdict(/Converted.*2 documents/);
  const [batch, twin] = validateAll(await ui.copied("the result"));
  assert.deepEqual([batch.model.split("#")[1], batch.valid, twin.valid], ["Batch", true, true]);
});

import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gzipSync } from "node:zlib";
import { example } from "twinlint";
import { FULL_MODULE, pageTest } from "./support/playground.js";
import { ROOT } from "./support/project.js";

const fragment = (state) => `#s=${deflateSync(JSON.stringify(state)).toString("base64url")}`;

pageTest("a reload keeps the draft, until it is cleared", async (ui) => {
  await ui.paste(example("Batch"));
  await ui.saved(/batchId/);
  await ui.page.reload();
  await ui.verdict("Batch");
  await ui.click("Clear draft");
  await ui.sees("The draft is deleted");
  await ui.page.reload();
  await ui.verdict("SerialPart");
});

pageTest("a share link holds the payload, says so, and spares the reader's draft", async (ui) => {
  await ui.paste(example("Policy"));
  await ui.verdict("Policy");
  await ui.click("Share");
  await ui.sees("This link contains the payload");
  const link = await ui.copied("link");
  await ui.paste(example("Batch"));
  await ui.saved(/batchId/);
  await ui.page.goto("about:blank");
  await ui.page.goto(link);
  await ui.verdict("Policy");
  await ui.page.goto("about:blank");
  await ui.page.goto(ui.site.url);
  await ui.verdict("Batch");
});

/** As version 1 wrote it. It must open whole in every later release, so never change it. */
const VERSION_1 = {
  version: 1,
  view: "convert",
  model: "Batch@2.0.0",
  strict: true,
  schemaName: "",
  schema: "",
  to: "latest",
  assume: false,
  text: '{"catenaXId":"6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01","localIdentifiers":[],"manufacturingInformation":{"date":"2022-02-04T14:48:54"},"partTypeInformation":{"manufacturerPartId":"PA66","classification":"product"}}',
  utcOffset: "+01:00",
  businessPartner: "",
  classificationStandard: "Ours",
  values: { "/partTypeInformation/nameAtManufacturer": "Polyamide" },
  customer: "BPNL00000003AYRE",
  manufacturer: "",
  href: "https://a.example",
  dspEndpoint: "https://b.example",
};

pageTest("a link and a draft of version 1 open whole", async (ui) => {
  await ui.verdict("Invalid");
  await ui.draft(VERSION_1);
  for (const ending of ["", fragment({ ...VERSION_1, classificationStandard: "Theirs" })]) {
    await ui.page.goto("about:blank");
    await ui.page.goto(ui.site.url + ending);
    await ui.verdict(/Converted.*Batch 4.0.0/);
    const { partTypeInformation: type } = JSON.parse(await ui.copied("the result"));
    assert.deepEqual(
      [type.nameAtManufacturer, type.partClassification[0].standard],
      ["Polyamide", ending ? "Theirs" : "Ours"],
    );
  }
});

/** Both as version 1 wrote them, when the Data set view was called Chain. Never change them. */
const CHAIN_DRAFT = { ...VERSION_1, view: "chain" };
const CHAIN_LINK =
  "#s=eJxNj0FrwzAMhf-LziXN6M2nrdDDYHRlO411B9WWicGxgyVnhZD_PnWmY75YT-97QlpgpsIhJzAPGxC6ChhYzhCzxfjsKEnwQYkzmM-vFTYwB_pWxA4YksoxO4qq9yh2eNx1fddrl6UEq5M8RiaVdqARjziSknDXrZbcfmSuN19K1UQV--o9kzTzUjkkYj5hkUSlNW3UjG5nUXT_d8HksLjmzRgrMZhlVa6y5PE3tT8dX_r2dk8fb4fbAZiqRyu13OcOhbxWg8jEZrvFjq44TpHUcjwdkptySPKPuPwR6w8AE2yf";

pageTest("a draft and a link that say chain open the Data set view", async (ui) => {
  await ui.verdict("Invalid");
  await ui.draft(CHAIN_DRAFT);
  for (const [ending, model] of [
    ["", "Batch 2.0.0"],
    [CHAIN_LINK, "Batch 3.0.0"],
  ]) {
    await ui.page.goto("about:blank");
    await ui.page.goto(ui.site.url + ending);
    await ui.texts("nav [aria-current]", ["Data set"]);
    await ui.sees("Load an example set");
    await ui.click("Check");
    await ui.verdict(model);
  }
});

pageTest("a damaged or oversized link gets a message", async (ui) => {
  for (const [ending, message] of [
    [fragment(VERSION_1).slice(0, -9), /damaged, or was cut short/],
    [fragment({ version: 1, text: " ".repeat(9e6) }), /too large/],
    [fragment({ version: 2 }), /newer twinlint/],
    [fragment({ version: 1, text: "", values: { a: 1 } }), /it is damaged\./],
  ]) {
    await ui.page.goto(ui.site.url + ending);
    await ui.sees(message);
    await ui.verdict("SerialPart");
  }
  await ui.paste(JSON.stringify(randomBytes(40_000).toString("base64")));
  await ui.verdict("No model");
  await ui.click("Share");
  await ui.sees("too large for a link");
});

pageTest("it works offline after one visit", async (ui) => {
  await ui.page.waitForFunction(() => navigator.serviceWorker.controller);
  ui.site.close();
  await ui.page.reload();
  await ui.verdict("3 errors");
  await ui.click("Data set");
  await ui.click("Load an example set");
  await ui.page.locator(".box").first().waitFor();
});

pageTest(
  "the policy forbids eval, and at most 800 KB come before the first verdict",
  async (ui) => {
    await ui.verdict("3 errors");
    const policy = await ui.page.locator("meta[http-equiv]").getAttribute("content");
    assert.match(policy, /^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
    const files = new Set(
      ui.site.requests.map(({ url }) => url.replace("/some/path/", "") || "index.html"),
    );
    const bytes = [...files].reduce(
      (sum, name) => sum + gzipSync(readFileSync(join(ROOT, "www/dist", name))).length,
      0,
    );
    assert.ok([...files].some((name) => name.endsWith(".wasm")));
    assert.ok(bytes <= 800_000, `${bytes} bytes`);
  },
  {
    profile: { serviceWorkers: "block" },
    // It never arrives, so the verdict cannot have needed it.
    prepare: (context) => context.route(FULL_MODULE, () => {}),
  },
);

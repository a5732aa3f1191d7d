import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { audit } from "twinlint";
import { PARTNER } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

const textsOf = (archive) =>
  Object.fromEntries(
    Object.entries(unzipSync(archive)).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );

async function provisionExample(ui) {
  await ui.click("Provision old data");
  await ui.verdict("4 things missing");
  await ui.sees("2 links have no partner");
  await ui.giveAddresses();
  await ui.verdict("1 thing missing");
  await ui.page.getByLabel("Partner for all links").pressSequentially(PARTNER);
  await ui.verdict(/Ready.*3 twins/);
}

pageTest("a form asks for what is missing, and the ZIP passes the strictest audit", async (ui) => {
  await ui.click("Data set");
  await provisionExample(ui);
  await ui.sees("1 part has no customer");
  await ui.page.locator(".group summary", { hasText: "assumed" }).first().click();
  await ui.sees(/^(parts|assemblies).ndjson:1$/);

  const archive = await ui.downloadedBytes("Download the ZIP");
  const { "report.html": report, "twinlint.lock": lock, ...data } = textsOf(archive);
  assert.ok(lock);
  assert.match(report, /Conforms/);
  assert.match(data["twins.ndjson"], /https:\/\/plane.example/);
  const { conforms, counts } = audit(Object.values(data), { complete: true, strict: true });
  assert.deepEqual([conforms, counts.twins, counts.pushes], [true, 3, 2]);

  await ui.click("Close set");
  await ui.open({ "provisioned.zip": archive });
  await ui.page.getByLabel("The set is complete").check();
  await ui.verdict(/Conforms.*3 parts/);
});

pageTest("with the earlier ZIP, the same input gives the same files", async (ui) => {
  await ui.click("Data set");
  await provisionExample(ui);
  const first = await ui.downloadedBytes("Download the ZIP");
  await ui.page.reload();
  await ui.click("Data set");
  await ui.click("Provision old data");
  await ui.choose("Open an earlier ZIP…", { "notes.zip": "no archive" });
  await ui.sees(/notes.zip is no earlier result/);
  await ui.choose("Open an earlier ZIP…", { "provisioned.zip": first });
  await ui.sees("Every ID of the earlier result is kept");
  await ui.giveAddresses();
  await ui.page.getByLabel("Partner for all links").fill(PARTNER);
  await ui.verdict("Ready");
  assert.deepEqual(textsOf(await ui.downloadedBytes("Download the ZIP")), textsOf(first));
});

pageTest("a wrong option is named, and gives no ZIP", async (ui) => {
  await ui.click("Data set");
  await provisionExample(ui);
  await ui.page.getByLabel("DSP endpoint").fill("connector");
  await ui.verdict(/Not provisioned.*"connector"/);
  await ui.counts("[aria-label='Download the ZIP']", 0);
});

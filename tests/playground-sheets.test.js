import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { isValid } from "twinlint";
import { PARTNER } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

const MAKER = "BPNL000000000065";
const HEADER = ["partInstanceId", "manufacturerPartId", "nameAtManufacturer", "manufacturingDate"];

const table = (separator, ...rows) => rows.map((cells) => cells.join(separator)).join("\r\n");

pageTest("a dropped sheet marks its faulty cells, and holds the set back", async (ui) => {
  const parts = (number) =>
    table(
      ";",
      [...HEADER, "manufacturerId"],
      ["PMP-1", "PMP-7", "<img src=x>", "2025-03-11", MAKER],
      [number, "PMP-7", "Pump", "2025-03-13", MAKER],
    );
  await ui.verdict("Invalid");
  await ui.drop({ "parts.csv": parts("1,23457E+17") });
  await ui.verdict(/Not imported.*2 rows · 1 error/);
  await ui.texts(".cells .error", ["1,23457E+17"]);
  await ui.click(/parts.csv, A3/);
  await ui.texts(".cells .chosen", ["1,23457E+17"]);
  await ui.sees("<img src=x>");
  await ui.counts("main img", 0);
  await ui.texts(".tabs button:disabled", ["Clauses", "Documents", "Graph", "Provision"]);

  await ui.drop({ "parts.csv": parts("PMP-2") });
  await ui.verdict(/Imported.*2 payloads/);
  await ui.click("See the data set");
  await ui.verdict(/Conforms.*2 parts/);
  await ui.click("Documents");
  await ui.texts(".documents td:first-child", ["parts.csv, A2", "parts.csv, A3"]);
});

pageTest("pasted cells get a field for a column of one's own, and become a ZIP", async (ui) => {
  await ui.click("Data set");
  const cells = table(
    "\t",
    [...HEADER, "Abnehmer XY"],
    ["0042", "PMP-7", "Kühlmittelpumpe", "04.03.2025", PARTNER],
    ["0043", "PMP-7", "Kühlmittelpumpe", "14.03.2025", PARTNER],
  );
  await ui.paste(cells, ui.page.getByLabel("Paste cells"));
  await ui.verdict(/Imported.*2 warnings/);
  await ui.page.getByLabel("Manufacturer's BPNL").pressSequentially(MAKER);
  await ui.verdict(/Imported.*1 warning/);
  await ui.page.getByLabel("Field of Abnehmer XY").selectOption("customer");
  await ui.verdict(/Imported.*no findings/);
  const [first] = (await ui.downloaded("Download the payloads")).split("\n");
  assert.ok(isValid(first, { model: "SerialPart", strict: true }));
  assert.match(first, /"0042".*2025-03-04.*Kühlmittelpumpe/);

  await ui.click("Provision them");
  await ui.giveAddresses();
  await ui.verdict(/Ready.*2 twins.*1 customer/);
  const archive = await ui.downloadedBytes("Download the ZIP");
  assert.match(strFromU8(unzipSync(archive)["report.html"]), /pasted.tsv, D2/);
  const idsIn = (zip) =>
    strFromU8(unzipSync(zip)["twins.ndjson"]).match(/"(id|globalAssetId)":"[^"]*"/g);
  assert.ok(idsIn(archive).join().includes(JSON.parse(first).catenaXId));

  // The sheet has no IDs, so only the earlier result can keep them.
  await ui.choose("Open an earlier ZIP…", { "provisioned.zip": archive });
  await ui.sees("Every ID of the earlier result is kept");
  await ui.verdict(/Ready.*2 twins/);
  assert.deepEqual(idsIn(await ui.downloadedBytes("Download the ZIP")), idsIn(archive));
});

pageTest("the empty workbook is offered, and opens with a table for each kind", async (ui) => {
  await ui.click("Data set");
  await ui.open({ "parts.xlsx": await ui.downloadedBytes("Download an empty workbook") });
  await ui.page.locator(".cells th", { hasText: "partInstanceId" }).first().waitFor();
});

pageTest("a damaged workbook gets a message", async (ui) => {
  await ui.verdict("Invalid");
  await ui.open({ "sheet.xlsx": "PK\x03\x04" });
  await ui.verdict(/Not imported.*1 error/);
  await ui.texts(".finding .place", ["sheet.xlsx"]);
});

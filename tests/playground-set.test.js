import assert from "node:assert/strict";
import { createAudit, example } from "twinlint";
import { eventually } from "./support/browser.js";
import { changed, ndjson, PARTNER, withDate } from "./support/documents.js";
import { pageTest } from "./support/playground.js";
import { folder } from "./support/project.js";

const id = (number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

/** Each part has three children. */
const tree = (parents) =>
  Array.from({ length: parents }, (_, at) => ({
    catenaXId: id(at),
    childItems: [1, 2, 3].map((step) => ({
      ...example("SingleLevelBomAsBuilt").childItems[0],
      catenaXId: id(at * 3 + step),
      businessPartner: PARTNER,
    })),
  }));

pageTest("a click on a part opens its document and lights its way", async (ui) => {
  await ui.click("Data set");
  await ui.click("Load an example set");
  await ui.verdict(/7 parts, 8 links · 1 warning/);
  await ui.click(/^Coolant pump/);
  await ui.page.getByRole("textbox", { name: "Chosen document" }).getByText("PMP-0042").waitFor();
  await ui.texts(".part.lit strong", ["Battery pack", "Coolant pump", "Polyamide", "Vehicle"]);
  await ui.counts("path.warning", 1);
  await ui.counts(".box.warning", 1);
  assert.match(await ui.downloaded("Download DOT"), /^digraph/);
  await ui.click("Open in Check");
  await ui.verdict(/Valid.*SerialPart/);
});

pageTest("many dropped files make a set, and a large one opens at its upper levels", async (ui) => {
  const boms = tree(3000);
  await ui.verdict("Invalid");
  await ui.drop({ a: ndjson(boms.slice(0, 10)), b: ndjson(boms.slice(10)), c: "{" });
  await ui.verdict(/3,000 parts, 9,000 links · 1 error/);
  await ui.sees("Showing 40 of 9,001 parts");
  await ui.click(/^Unfold/);
  await ui.sees("Showing 43 of");
  await ui.click(/^Fold/);
  await ui.sees("Showing 1 of");
});

pageTest("a large set opens at the part with a finding, whose whole name shows", async (ui) => {
  const name = "Vehicle Fully Electric, left-hand drive, long wheelbase";
  const part = changed("SerialPart", (serial) => {
    serial.catenaXId = id(150);
    serial.partTypeInformation.nameAtManufacturer = name;
  });
  await ui.click("Data set");
  // Its parent names another manufacturer.
  await ui.open({ "set.ndjson": ndjson([...tree(60), part]) });
  await ui.sees("Showing 6 of 181 parts");
  const title = ui.page.locator(".box:is(.error, .warning) strong", { hasText: name });
  await eventually(async () => {
    const seen = await title.evaluate((text) => {
      const { x, y, width, height } = text.getBoundingClientRect();
      return {
        isInSight: document.elementFromPoint(x + width / 2, y + height / 2) === text,
        isWhole: text.scrollHeight <= text.clientHeight && text.scrollWidth <= text.clientWidth,
      };
    });
    assert.deepEqual(seen, { isInSight: true, isWhole: true });
  });
});

pageTest("the audit's verdict, clauses and report follow its options", async (ui) => {
  const text = JSON.stringify(example("SerialPart"));
  await ui.click("Data set");
  await ui.open({ "part.json": text });
  await ui.verdict(/Conforms.*1 part/);
  await ui.page.getByLabel("The set is complete").check();
  await ui.verdict("Does not conform");
  const auditor = createAudit({ complete: true });
  auditor.add(text, { name: "part.json" });
  const broken = auditor.audit().clauses.filter(({ status }) => status === "broken");
  await ui.click("Clauses");
  await ui.texts("[aria-label=Broken] p:first-child", broken.map(({ demand }) => demand).sort());
  assert.equal(await ui.downloaded("Download the report"), auditor.html());
});

pageTest("a finding opens its place, in a file that was added later too", async (ui) => {
  const batch = changed("Batch", (part) => {
    part.catenaXId = id(1);
    part.partTypeInformation.nameAtManufacturer = 'Öl 😀 "a", {b}';
    part.manufacturingInformation.country = "DE";
  });
  await ui.click("Data set");
  await ui.open({ "pretty.json": JSON.stringify(withDate("2025-02-30"), null, "\t") });
  await ui.verdict("1 warning");
  await ui.open({ "lines.ndjson": ndjson([example("SingleLevelBomAsBuilt"), batch]) });
  for (const [finding, place] of [
    [/lines.ndjson:2.*"DE"/, '"DE"'],
    [/pretty.json.*28 days/, '"2025-02-30"'],
  ]) {
    await ui.click(finding);
    await ui.texts(".finding .selected .cm-lintRange", [place]);
  }
});

const FOLDER = {
  "set/z.json": example("Batch"),
  "set/deep/er/a.NDJSON": ndjson([example("SerialPart")]),
  "set/notes.txt": "no data",
  "set/package.json": {},
  "set/.git/x.json": {},
  "set/node_modules/x.json": {},
  "empty/notes.txt": "no data",
};

for (const way of ["dropFolder", "openFolder"]) {
  pageTest(`a folder gives its data files, named by their paths: ${way}`, async (ui) => {
    const root = folder(FOLDER);
    await ui.click("Data set");
    await ui[way](`${root}/empty`);
    await ui.sees(/empty has no \.json/);
    await ui[way](`${root}/set`);
    await ui.click("Documents");
    await ui.texts(".documents td:first-child", ["set/deep/er/a.NDJSON:1", "set/z.json:1"]);
  });
}

pageTest("a set that is not Unicode asks for its encoding", async (ui) => {
  const text = JSON.stringify(example("SerialPart")).replace(
    "Coolant pump",
    "\xCD\xE0\xF1\xEE\xF1",
  );
  await ui.click("Data set");
  await ui.open({ "part.json": Buffer.from(text, "latin1") });
  await ui.page.getByLabel("Encoding").selectOption("windows-1251");
  await ui.click(/^Насос/);
  await ui.page.getByRole("textbox", { name: "Chosen document" }).getByText("catenaXId").waitFor();
  await ui.verdict(/Conforms.*no findings/);
});

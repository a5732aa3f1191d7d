import assert from "node:assert/strict";
import { example } from "twinlint";
import { eventually } from "./support/browser.js";
import { changed, ndjson, PARTNER } from "./support/documents.js";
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
    await ui.texts(".documents td:first-child", ["set/deep/er/a.NDJSON:1", "set/z.json:1"]);
  });
}

import assert from "node:assert/strict";
import { example, isValid } from "twinlint";
import { seriousFindings } from "./support/browser.js";
import { PARTNER, withCountry } from "./support/documents.js";
import { pageTest } from "./support/playground.js";

pageTest("a missing value gets a field, which converts again at once", async (ui) => {
  await ui.click("Convert");
  await ui.click("Example");
  await ui.verdict("Incomplete");
  await ui.texts(".change:nth-child(1) .badge", ["assumed"]);
  await ui.texts(".change:nth-child(2) .badge", ["dropped"]);
  await ui.page.getByLabel("/childItems/0/businessPartner").pressSequentially(PARTNER);
  await ui.verdict(/Converted.*SingleLevelBomAsBuilt 3.0.0/);
  await ui.page.locator(".cm-merge-b .cm-changedLine", { hasText: PARTNER }).waitFor();
  const text = await ui.copied("the result");
  assert.ok(isValid(text, { model: "SingleLevelBomAsBuilt" }));
  assert.equal(await ui.downloaded("Download"), text);
});

pageTest("a payload gives its twin, ready to copy", async (ui) => {
  await ui.click("Twin");
  assert.equal(await ui.copied("intrinsicId"), "PMP-0042");
  assert.match(await ui.copied("Lookup query"), /^\/lookup\/shells\?assetIds=/);
  assert.equal(JSON.parse(await ui.copied("Specific asset IDs")).at(-1).name, "intrinsicId");
  assert.ok(
    isValid(await ui.copied("Shell descriptor"), { model: "ShellDescriptor", strict: true }),
  );
  assert.ok(isValid(await ui.copied("Unique ID Push"), { model: "UniqueIdPush", strict: true }));
  await ui.page.getByLabel("Customer's BPNL").fill("ACME");
  await ui.sees(/"ACME" is not a BPNL/);
});

pageTest("the reference is searchable, down to fields", async (ui) => {
  await ui.click("Reference");
  await ui.page.getByLabel(/Search/).fill("isOnlyPotentialParent");
  await ui.sees("No rule matches");
  await ui.page.getByText("SingleLevelUsageAsBuilt", { exact: true }).click();
  await ui.page.locator(".properties code", { hasText: "isOnlyPotentialParent" }).waitFor();
  await ui.page.getByLabel(/Search/).fill("30 february");
  await ui.page.getByText("date/impossible").click();
  await ui.click("Try an example");
  await ui.sees(/February 2025 has 28 days/);
});

pageTest("markup in a payload stays text in every view", async (ui) => {
  const markup = '<img src=x onerror="document.title=1"><b id="made">';
  const part = { ...example("SerialPart@1.0.1"), [markup]: markup };
  part.partTypeInformation.nameAtManufacturer = markup;
  part.localIdentifiers[1].value = markup;
  part.localIdentifiers.push({ key: markup, value: "1" });
  await ui.paste(part);
  for (const view of ["Check", "Convert", "Twin", "Data set"]) {
    await ui.click(view);
    if (view === "Data set") {
      await ui.open({ [markup]: JSON.stringify(part) });
      await ui.page.locator(".box").click();
    }
    await ui.page
      .locator(":is(.finding, .line, .box)", { hasText: "<img src=x" })
      .first()
      .waitFor();
    assert.equal(await ui.page.locator("main img, #made").count(), 0);
  }
});

pageTest("the keyboard alone reaches a fix, through the editor", async (ui) => {
  await ui.verdict("3 errors");
  const focused = () => ui.page.evaluate(() => document.activeElement.textContent);
  for (let presses = 0; !(await focused()).startsWith("Fix all, with"); presses++) {
    assert.ok(presses < 30, "the focus is trapped");
    await ui.page.keyboard.press("Tab");
  }
  await ui.page.keyboard.press("Enter");
  await ui.verdict(/^✓Valid/);
});

const SCENES = {
  Check: (ui) => ui.verdict("3 errors"),
  Convert: (ui) => ui.page.locator(".cm-changedLine").first().waitFor(),
  Twin: (ui) => ui.page.getByRole("textbox", { name: "Shell descriptor" }).waitFor(),
  Offer: (ui) => ui.page.getByRole("textbox", { name: "Contract definition" }).waitFor(),
  async "Data set"(ui) {
    await ui.click("Load an example set");
    await ui.click(/^Coolant pump/);
    await ui.sees("Open in Check");
  },
  async Clauses(ui) {
    await ui.click("Close set");
    await ui.sees("Load an example set");
    await ui.open({ "part.json": JSON.stringify(withCountry("DE")) });
    await ui.click("Clauses");
    await ui.click(/^\d+ findings?$/);
    await ui.click(/"DE"/);
    await ui.counts(".selected .cm-lintRange", 1);
  },
  Documents: (ui) => ui.sees("part.json:1"),
  async Provision(ui) {
    await ui.click("Close set");
    await ui.click("Provision old data");
    await ui.page.locator(".group summary", { hasText: "assumed" }).first().click();
    await ui.sees("2 links have no partner");
  },
  async "Close set"(ui) {
    await ui.sees("Import example sheets");
  },
  async "Import example sheets"(ui) {
    await ui.verdict("Not imported");
    await ui.counts(".cells table", 1);
  },
  Reference: (ui) => ui.page.getByText("SerialPart", { exact: true }).click(),
};

for (const colorScheme of ["light", "dark"]) {
  for (const width of [390, 1280]) {
    pageTest(
      `no view overflows or has a serious axe finding, ${colorScheme} at ${width} px`,
      async (ui) => {
        for (const [view, settle] of Object.entries(SCENES)) {
          await ui.click(view);
          await settle(ui);
          if (process.env.SCREENSHOTS) {
            await ui.page.screenshot({
              path: `${process.env.SCREENSHOTS}/${view}-${colorScheme}-${width}.png`,
            });
          }
          assert.deepEqual(await seriousFindings(ui.page), [], view);
          assert.equal(
            await ui.page.evaluate(() => document.documentElement.scrollWidth),
            width,
            view,
          );
        }
      },
      { profile: { colorScheme, viewport: { width, height: width > 400 ? 760 : 1100 } } },
    );
  }
}

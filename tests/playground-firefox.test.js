import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { eventually, FIREFOX, needsFirefox, PATIENCE_MS, serve } from "./support/browser.js";
import { ROOT } from "./support/project.js";

// Playwright drives only its own build of Firefox.
const requireTool = createRequire(join(ROOT, "tests/tools/any.js"));

test("each view of the playground works in Firefox", needsFirefox, async (t) => {
  const site = await serve(join(ROOT, "www/dist"));
  t.after(site.close);
  const browser = await requireTool("puppeteer-core").launch({
    browser: "firefox",
    executablePath: FIREFOX,
    timeout: PATIENCE_MS,
    defaultViewport: { width: 1280, height: 760 },
    // No name resolves, so that the browser itself reaches nothing but the test's server.
    extraPrefsFirefox: { "network.dns.disabled": true },
  });
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  const click = (label) => page.locator(`::-p-xpath(//button[starts-with(., "${label}")])`).click();
  const shows = (selector, pattern) =>
    eventually(async () =>
      assert.match(await page.$eval(selector, ({ textContent }) => textContent), pattern),
    );

  await page.goto(site.url);
  await shows(".verdict", /Invalid.*SerialPart 3.0.0 · 3 errors, 1 warning/);
  await click("Fix all, with assumptions");
  await shows(".verdict", /Valid.*no findings/);
  await click("Share");
  const link = await page
    .locator(".notice input")
    .map((input) => input.value)
    .wait();

  await click("Twin");
  await shows(".line", /^PMP-0042$/);
  await click("Convert");
  await click("Example");
  await shows(".verdict", /Incomplete/);
  await click("Data set");
  await click("Load an example set");
  await shows(".verdict", /7 parts/);
  await click("Coolant pump");
  await shows(".selected", /PMP-0042/);
  await click("Close set");
  await click("Import example sheets");
  await shows(".cells", /LOT-2025-09/);
  await page.locator(".summary input").fill("BPNL000000000065");
  await click("Provision them");
  await shows(".verdict", /3 things missing/);
  await click("Reference");
  await shows("[aria-label=Rules]", /date\/impossible/);

  await page.goto("about:blank");
  await page.goto(link);
  await shows(".verdict", /Valid.*SerialPart 3.0.0 · no findings/);
  assert.deepEqual(problems, []);
});

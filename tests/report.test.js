import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { createAudit, example } from "twinlint";
import { launch, needsBrowser, seriousFindings, serve } from "./support/browser.js";
import { changed, ndjson, withCountry } from "./support/documents.js";
import { folder } from "./support/project.js";

/** `files` has texts by name. */
function audited(files, options) {
  const auditor = createAudit(options);
  for (const [name, text] of Object.entries(files)) {
    auditor.add(text, { name });
  }
  const html = auditor.html();
  const text = html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
  return { audit: auditor.audit(), html, text };
}

const BROKEN = { "part.json": JSON.stringify(withCountry("DE"), null, 2) };

test("the report has the verdict, each clause, each finding, and what it rests on", () => {
  const { audit, text } = audited(BROKEN, { release: "26.09", rules: { "twin/public-id": "off" } });
  const expected = [
    "Does not conform",
    "no certificate",
    "26.09",
    `twinlint ${audit.version}`,
    "twin/public-id was turned off",
    createHash("sha256").update(BROKEN["part.json"]).digest("hex"),
    ...audit.clauses.flatMap(({ demand, unchecked }) => [demand, unchecked ?? demand]),
    ...audit.findings.flatMap(({ message, span }) => [message, `part.json:${span.line}`]),
  ];
  assert.ok(audit.findings.length > 0);
  assert.deepEqual(
    expected.filter((words) => !text.includes(words)),
    [],
  );
  const [checked, unchecked] = text.split("What was checked")[1].split("What was not checked");
  for (const { demand, status } of audit.clauses) {
    assert.ok((["met", "broken"].includes(status) ? checked : unchecked).includes(demand), demand);
  }
});

test("the report of a sound set says that it conforms", () => {
  const { text } = audited({ "part.json": JSON.stringify(example("SerialPart")) });
  assert.match(text, /audit: Conforms/);
  assert.doesNotMatch(text, /Does not conform|that are broken/);
});

test("the same input gives the same report", () => {
  assert.equal(audited(BROKEN).html, audited(BROKEN).html);
});

test("the report of a huge set is bounded, and says what it leaves out", () => {
  const many = (amount) => {
    const files = Array.from({ length: amount }, (_, at) => [`${at}.json`, "{"]);
    const parts = ndjson(Array(amount).fill(withCountry("DE")));
    return audited({ ["n".repeat(amount)]: parts, ...Object.fromEntries(files) });
  };
  const [large, larger] = [many(5000), many(7500)];
  assert.ok(larger.html.length < large.html.length + 1000);
  assert.match(larger.text, /20 of this rule's 7,500 findings/);
  assert.match(larger.text, /the first 5,000 of 7,501/);
});

test("in a browser it shows users' text as text, and asks for nothing", needsBrowser, async (t) => {
  const markup = '</td></table><img src=x><b id="made">&amp;';
  const part = changed("SerialPart", (serial) => {
    serial[markup] = markup;
    serial.manufacturingInformation.country = markup;
  });
  const { html } = audited({ [`${markup}\u202E`]: JSON.stringify(part) });
  const [site, browser] = [await serve(folder({ "index.html": html })), await launch()];
  t.after(() => browser.close().finally(site.close));
  const page = await browser.newPage({ viewport: { width: 390, height: 800 } });
  await page.goto(site.url);
  assert.equal(await page.locator("script, img, #made, [src], a:not([href^='#'])").count(), 0);
  assert.equal(await page.locator(".files td").first().textContent(), `${markup}\\u202e`);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  assert.deepEqual(await seriousFindings(page), []);
  assert.equal(site.requests.length, 1);
});

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { launch, needsBrowser, serve } from "./browser.js";
import { ROOT } from "./project.js";

let browser;
before(async () => {
  browser = needsBrowser.skip ? undefined : await launch();
});
after(() => browser?.close());

/**
 * A test in a new profile, against the built site. Each one also fails on a script error, on a
 * breach of the content security policy, and on a request that leaves the site or carries data.
 */
export function pageTest(name, run, { profile = {}, prepare } = {}) {
  test(name, needsBrowser, async (t) => {
    const site = await serve(join(ROOT, "www/dist"));
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...profile,
    });
    t.after(() => context.close().finally(site.close));
    context.setDefaultTimeout(20_000);
    const problems = [];
    context.on("weberror", (error) => problems.push(error.error().stack));
    context.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()),
    );
    context.on(
      "request",
      (request) =>
        !request
          .url()
          .replace(/^blob:.*/, site.url)
          .startsWith(site.url) && problems.push(request.url()),
    );
    await prepare?.(context);
    const page = await context.newPage();
    await page.goto(site.url);
    await run(new Playground(page, site));
    assert.deepEqual(problems, []);
    assert.deepEqual(
      site.requests.filter(({ method, url }) => method !== "GET" || url.includes("?")),
      [],
    );
  });
}

class Playground {
  constructor(page, site) {
    Object.assign(this, {
      page,
      site,
      editor: page.getByRole("textbox", { name: "Document", exact: true }),
    });
  }

  click(name) {
    return this.page
      .getByRole("button", { name, exact: typeof name === "string" })
      .first()
      .click();
  }

  sees(text) {
    return this.page.getByText(text).first().waitFor();
  }

  verdict(text) {
    return this.page.getByRole("status").filter({ hasText: text }).waitFor();
  }

  async paste(document) {
    const text = typeof document === "string" ? document : JSON.stringify(document, null, 2);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  /** `files` has texts or bytes by name. */
  open(files) {
    const entry = ([name, content]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(content),
    });
    return this.page.locator("input[type=file]").setInputFiles(Object.entries(files).map(entry));
  }

  async drop(files) {
    const dataTransfer = await this.page.evaluateHandle((texts) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) {
        transfer.items.add(new File([text], name));
      }
      return transfer;
    }, files);
    await this.page.dispatchEvent("main", "drop", { dataTransfer });
  }

  async copied(what) {
    await this.click(`Copy ${what}`);
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async downloaded(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return Buffer.concat(await (await download.createReadStream()).toArray()).toString();
  }
}

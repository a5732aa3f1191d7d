import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { eventually, launch, needsBrowser, PATIENCE_MS, serve } from "./browser.js";
import { ROOT } from "./project.js";

export const FULL_MODULE = /\/twinlint-[\w-]{8}\.wasm$/;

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
    context.setDefaultTimeout(PATIENCE_MS);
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

const uploads = (files) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/json",
    buffer: Buffer.from(content),
  }));

/** Nothing here reads the page once or waits for a set time: each step waits for its effect. */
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

  /** The texts of all elements that match, in any order. */
  texts(selector, expected) {
    return eventually(async () =>
      assert.deepEqual((await this.page.locator(selector).allTextContents()).sort(), expected),
    );
  }

  counts(selector, expected) {
    return eventually(async () =>
      assert.equal(await this.page.locator(selector).count(), expected, selector),
    );
  }

  /** The editor asks for a hover text once for each move, and drops it if the text is redrawn. */
  hover(word, explanation) {
    return eventually(async () => {
      await this.page.mouse.move(0, 0);
      await this.editor.getByText(word).hover();
      await this.page.getByText(explanation).waitFor({ timeout: 2000 });
    });
  }

  /** A list of completions ignores a click while it catches up with the keys. */
  async complete(typed, name) {
    await this.page.keyboard.type(typed);
    await eventually(async () => {
      if ((await this.editor.getByText(name).count()) === 0) {
        await this.page.getByRole("option", { name }).click({ timeout: 2000 });
      }
      assert.ok(await this.editor.getByText(name).count());
    });
  }

  /** Reads the stored draft, after it has stored `replacement` if there is one. */
  draft(replacement) {
    return this.page.evaluate(
      (state) =>
        new Promise((resolve) => {
          indexedDB.open("keyval-store").onsuccess = ({ target: { result: database } }) => {
            const work = database.transaction("keyval", "readwrite");
            if (state) {
              work.objectStore("keyval").put(state, "twinlint.draft");
            }
            const read = work.objectStore("keyval").get("twinlint.draft");
            work.oncomplete = () => resolve(read.result);
          };
        }),
      replacement,
    );
  }

  /** A draft is written after its verdict shows, and leaving the page would cut that short. */
  saved(pattern) {
    return eventually(async () => assert.match((await this.draft()).text, pattern));
  }

  async paste(document, target = this.editor) {
    const text = typeof document === "string" ? document : JSON.stringify(document, null, 2);
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await target.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  /** `files` has texts or bytes by name. */
  open(files) {
    const input = this.page.locator("input[type=file]:not([webkitdirectory])");
    return input.first().setInputFiles(uploads(files));
  }

  /** The same, by a certain button. */
  async choose(button, files) {
    const [chooser] = await Promise.all([
      this.page.waitForEvent("filechooser"),
      this.click(button),
    ]);
    await chooser.setFiles(uploads(files));
  }

  async giveAddresses() {
    await this.page.getByLabel("Data plane").fill("https://plane.example/api");
    await this.page.getByLabel("DSP endpoint").fill("https://connector.example/dsp");
    await this.page.getByLabel("Backend").fill("https://backend.example");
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

  openFolder(path) {
    return this.page.locator("input[webkitdirectory]").setInputFiles(path);
  }

  /** A script cannot make up a folder, so the browser itself drags it. */
  async dropFolder(path) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 200, y: 300, data });
    }
  }

  async copied(what) {
    await this.page.evaluate(() => navigator.clipboard.writeText("-"));
    await this.click(`Copy ${what}`);
    return eventually(async () => {
      const text = await this.page.evaluate(() => navigator.clipboard.readText());
      assert.notEqual(text, "-");
      return text;
    });
  }

  async downloaded(button) {
    return (await this.downloadedBytes(button)).toString();
  }

  async downloadedBytes(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.click(button)]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }
}

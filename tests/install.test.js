import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { launch, needsBrowser, serve } from "./support/browser.js";
import { folder, pack, project, ROOT, run } from "./support/project.js";

const MAIN_JOB = `
  await twinlint.init();
  const { output } = twinlint.convert(twinlint.example("SerialPart@1.0.1"));
  const result = [twinlint.validate(output).valid, twinlint.validate("{}").valid, twinlint.intrinsicId(output)].join();`;

const FILES = {
  "module.js": `import * as twinlint from "twinlint"; ${MAIN_JOB} console.log(result);`,
  "common.cjs": `const twinlint = require("twinlint"); (async () => { ${MAIN_JOB} console.log(result); })();`,
  "index.html": `<script type="module">import * as twinlint from "./node_modules/twinlint/pkg/dist/browser.js";
    ${MAIN_JOB} document.title = result;</script>`,
};

/** A repository with the files of the checkout as they are now. */
function gitUrl() {
  const copy = folder();
  const files = run(ROOT, "git", ["ls-files", "--cached", "--others", "--exclude-standard"])
    .trim()
    .split("\n");
  for (const file of files.filter((name) => existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "--message", "Copy"]]) {
    run(copy, "git", args);
  }
  return `git+file://${copy}`;
}

for (const [name, source] of [
  ["the tarball", pack],
  ["a git URL", gitUrl],
]) {
  test(`installed from ${name}`, async (t) => {
    // The build behind a git URL need not compile the dependencies again.
    const cwd = project(source(), FILES, {
      CARGO_TARGET_DIR: process.env.CARGO_TARGET_DIR ?? join(ROOT, "target"),
    });
    for (const script of ["module.js", "common.cjs"]) {
      await t.test(`${script} runs in Node`, () => {
        assert.equal(run(cwd, "node", [script]), "true,false,PMP-0042\n");
      });
    }
    await t.test("the CLI runs", () => {
      assert.match(
        run(cwd, join(cwd, "node_modules/.bin/twinlint"), ["validate", join(ROOT, "examples")]),
        /all valid/,
      );
    });
    await t.test("a plain module script runs in Chromium", needsBrowser, async (t) => {
      const [site, browser] = [await serve(cwd), await launch()];
      t.after(() => browser.close().finally(site.close));
      const page = await browser.newPage();
      await page.goto(site.url);
      await page.waitForFunction(() => document.title);
      assert.equal(await page.title(), "true,false,PMP-0042");
    });
  });
}

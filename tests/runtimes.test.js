import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import { tsImport } from "tsx/esm/api";
import { createServer } from "vite";
import { eventually, launch, needsBrowser, PATIENCE_MS, serve } from "./support/browser.js";
import { pack, project, ROOT, run, tool } from "./support/project.js";

const TOOLS = join(ROOT, "tests/tools/node_modules");
const requireTool = createRequire(join(TOOLS, "any.js"));

const JOB = `
import { convert, example, init, intrinsicId, uniqueIdPush, validate } from "twinlint";
import { validationEndpoint } from "twinlint/http";
import * as lite from "twinlint/lite";
import * as schemas from "twinlint/schemas";
import * as sheets from "twinlint/sheets";
export async function job() {
  await Promise.all([init(), lite.init(), schemas.init(), sheets.init()]);
  const rows = "batchId,manufacturerPartId,nameAtManufacturer,date\\n1,P,Oil,2025-07-01 08:00";
  const [batch] = sheets.importSheets([sheets.workbookTemplate(), rows], { timeZone: "Europe/Berlin" }).payloads;
  const { output } = convert(example("SerialPart@1.0.1"));
  const push = uniqueIdPush(output, { sender: "BPNL000000000065", receiver: "BPNL00000003AYRE" });
  const response = await validationEndpoint()(new Request("http://localhost/", { method: "POST", body: "{}" }));
  return [validate(push).valid, intrinsicId(output), response.status, schemas.compileSchema({ type: "array" }).validate("{}").valid, lite.validate(output).valid, lite.isValid(push), batch.output.manufacturingInformation.date].join();
}`;
const RESULT = "true,PMP-0042,422,false,true,false,2025-07-01T08:00:00+02:00";

const tarball = pack();
const cwd = project(tarball, {
  "job.js": JOB,
  "print.js": 'import { job } from "./job.js"; console.log(await job());',
  "page.js":
    'import { job } from "./job.js"; job().catch(String).then((result) => { document.title = result; });',
  "index.html": '<script type="module" src="./page.js"></script>',
  "packed/index.html": '<script src="main.js"></script>',
  "worker.js":
    'import { job } from "./job.js"; export default { fetch: async () => new Response(await job()) };',
  "lean.js":
    'import { isValid } from "twinlint"; export default { fetch: () => Response.json(isValid("{}")) };',
  "lite.js": 'import { isValid } from "twinlint/lite"; console.log(isValid("{}"));',
});

async function titleOf(t, url) {
  const browser = await launch();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  await page.goto(url);
  // A development server may reload the page, which empties the title.
  return eventually(async () => (await page.title()) || assert.fail("the page has no title"));
}

async function titleOfFolder(t, name) {
  const site = await serve(join(cwd, name));
  t.after(site.close);
  return titleOf(t, site.url);
}

test("Node", () => assert.equal(run(cwd, "node", ["print.js"]).trim(), RESULT));

test("Deno", () => {
  const args = [join(TOOLS, "deno/bin.cjs"), "run", "--allow-read", "--no-remote", "print.js"];
  assert.equal(run(cwd, "node", args, { DENO_NO_UPDATE_CHECK: "1" }).trim(), RESULT);
});

test("Bun", () => {
  // Its install script, which only links the program from a package that is there already.
  run(join(TOOLS, "bun"), "node", ["install.js"]);
  assert.equal(
    run(cwd, join(TOOLS, ".bin/bun"), ["--no-install", "print.js"], { DO_NOT_TRACK: "1" }).trim(),
    RESULT,
  );
});

test("a Vite build, without a plugin", needsBrowser, async (t) => {
  run(cwd, tool("vite"), ["build", "--base", "./"]);
  assert.equal(await titleOfFolder(t, "dist"), RESULT);
});

test("Vite's development server", needsBrowser, async (t) => {
  const server = await (
    await createServer({ root: cwd, logLevel: "error", server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  t.after(() => server.close());
  assert.equal(await titleOf(t, server.resolvedUrls.local[0]), RESULT);
});

test("a webpack build, without a plugin", needsBrowser, async (t) => {
  const config = {
    context: cwd,
    entry: "./page.js",
    mode: "production",
    output: { path: join(cwd, "packed") },
    performance: false,
  };
  const stats = await new Promise((resolve, reject) =>
    requireTool("webpack")(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  assert.deepEqual([...stats.compilation.errors, ...stats.compilation.warnings], []);
  assert.equal(await titleOfFolder(t, "packed"), RESULT);
});

test("workerd, with and without init", async (t) => {
  const { startWorker } = await tsImport("../examples/edge-worker/workerd.ts", import.meta.url);
  for (const [entry, expected] of [
    ["worker.js", RESULT],
    ["lean.js", "false"],
  ]) {
    const worker = await startWorker({ entry: join(cwd, entry) });
    t.after(() => worker.dispose());
    assert.equal(await (await worker.dispatchFetch("http://localhost/")).text(), expected);
  }
});

test("the edge-light entry, in Vercel's edge runtime", async () => {
  const modules = [];
  // Vercel hands an imported `?module` over compiled.
  const precompiled = {
    name: "wasm",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\.wasm\?module$/ }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path.split("?")[0]),
        namespace: "wasm",
      }));
      onLoad({ filter: /./, namespace: "wasm" }, ({ path }) => ({
        contents: `export default modules[${modules.push(new WebAssembly.Module(readFileSync(path))) - 1}]`,
      }));
    },
  };
  const options = {
    entryPoints: [join(cwd, "job.js")],
    bundle: true,
    write: false,
    globalName: "app",
    conditions: ["edge-light"],
    plugins: [precompiled],
  };
  const [{ text }] = (await build(options)).outputFiles;
  assert.doesNotMatch(text, /WebAssembly\.(compile|instantiate)|eval\(|node:/);
  const { EdgeVM } = requireTool("@edge-runtime/vm");
  const runtime = new EdgeVM({ extend: (context) => Object.assign(context, { modules }) });
  assert.equal(await runtime.evaluate(`${text}; app.job()`), RESULT);
});

test("an entry brings no module but its own", async () => {
  for (const [entry, module] of [
    ["lean.js", "twinlint.wasm"],
    ["lite.js", "twinlint-lite.wasm"],
  ]) {
    const options = { entryPoints: [join(cwd, entry)], bundle: true, write: false, format: "esm" };
    const { outputFiles } = await build(options);
    assert.deepEqual(outputFiles[0].text.match(/[\w-]+\.wasm/g), [module]);
  }
});

test("publint and arethetypeswrong find nothing", () => {
  assert.match(run(cwd, join(TOOLS, ".bin/publint"), ["run", "--strict", tarball]), /All good/);
  const args = [
    tarball,
    "--no-definitely-typed",
    "--exclude-entrypoints",
    "twinlint.wasm",
    "twinlint-lite.wasm",
    "twinlint-schemas.wasm",
    "twinlint-sheets.wasm",
  ];
  assert.match(run(cwd, join(TOOLS, ".bin/attw"), args), /No problems found/);
});

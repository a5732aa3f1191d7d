import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join, normalize } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const onPath = (name) => process.env.PATH.split(delimiter).map((path) => join(path, name));
const firstThere = (paths) => paths.find((path) => path && existsSync(path));

const executablePath = firstThere([
  process.env.CHROMIUM,
  ...["chromium", "chromium-browser", "google-chrome"].flatMap(onPath),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
]);

export const FIREFOX = firstThere([
  process.env.FIREFOX,
  ...["firefox-esr", "firefox"].flatMap(onPath),
  "/Applications/Firefox.app/Contents/MacOS/firefox",
]);

const needs = (path, reason) => ({
  skip: path || process.env.TWINLINT_REQUIRE_BROWSER ? false : reason,
});

/** Options for a test that drives a browser. */
export const needsBrowser = needs(executablePath, "Chromium is not on PATH or in CHROMIUM");
export const needsFirefox = needs(FIREFOX, "Firefox is not on PATH or in FIREFOX");

/** Only a failing test waits this long, so it can be enough for the busiest machine. */
export const PATIENCE_MS = 60_000;

/** Repeats a step until it no longer throws. A page gets where it is going in its own time. */
export async function eventually(step) {
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(50)) {
    try {
      return await step();
    } catch (error) {
      if (Date.now() > end) {
        throw error;
      }
    }
  }
}

export function launch() {
  // No name resolves, so that the browser itself reaches nothing but the test's server.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  return chromium.launch({ executablePath, args });
}

/** What axe finds serious or worse on a page. */
export async function seriousFindings(page) {
  if (await page.evaluate(() => !window.axe)) {
    await page.evaluate(
      await readFile(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8"),
    );
  }
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} ${nodes[0].html} ${nodes[0].failureSummary}`);
}

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A plain static host on loopback, below a sub-path. It does not know the wasm media type. */
export async function serve(root) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ method: request.method, url: request.url });
    const path = new URL(request.url, "http://host").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(root, normalize(path).replace(/^\/some\/path/, ""))).catch(
      () => null,
    );
    const isFound = body !== null && path.startsWith("/some/path/");
    response.writeHead(isFound ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/some/path/`, requests, close };
}

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "pkg/dist/cli.js");

export const tool = (name) => join(ROOT, "node_modules/.bin", name);

const folders = [];
process.on("exit", () => {
  for (const path of folders) {
    rmSync(path, { recursive: true, force: true });
  }
});

/** A folder outside the checkout with these files. Objects are written as JSON. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), "twinlint-test-"));
  folders.push(path);
  return writeFiles(path, files);
}

export function writeFiles(path, files) {
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), isRaw ? content : `${JSON.stringify(content, null, 2)}\n`);
  }
  return path;
}

export function run(cwd, program, args, env = {}) {
  const options = { cwd, encoding: "utf8", stdio: "pipe", env: { ...process.env, ...env } };
  return execFileSync(program, args, options);
}

/** Runs the CLI. The words of `line` are its arguments. */
export function twinlint(line, { cwd = ROOT, input = "" } = {}) {
  const args = Array.isArray(line) ? line : line.split(" ").filter(Boolean);
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [CLI, ...args], options);
}

/** The tarball of what is built. */
export function pack() {
  const destination = folder();
  const printed = run(ROOT, "npm", ["pack", "--ignore-scripts", "--pack-destination", destination]);
  return join(destination, printed.trim().split("\n").at(-1));
}

/** A new project with the package installed from a tarball or a git URL. */
export function project(source, files = {}, env = {}) {
  const path = folder({ "package.json": { private: true, type: "module" }, ...files });
  run(path, "npm", ["install", "--no-audit", "--no-fund", source], env);
  return path;
}

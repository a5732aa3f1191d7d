import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { rules } from "twinlint";
import { pack, project, ROOT, run, twinlint, writeFiles } from "./support/project.js";

const cwd = project(pack());
cpSync(join(ROOT, "examples"), join(cwd, "examples"), { recursive: true });
for (const name of ["hono", "@hono"]) {
  symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name));
}

function shell(command) {
  const env = { ...process.env, PATH: `${join(cwd, "node_modules/.bin")}:${process.env.PATH}` };
  return spawnSync("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env, encoding: "utf8" });
}

/** How to try a code block, by its language. */
const RUNNERS = {
  /** A line `expression; // → value` is an assertion. */
  js(code) {
    const checked = code.replace(/^(.+); \/\/ → (.+)$/gm, "assert.deepEqual($1, $2);");
    assert.notEqual(checked, code);
    writeFiles(cwd, { "example.js": `import assert from "node:assert/strict";\n${checked}` });
    run(cwd, "node", ["example.js"]);
  },
  sh(code) {
    for (const command of code.match(/^twinlint .*/gm) ?? []) {
      const { status, stdout } = shell(command);
      assert.ok(status < 2, `${command}\n${stdout}`);
    }
  },
  /** An ellipsis stands for any text. */
  console(code) {
    const [, command, shown] = /^\$ ((?:.*\\\n)*.*)\n([\s\S]*)/.exec(code);
    const pieces = shown
      .split(/\n?…\n?/)
      .map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
    assert.match(shell(command).stdout, new RegExp(`^${pieces.join("[^]*")}$`));
  },
  json(code) {
    writeFiles(cwd, { "settings.json": code });
    assert.ok(shell("twinlint validate examples --config settings.json").status < 2);
  },
};

for (const page of [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]) {
  const text = readFileSync(join(ROOT, page), "utf8");
  test(`${page}: its examples run, and its links and rules exist`, () => {
    for (const [, language, code] of text.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)) {
      RUNNERS[language]?.(code);
    }
    for (const [, target] of text.matchAll(/\]\(([\w./-]+)[#)]/g)) {
      assert.ok(existsSync(join(ROOT, dirname(page), target)), target);
    }
    const ids = rules().map(({ id }) => id);
    const named = [...text.matchAll(/`(([a-z]+)\/[a-z-]+)`/g)].filter(([, , group]) =>
      ids.some((id) => id.startsWith(`${group}/`)),
    );
    assert.deepEqual(
      named.map(([, id]) => id).filter((id) => !ids.includes(id)),
      [],
    );
  });
}

test("each command's help has an example that parses", () => {
  const names = twinlint("--help").stdout.match(/^ {2}\S+/gm);
  assert.ok(names.length > 10);
  for (const name of names) {
    const [example] = /(?<=Example:\n).*/.exec(twinlint(`${name} --help`).stdout);
    assert.doesNotMatch(
      shell(example).stdout,
      /unknown (option|command|format)|is required/i,
      example,
    );
  }
});

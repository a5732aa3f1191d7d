import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { convert, example, jsonSchema, shellDescriptor, validate } from "twinlint";
import { folder, ROOT, tool } from "./support/project.js";

const require = createRequire(import.meta.url);

const RIGHT = "core.run(({ fix }, wasm) => fix({ unsafe: true }, wasm.write('{}')).text.length);";
const WRONG = [
  "core.run(({ fixx }) => fixx());",
  "core.run(({ fix }, wasm) => fix({ unsave: true }, wasm.write('{}')));",
  "core.run(({ fix }) => fix({}, '{}'));",
  "core.run(({ fix }, wasm) => fix({}, wasm.write('{}')).txet);",
  "core.run(({ Validator }, wasm) => new Validator({ strict: 1 }).isValid(wasm.write('')));",
  "core.run(({ Chain }) => new Chain({}).graph({ direction: 'left' }));",
];

test("calling an export wrongly fails tsc", () => {
  const header = `import { core } from ${JSON.stringify(join(ROOT, "pkg/src/core.js"))};`;
  const cwd = folder({
    "calls.ts": [header, RIGHT, ...WRONG].join("\n"),
    "tsconfig.json": {
      extends: join(ROOT, "tsconfig.json"),
      compilerOptions: { types: ["node"], typeRoots: [join(ROOT, "node_modules/@types")] },
      include: ["calls.ts"],
    },
  });
  const { stdout } = spawnSync(tool("tsc"), ["--project", "."], { cwd, encoding: "utf8" });
  const lines = [...stdout.matchAll(/^(.*)\((\d+),\d+\): error/gm)].map(
    (match) => `${match[1]}:${match[2]}`,
  );
  assert.deepEqual(
    lines,
    WRONG.map((_, at) => `calls.ts:${at + 3}`),
  );
});

test("a wrong option is named, with what was given and what is wanted", () => {
  const deep = JSON.parse(`${"[".repeat(200)}${"]".repeat(200)}`);
  for (const [call, message] of [
    [() => validate("{}", { strict: "yes" }), 'option strict: "yes" is given, not true or false'],
    [() => validate("{}", { model: 3 }), "option model: 3 is given, not text"],
    [
      () => validate("{}", { rules: { "shape/empty": "of" } }),
      /^option rules.shape\/empty: unknown value "of"; /,
    ],
    [() => validate("{}", { "a`\u001b": 1 }), /^unknown option "a`\\u001b"; there are model, /],
    [() => validate("{}", []), "the options must be an object"],
    [() => validate("{}", { model: "\uD800" }), /lone surrogate/],
    [() => convert("{}", { values: { "/a": deep } }), /deeper than 128/],
    [() => shellDescriptor(example("Batch"), {}), "the option href is required"],
    [() => jsonSchema(undefined), "the name of a model must be text"],
  ]) {
    assert.throws(call, { code: "invalid-option", message });
  }
});

test("users' values cross whole, in options and in results", () => {
  const value = JSON.parse('{"z":[1.5,-0,1e21,null,"\\\\ud800"],"__proto__":{"a":true}}');
  const part = { ...example("SingleLevelUsageAsBuilt@2.0.0") };
  part.customers[0].extra = value;
  const dropped = convert(JSON.stringify(part)).changes.find(({ path }) => path.endsWith("/extra"));
  assert.equal(JSON.stringify(dropped.before), JSON.stringify(value));
});

test("init says when it is given another module", () => {
  const script = `const { init } = require("twinlint");
    init(process.argv[1]).catch((error) => console.log(error.code, error.message));`;
  const other = require.resolve("twinlint/twinlint-schemas.wasm");
  const { stdout } = spawnSync(process.execPath, ["--eval", script, other], {
    cwd: ROOT,
    encoding: "utf8",
  });
  assert.match(stdout, /^not-loaded .*it is another module/);
});

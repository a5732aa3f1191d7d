import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { jsonSchema, TwinlintError } from "twinlint";
import { checkTemplate, compileSchema } from "twinlint/schemas";
import { ndjson, rulesOf } from "./support/documents.js";
import { mutants } from "./support/mutants.js";
import { folder, twinlint } from "./support/project.js";
import { needsShared, REFERENCE, referenceJson } from "./support/shared.js";

const URN = "urn:samm:com.example.tyre:1.0.0#Tyre";
const TYRE = {
  $schema: "http://json-schema.org/draft-04/schema",
  "x-samm-aspect-model-urn": URN,
  type: "object",
  components: { schemas: { Maker: { type: "string", pattern: "^BPNL[a-zA-Z0-9]{12}$" } } },
  properties: {
    maker: { $ref: "#/components/schemas/Maker" },
    season: { type: "string", enum: ["summer", "winter"] },
    width: { type: "number", minimum: 100, description: "In millimetres." },
  },
  required: ["maker", "width"],
};
const GOOD = { maker: "BPNL000000000065", width: 205 };

test("any schema gives the same report, with positions and words", () => {
  const text = '{\n  "maker": "ACME",\n  "season": "Winter",\n  "widht": 205,\n}';
  const report = compileSchema(TYRE).validate(text);
  assert.deepEqual([report.valid, report.model], [false, URN]);
  assert.deepEqual(
    report.diagnostics.map(({ rule, path, span, help }) => [rule, path, span.line, help]),
    [
      ["shape/required", "/width", 1, 'did you mean "width"?'],
      ["schema/keyword", "/maker", 2, "the model wants BPNL and 12 letters or digits"],
      ["shape/enum", "/season", 3, 'did you mean "winter"?'],
      ["json/trailing-comma", "", 4, "remove the comma"],
    ],
  );
  assert.deepEqual(rulesOf(compileSchema(TYRE).validate({ ...GOOD, season: 7 })), ["shape/type"]);
});

test("a bad schema gets a clear error, and nothing is fetched", () => {
  for (const [schema, message] of [
    ["{", /cut off/],
    [GOOD, /no JSON Schema/],
    [{ type: "text" }, /at \/type/],
    [{ type: "string", pattern: "(" }, /regex/],
    [{ $ref: "https://schemas.example/other.json" }, /nothing is fetched/],
    [{ $ref: "#/gone" }, /leads nowhere/],
    [undefined, /undefined/],
  ]) {
    assert.throws(() => compileSchema(schema), { code: "invalid-schema", message });
    assert.throws(() => compileSchema(schema), TwinlintError);
  }
});

test("a name that is required twice is required once", () => {
  const twice = { required: ["a", "a"], properties: { required: { required: ["b", "c", "b"] } } };
  for (const schema of [twice, { ...twice, $schema: TYRE.$schema }]) {
    const paths = (value) =>
      compileSchema(schema)
        .validate(value)
        .diagnostics.map(({ path }) => path);
    assert.deepEqual(paths({ a: 1, required: { b: 1, c: 1 } }), []);
    assert.deepEqual(paths({ required: { c: 1 } }), ["/a", "/required/b"]);
  }
});

test("without $schema, the keywords of every draft count", () => {
  for (const [schema, good, bad] of [
    [{ items: { type: "string" } }, '["a"]', "[1]"],
    [{ items: [{ const: 1 }], additionalItems: false }, "[1]", "[1, 2]"],
    [{ prefixItems: [{ const: 1 }] }, "[1, 2]", "[2]"],
    [{ properties: { a: { const: "x" }, id: false } }, '{"a": "x"}', '{"a": "y"}'],
    [{ minimum: 1, exclusiveMinimum: true, not: { const: 3 } }, "2", "1"],
    [{ minimum: 1, exclusiveMinimum: true, not: { const: 3 } }, "2", "3"],
    [{ dependencies: { a: ["b"] } }, '{"a": 1, "b": 1}', '{"a": 1}'],
    [{ definitions: { a: { id: "#a", const: 1 } }, items: { $ref: "#a" } }, "[1]", "[2]"],
    [{ id: "Tyre", $defs: { a: { type: "number" } }, $ref: "#/$defs/a", maximum: 5 }, "5", "6"],
  ]) {
    const { validate } = compileSchema(schema);
    assert.deepEqual(
      [validate(good).valid, validate(bad).valid],
      [true, false],
      JSON.stringify(schema),
    );
  }
  const verdict = (schema) => compileSchema(schema).validate("{}").valid;
  assert.deepEqual([true, "true", false, { title: "Any" }].map(verdict), [true, true, false, true]);
  for (const payload of [{}, { id: "PMP-0042", maker: "ACME" }]) {
    assert.throws(() => compileSchema(payload), /no JSON Schema/);
  }
});

test("a list is one document if the schema describes a list, however long it is", () => {
  const numbers = Array.from({ length: 50_000 }, (_, at) => at);
  const cwd = folder({
    "list.json": { items: { type: "number" }, minItems: 50_000 },
    "number.json": { type: "number" },
    "good.json": numbers,
    "bad.json": [...numbers, "x"],
  });
  for (const [line, output] of [
    ["good.json --schema list.json", /1 document in 1 file: valid/],
    ["bad.json --schema list.json", /1 document in 1 file: 1 invalid/],
    ["bad.json --schema number.json", /50,001 documents in 1 file: 1 invalid/],
  ]) {
    assert.match(twinlint(`validate ${line}`, { cwd }).stdout, output);
  }
});

test("a schema that refers to itself without end does not hang or spoil the next call", () => {
  assert.equal(typeof compileSchema({ allOf: [{ $ref: "#" }] }).validate("{}").valid, "boolean");
  assert.equal(compileSchema(TYRE).validate(GOOD).valid, true);
});

test("the CLI takes a schema, or finds it by URN", () => {
  const cwd = folder({
    "models/com.example.tyre/1.0.0/gen/Tyre-schema.json": TYRE,
    "tyres.ndjson": ndjson([GOOD, { ...GOOD, width: 5 }]),
    "bom.json": jsonSchema("DataChain").anyOf[0],
  });
  for (const [line, status, output] of [
    [
      "validate tyres.ndjson --schema models/com.example.tyre/1.0.0/gen/Tyre-schema.json",
      1,
      /5 is less than the minimum of 100\n.*tyres.ndjson:2:/,
    ],
    [`validate tyres.ndjson --models models --model ${URN}`, 1, /2 {2}Tyre 1.0.0/],
    [
      "validate tyres.ndjson --models models --model urn:samm:com.example.tyre:2.0.0",
      2,
      /it has the versions 1.0.0/,
    ],
    ["validate tyres.ndjson --schema tyres.ndjson", 2, /tyres.ndjson: this schema cannot be used/],
    ["check-template bom.json", 0, /valid/],
    ["check-template models", 1, /no "catenaXId"/],
  ]) {
    const result = twinlint(line, { cwd });
    assert.match(result.stdout + result.stderr, output);
    assert.equal(result.status, status, line);
  }
});

test("checkTemplate names each way to miss CX-0045", () => {
  const messages = (change) => {
    const schema = jsonSchema("SingleLevelBomAsBuilt");
    change(schema.properties.childItems);
    return checkTemplate(schema)
      .diagnostics.map(({ severity, message }) => `${severity}: ${message}`)
      .join("\n");
  };
  assert.equal(
    messages(() => {}),
    'warning: "childItems" may be empty',
  );
  assert.equal(
    messages((list) => Object.assign(list, { minItems: 1 })),
    "",
  );
  assert.match(
    messages(({ items }) => delete items.properties.businessPartner.pattern),
    /error: "businessPartner".* takes "BPNS/,
  );
  assert.match(
    messages(({ items }) => Object.assign(items, { required: ["businessPartner"] })),
    /error: "catenaXId" is optional/,
  );
  assert.match(
    messages((list) => Object.assign(list, { type: "object" })),
    /error: "childItems" is not a list/,
  );
});

test("the published link models follow the template, and others do not", needsShared, () => {
  const verdict = (urn) =>
    checkTemplate(
      referenceJson(
        `models/${referenceJson("models/index.json").find((entry) => entry.urn.endsWith(urn)).folder}/schema.json`,
      ),
    ).valid;
  assert.deepEqual(
    [
      "3.0.0#SingleLevelBomAsBuilt",
      "3.0.0#SingleLevelUsageAsBuilt",
      "3.0.0#SerialPart",
      "4.0.0#SingleLevelBomAsBuilt",
    ].map(verdict),
    [true, true, false, false],
  );
});

test("verdicts on the other Catena-X models agree with Ajv's", needsShared, () => {
  const folders = readdirSync(join(REFERENCE, "other-models"), { recursive: true })
    .filter((path) => path.endsWith("schema.json"))
    .map(dirname);
  assert.equal(folders.length, 93);
  const differences = [];
  for (const name of folders) {
    const [schema, original] = ["schema", "example"].map((file) =>
      referenceJson(`other-models/${name}/${file}.json`),
    );
    const attempt = (who, compile) => {
      try {
        return compile();
      } catch (error) {
        differences.push(`${name}: ${who} refuses the schema: ${error.message}`);
      }
    };
    const ours = attempt("twinlint", () => compileSchema(schema));
    const theirs = attempt("Ajv", () =>
      addFormats(new Ajv({ strict: false, unicodeRegExp: false, logger: false })).compile(schema),
    );
    const all =
      ours && theirs
        ? [original, ...mutants(original, [undefined, 7, "x", "2025-02-30"], 150)]
        : [];
    const odd = all.find((document) => ours.validate(document).valid !== theirs(document));
    if (odd) {
      differences.push(
        `${name}: ${JSON.stringify(theirs.errors?.[0] ?? ours.validate(odd).diagnostics[0])}`,
      );
    }
  }
  assert.deepEqual(differences, []);
});

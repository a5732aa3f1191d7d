import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { isSheet, isValid, validate } from "twinlint";
import { createImporter, importSheets, workbookTemplate } from "twinlint/sheets";
import { folder, ROOT, twinlint, writeFiles } from "./support/project.js";

const MAKER = "BPNL000000000065";
const CUSTOMER = "BPNL00000003AYRE";
const HEADER = "partInstanceId;manufacturerPartId;nameAtManufacturer;manufacturingDate";
const IMPORT = `import --manufacturer-id ${MAKER}`;
const PROVISION = `provision --manufacturer-id ${MAKER} --out set --href https://edc.example.com/api --dsp-endpoint https://edc.example.com/dsp --backend https://backend.example.com`;

const EXAMPLE = Object.fromEntries(
  readdirSync(join(ROOT, "examples/sheets")).map((name) => [
    `sheets/${name}`,
    readFileSync(join(ROOT, "examples/sheets", name), "utf8"),
  ]),
);
const FILES = Object.entries(EXAMPLE).map(([name, input]) => ({ name, input }));

const read = (cwd, path) => readFileSync(join(cwd, path), "utf8");
const lines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("sheets become valid payloads, which keep their IDs through `with`", () => {
  const options = { manufacturerId: MAKER };
  const { ok, payloads, problems } = importSheets(FILES, options);
  assert.deepEqual([ok, problems, payloads.length], [true, [], 9]);
  assert.ok(payloads.every(({ model, output }) => isValid(output, { model, strict: true })));
  const outputs = payloads.map(({ output }) => output);
  assert.deepEqual(importSheets(FILES, { ...options, with: outputs }).payloads, payloads);
  assert.notDeepEqual(importSheets(FILES, options).payloads, payloads);
});

test("text is never decoded again, and times take the zone's offset of their day", () => {
  const text = `${HEADER}\n1;P;Düse;2025-01-15 08:00\n2;P;Düse;2025-07-15 08:00`;
  const options = { manufacturerId: MAKER, encoding: "gbk", timeZone: "Europe/Berlin" };
  const outputs = importSheets(text, options).payloads.map(({ output }) => output);
  assert.deepEqual(
    outputs.map((part) => part.manufacturingInformation.date),
    ["2025-01-15T08:00:00+01:00", "2025-07-15T08:00:00+02:00"],
  );
  assert.equal(outputs[0].partTypeInformation.nameAtManufacturer, "Düse");
});

test("the caller's mistakes throw, and bad data does not", () => {
  assert.throws(() => importSheets(HEADER, { colums: {} }), { code: "invalid-option" });
  assert.throws(() => importSheets(HEADER, { with: "{" }), /with\[0\]/);
  assert.throws(() => importSheets([{ name: "a.csv", text: HEADER }]), { code: "invalid-input" });
  const importer = createImporter();
  importer.add(new Uint8Array([0x50, 0x4b, 3, 4]).buffer, "cut.xlsx");
  assert.match(importer.run().problems[0].message, /damaged/);
  assert.throws(() => importer.run(), /has run/);
});

test("a sheet is told from JSON, and `validate` points to `import`", () => {
  const bytes = (text) => new TextEncoder().encode(text);
  assert.ok(
    isSheet("list", workbookTemplate()) && isSheet("A.CSV") && isSheet("a.txt", bytes(HEADER)),
  );
  assert.ok(!isSheet("a.json", bytes(HEADER)) && !isSheet("a.txt", bytes("\uFEFF {}")));
  for (const sheet of [workbookTemplate(), ...Object.values(EXAMPLE), '"a b","c","d"\n1,2,3']) {
    assert.deepEqual(
      validate(sheet).diagnostics.map(({ help }) => help.includes("twinlint import")),
      [true],
    );
  }
  assert.match(twinlint("validate sheets", { cwd: folder(EXAMPLE) }).stderr, /twinlint import/);
});

test("import writes NDJSON, and keeps the IDs of the file that it replaces", () => {
  const cwd = folder({ ...EXAMPLE, "sheets/~$parts.xlsx": "a lock" });
  assert.equal(twinlint(`${IMPORT} sheets --out a.ndjson`, { cwd }).status, 0);
  const first = read(cwd, "a.ndjson");
  assert.equal(lines(first).length, 9);
  assert.equal(twinlint(`${IMPORT} sheets --with a.ndjson`, { cwd }).stdout, first);
  assert.equal(twinlint(`${IMPORT} sheets --out a.ndjson`, { cwd }).status, 0);
  assert.equal(read(cwd, "a.ndjson"), first);
  for (const flags of ["--out sheets/bom.csv", "--with a.ndjson --out a.ndjson"]) {
    const { status, stderr } = twinlint(`${IMPORT} sheets ${flags}`, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, /would overwrite/);
  }
});

test("with a problem nothing is written, and a cell cannot steer the terminal", () => {
  const cwd = folder({ "a.csv": `${HEADER};\x1b[2J\n1;P;Pump;2025-03-11\n2;P;Pump;04/02/2022` });
  const { status, stdout, stderr } = twinlint(`${IMPORT} a.csv --out a.ndjson`, { cwd });
  assert.deepEqual([status, stdout, existsSync(join(cwd, "a.ndjson"))], [1, "", false]);
  assert.match(stderr, /┌─ a\.csv, D3\n.*--date-order/);
  assert.ok(!stderr.includes("\x1b"));
  assert.equal(twinlint(`${IMPORT} a.csv missing.csv`, { cwd }).status, 2);
  const { problems } = JSON.parse(twinlint(`${IMPORT} a.csv --format json`, { cwd }).stdout);
  assert.deepEqual(
    problems.map(({ cell }) => cell),
    ["E1", "D3"],
  );
});

test("import reads a pipe, and takes its settings from twinlint.json", () => {
  const settings = { manufacturerId: MAKER, dateOrder: "mdy", columns: { Nr: "partInstanceId" } };
  const cwd = folder({ "twinlint.json": settings });
  const input = "Nr\tArt\tnameAtManufacturer\tdate\n1\tP\tPump\t04/02/2022";
  const [part] = lines(twinlint("import --column Art=manufacturerPartId", { cwd, input }).stdout);
  assert.equal(part.manufacturingInformation.date, "2022-04-02");
  assert.deepEqual(
    part.localIdentifiers.map(({ value }) => value),
    [MAKER, "1"],
  );
});

test("template writes a workbook, but never over a file", () => {
  const cwd = folder();
  assert.equal(twinlint("template parts.xlsx", { cwd }).status, 0);
  assert.deepEqual(new Uint8Array(readFileSync(join(cwd, "parts.xlsx"))), workbookTemplate());
  assert.match(twinlint("template parts.xlsx", { cwd }).stderr, /exists/);
  assert.equal(twinlint("template parts.csv", { cwd }).status, 2);
});

test("provision makes a whole set of sheets, and keeps every ID on the next run", () => {
  const cwd = folder(EXAMPLE);
  const first = twinlint(`${PROVISION} sheets`, { cwd });
  assert.equal(first.status, 0, first.stderr);
  assert.equal(twinlint("audit --complete --strict set", { cwd }).status, 0);
  const twins = read(cwd, "set/twins.ndjson");
  assert.deepEqual(
    [
      lines(twins).length,
      lines(twins).filter((twin) => JSON.stringify(twin).includes(CUSTOMER)).length,
    ],
    [5, 2],
  );
  assert.deepEqual(readdirSync(join(cwd, "set/pushes")), [`${CUSTOMER}.ndjson`]);

  const report = read(cwd, "set/report.html");
  assert.match(report, /parts\.csv, D2.{0,200}11\.03\.2025/s);
  assert.equal(twinlint(`${PROVISION} sheets`, { cwd }).status, 0);
  assert.deepEqual([read(cwd, "set/twins.ndjson"), read(cwd, "set/report.html")], [twins, report]);
  writeFiles(cwd, { "sheets/more.csv": `${HEADER}\nPMP-0044;PMP-7;Coolant pump;2025-03-14` });
  assert.equal(twinlint(`${PROVISION} sheets`, { cwd }).status, 0);
  const more = read(cwd, "set/twins.ndjson").trim().split("\n");
  assert.equal(more.filter((twin) => !twins.includes(twin)).length, 1);
  assert.equal(more.length, 6);
});

test("provision links a sheet to the JSON beside it, and names a faulty cell", () => {
  const supplied = importSheets(`${HEADER}\nM-1;MOT-9;Motor;2025-03-01`, {
    manufacturerId: "BPNL00000003AZQP",
  }).payloads[0];
  const bom = EXAMPLE["sheets/bom.csv"].replace("000917", "M-1");
  const cwd = folder({ ...EXAMPLE, "sheets/bom.csv": bom });
  const { status, stderr } = twinlint(`${PROVISION} sheets`, { cwd });
  assert.deepEqual([status, existsSync(join(cwd, "set"))], [1, false]);
  assert.match(stderr, /bom\.csv, B2/);
  writeFiles(cwd, { "sheets/motor.json": supplied.text });
  assert.equal(twinlint(`${PROVISION} sheets`, { cwd }).status, 0);
  assert.ok(
    read(cwd, "set/payloads/SingleLevelBomAsBuilt.ndjson").includes(supplied.output.catenaXId),
  );
});

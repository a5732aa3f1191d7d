import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildPush, convert, convertAll, example, shellDescriptor, uniqueIdPush } from "twinlint";
import { ndjson, oldBatch, oldTwin, PARTNER, withDate } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

const MAKER = "BPNL000000000065";
const ENDPOINTS = { href: "https://data.example", dspEndpoint: "https://edc.example/dsp" };
const dateOf = (part) => part.manufacturingInformation.date;

test("a time zone's offsets are the platform's", () => {
  for (const [timeZone, local, offset, kind] of [
    ["Europe/Berlin", "2022-01-14T14:30:00", "+01:00", "rewritten"],
    ["Europe/Berlin", "2022-07-14T14:30:00", "+02:00", "rewritten"],
    ["Europe/Berlin", "2022-10-30T02:30:00", "+02:00", "assumed"],
    ["America/New_York", "2022-03-13T02:30:00", "-05:00", "assumed"],
    ["Australia/Lord_Howe", "2022-04-03T01:45:00", "+11:00", "assumed"],
    ["Asia/Kathmandu", "2022-01-01T00:00:00", "+05:45", "rewritten"],
    ["UTC", "2022-01-01T00:00:00", "+00:00", "rewritten"],
  ]) {
    const { output, changes } = convert(withDate(local), { timeZone });
    assert.deepEqual([dateOf(output), changes[0].kind], [local + offset, kind]);
  }
  assert.throws(() => convert("{}", { timeZone: "Mars" }), { code: "invalid-option" });
  assert.throws(() => convert("{}", { dateOrder: "ymd" }), /dateOrder/);
});

test("dates follow twinlint.json, and a flag goes on top", () => {
  const cwd = folder({
    "twinlint.json": { dateOrder: "mdy", timeZone: "Europe/Berlin" },
    "part.json": withDate("04/02/2022 2:30 PM"),
  });
  const date = (flags) =>
    dateOf(JSON.parse(twinlint(`convert part.json ${flags}`, { cwd }).stdout));
  assert.equal(date(""), "2022-04-02T14:30:00+02:00");
  assert.equal(date("--date-order dmy"), "2022-02-04T14:30:00+01:00");
  assert.equal(date("--utc-offset Z"), "2022-04-02T14:30:00Z");
  const bad = twinlint("validate -", { cwd: folder({ "twinlint.json": { timeZone: "Mars" } }) });
  assert.equal(bad.status, 2);
  assert.match(bad.stderr, /twinlint\.json: timeZone "Mars"/);
});

test("a twin decides its payload's model, in whichever file it comes", () => {
  const flags = "--no-assume --utc-offset Z --classification-standard Own";
  const endpoints = `--href ${ENDPOINTS.href} --dsp-endpoint ${ENDPOINTS.dspEndpoint}`;
  for (const twin of ["a.json", "z.json"]) {
    const cwd = folder({ "old/m.json": oldBatch(), [`old/${twin}`]: oldTwin() });
    const { status, stderr } = twinlint(`convert old --out new ${flags} ${endpoints}`, { cwd });
    assert.equal(status, 0, stderr);
    assert.match(stderr, /Batch 1\.0\.2 → Batch 3\.0\.0/);
    assert.match(readFileSync(join(cwd, "new", twin), "utf8"), /"id=oil;dspEndpoint=https/);
  }
  const alone = twinlint(`convert - ${flags}`, { input: JSON.stringify(oldBatch()) });
  assert.equal(alone.status, 1);
  assert.match(alone.stderr, /fits Batch 1\.0\.2 as well \(--from, or give its twin too\)/);
  assert.match(convert(oldBatch(), { with: oldTwin() }).to, /#Batch$/);
});

test("a --value that no document needs is named", () => {
  const date = "/manufacturingInformation/date";
  const input = ndjson([example("SerialPart"), withDate("soon")]);
  const { status, stderr } = twinlint(`convert - --value ${date}=2022-02-04 --value /dat=1`, {
    input,
  });
  assert.equal(status, 0);
  assert.deepEqual(stderr.match(/--value \S+ was not used/g), ["--value /dat was not used"]);
  assert.deepEqual(convertAll(input, { values: { "/dat": 1 } }).unusedValues, ["/dat"]);
});

test("push says whom it takes for the manufacturer, and what a twin hides", () => {
  const type = example("PartTypeInformation");
  const twin = shellDescriptor(type, { ...ENDPOINTS, manufacturerId: MAKER, visibleTo: PARTNER });
  const [sender, stranger] = ["BPNL00000003B2OM", "BPNL00000003B3NX"];
  const push = (receiver, documents) =>
    twinlint(`push - --sender ${sender} --receiver ${receiver}`, { input: ndjson(documents) });
  assert.match(
    push(PARTNER, [type]).stderr,
    /^warning: .* the sender BPNL00000003B2OM is taken\n$/,
  );
  assert.equal(push(PARTNER, [type, twin]).stderr, "");
  const { status, stdout, stderr } = push(stranger, [type, twin]);
  assert.equal(status, 0);
  assert.match(stderr, /its twin hides it from BPNL00000003B3NX/);
  assert.equal(JSON.parse(stdout).content.listOfItems[0].manufacturerId, MAKER);
  const { message, warnings } = buildPush(type, { sender, receiver: PARTNER });
  assert.deepEqual(message.content, uniqueIdPush(type, { sender, receiver: PARTNER }).content);
  assert.equal(warnings[0].kind, "assumed-manufacturer");
});

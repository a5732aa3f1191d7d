import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { applyPatch } from "diff";
import { audit, convertAll, decodeText, example, fixAll, validateAll } from "twinlint";
import { named } from "./support/code-pages.js";
import { withCountry } from "./support/documents.js";
import { folder, twinlint } from "./support/project.js";

/** Long enough for several pieces, with text that looks like the places where a list is cut. */
const PARTS = Array.from({ length: 420 }, (_, at) => {
  const odd = [withCountry("DE"), example("SerialPart@1.0.1"), null][at % 41];
  return odd === undefined ? named(`Kühler "},{" ], ${at}`) : odd;
});
const [PRETTY, ONE_LINE] = [JSON.stringify(PARTS, null, 2), JSON.stringify(PARTS)];

const FORMS = {
  "indented, with CRLF": `${PRETTY.replaceAll("\n", "\r\n")}\r\n`,
  "on one line": ONE_LINE,
  "in UTF-16": Buffer.from(`\uFEFF${ONE_LINE.replaceAll("ü", "😀")}\n`, "utf16le"),
  "in Windows-1252": Buffer.from(`${ONE_LINE}\n`, "latin1"),
  "with slips": `${PRETTY.replaceAll("\n  },\n  null", "\n  }, // it's {gone}, ]\n  null").replace(/\n]$/, ",\n]")}\n`,
  "after another": `${ONE_LINE}\n${ONE_LINE}\n`,
};

const jsonOf = (line, input) => JSON.parse(twinlint(`${line} --format json`, { input }).stdout);
const withoutFile = ({ file: _, ...rest }) => rest;

for (const [form, input] of Object.entries(FORMS)) {
  test(`a long list ${form} gives in pieces what it gives whole`, () => {
    assert.deepEqual(jsonOf("validate -", input).map(withoutFile), validateAll(input));
    const fixed = jsonOf("fix -", input);
    assert.ok(fixed.length > 2, "it is read in pieces");
    const whole = fixAll(input);
    assert.equal(fixed.map(({ text }) => text).join(""), whole.text);
    assert.deepEqual(
      fixed.flatMap(({ applied }) => applied),
      whole.applied,
    );
    assert.deepEqual(
      fixed.flatMap(({ reports }) => reports),
      whole.reports,
    );
    assert.equal(
      twinlint("convert -", { input }).stdout.trimEnd(),
      convertAll(input).text.trimEnd(),
    );
  });
}

test("an audit finds the same places in pieces as in the whole list", () => {
  for (const input of [PRETTY, ONE_LINE]) {
    const places = ({ findings }) =>
      findings.map(({ rule, span, source }) => [rule, span, source.line, source.path]);
    assert.deepEqual(places(jsonOf("audit -", input)), places(audit(input)));
  }
});

test("--diff previews what --write does to a long list", () => {
  const parts = PARTS.filter(Boolean);
  for (const text of [`${JSON.stringify(parts, null, 2)}\n`, `${JSON.stringify(parts)}\n`]) {
    const cwd = folder({ "parts.json": text });
    const patch = twinlint("fix parts.json --diff", { cwd }).stdout;
    twinlint("fix parts.json --write", { cwd });
    const written = readFileSync(join(cwd, "parts.json"), "utf8");
    assert.notEqual(written, text);
    assert.equal(applyPatch(text, patch), written);
  }
});

test("a fault within a long list is told once, and the rest is kept as it is", () => {
  const text = `${JSON.stringify(Array(700).fill(named("Kühler"))).replace(/((?:.*?Kühler){200})/, '$1"')}\n`;
  for (const input of [
    text,
    Buffer.from(`\uFEFF${text}`, "utf16le"),
    text.slice(0, 100_000).repeat(2),
  ]) {
    const reports = jsonOf("validate -", input);
    assert.deepEqual(
      reports.filter(({ valid }) => !valid).flatMap(({ diagnostics }) => diagnostics),
      validateAll(input)[0].diagnostics,
    );
    assert.ok(reports.length > 100);
    const { status, stdout } = twinlint("fix -", { input });
    assert.deepEqual([status, stdout.trimEnd()], [1, decodeText(input).trimEnd()]);
  }
});

test("a list without documents gets one error, however long it is", () => {
  for (const length of [3, 200_000]) {
    const input = `${JSON.stringify(Array(length).fill(0))}\n`;
    for (const reports of [jsonOf("validate -", input), validateAll(input)]) {
      assert.equal(reports.length, 1);
      assert.match(reports[0].diagnostics[0].message, /no object/);
    }
    assert.equal(twinlint("convert -", { input }).stdout, input);
  }
});

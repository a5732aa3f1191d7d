import { type Converter, type ConvertSettings, createConverter } from "twinlint";
import { command, type Flags, pair, UsageError, type Values } from "../command.js";
import { FileError } from "../files/fault.js";
import { findFiles, INPUTS, type InputFile } from "../files/find.js";
import { readPieces } from "../files/pieces.js";
import { recordInFile } from "../files/positions.js";
import { rereadable } from "../files/spool.js";
import { ChangeLog } from "../rewrite/changes.js";
import { planRewrite, REWRITE_FLAGS, rewriteFiles } from "../rewrite/destination.js";
import { withLog } from "../rewrite/log.js";
import { Exit, exitStatus } from "../status.js";
import { showProgress } from "../terminal/stream.js";
import { count } from "../terminal/text.js";

const FLAGS = {
  from: { value: "MODEL", help: "the input's model; by default it is detected" },
  to: { value: "MODEL", help: "a model, or latest; by default the one that the standards demand" },
  "no-assume": { help: "report as missing what would be assumed" },
  "utc-offset": { value: "OFFSET", help: "Z or such as +01:00, for times without a zone" },
  "business-partner": {
    value: "[ID=]BPNL",
    repeats: true,
    help: "for links without one; with ID=, for that linked part",
  },
  "classification-standard": { value: "NAME", help: "the scheme for an old classification" },
  "update-semantic-ids": { help: "in twins, name the current models; convert the payloads too" },
  partial: { help: "output documents with missing values as far as they got" },
  value: { value: "PATH=JSON", repeats: true, help: "supply a value that is reported as missing" },
  with: { value: "PATH", repeats: true, help: "look here too for partners and sites" },
  ...REWRITE_FLAGS,
} as const satisfies Flags;

export const convert = command({
  name: "convert",
  summary: "Migrate documents to the current models, with a log of every change",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: FLAGS,
  example: "--utc-offset +01:00 --out converted/ legacy/",
  run(operands, values) {
    const converter = createConverter(settingsOf(values));
    if (values.with) {
      learnOthers(converter, values.with);
    }
    const files = findFiles(operands).map(rereadable);
    const plan = planRewrite(files, values);
    let knowsTheSet = false;
    withLog(values, (log) => {
      const changeLog = new ChangeLog(log, values.partial === true && !values.write);
      const written = rewriteFiles(plan, (piece) => {
        let result = converter.convertAll(piece.bytes, { ndjson: piece.ndjson });
        // Learning takes memory for each part, so it waits until a document calls for it.
        if (!knowsTheSet && converter.needsOthers()) {
          knowsTheSet = true;
          learnSet(converter, files);
          result = converter.convertAll(piece.bytes, { ndjson: piece.ndjson });
        }
        for (const conversion of result.conversions) {
          changeLog.add(piece, conversion);
          log.entry(() => ({
            file: piece.file,
            ...conversion,
            output: conversion.to === null ? null : JSON.parse(conversion.text),
            record: recordInFile(piece, conversion.record),
          }));
        }
        showProgress(() => `read ${count(changeLog.documents, "document")}`);
        return result;
      });
      log.summary(changeLog.summary() + (written > 0 ? `Wrote ${count(written, "file")}.\n` : ""));
    });
  },
});

function learnOthers(converter: Converter, operands: string[]): void {
  for (const file of findFiles(operands)) {
    for (const piece of readPieces(file)) {
      const fault = converter.learn(piece.bytes);
      if (fault !== undefined) {
        throw new FileError("read", file.name, fault);
      }
    }
  }
  if (exitStatus() !== Exit.good) {
    throw new UsageError("nothing was converted, since a --with file is missing");
  }
}

/** Whatever cannot be read here is reported when its turn comes. */
function learnSet(converter: Converter, files: InputFile[]): void {
  for (const file of files) {
    try {
      for (const piece of readPieces(file)) {
        converter.learn(piece.bytes);
        showProgress(() => "looking for partners and sites");
      }
    } catch (thrown) {
      if (!(thrown instanceof FileError)) {
        throw thrown;
      }
    }
  }
}

function settingsOf(values: Values<typeof FLAGS>): ConvertSettings {
  const partners = values["business-partner"] ?? [];
  const isOneForAll = partners.length < 2 && !partners[0]?.includes("=");
  const byPart = (text: string): [string, string] =>
    pair("--business-partner", "one BPNL, or ID=BPNL for each part", text);
  return {
    from: values.from,
    to: values.to,
    assume: !values["no-assume"],
    utcOffset: values["utc-offset"],
    businessPartner: isOneForAll ? partners[0] : Object.fromEntries(partners.map(byPart)),
    classificationStandard: values["classification-standard"],
    partial: values.partial,
    updateSemanticIds: values["update-semantic-ids"],
    values: Object.fromEntries((values.value ?? []).map(suppliedValue)),
  };
}

function suppliedValue(text: string): [string, unknown] {
  const [path, value] = pair("--value", "PATH=JSON", text);
  try {
    return [path, JSON.parse(value)];
  } catch {
    // A shell eats quotes, so bare words are text.
    return [path, value];
  }
}

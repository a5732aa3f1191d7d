import { type Converter, type ConvertSettings, createConverter } from "twinlint";
import { command, type Flags, UsageError, type Values } from "../command.js";
import { RELEASE_FLAGS, releaseOf } from "../config.js";
import { ENDPOINT_FLAGS, endpointSettings, VALUE_FLAGS, valueSettings } from "../convert-flags.js";
import { FileError } from "../files/fault.js";
import { findFiles, INPUTS, type InputFile } from "../files/find.js";
import { readPieces } from "../files/pieces.js";
import { recordInFile } from "../files/positions.js";
import { rereadable } from "../files/spool.js";
import { ChangeLog, unusedValue } from "../rewrite/changes.js";
import { planRewrite, REWRITE_FLAGS, rewriteFiles } from "../rewrite/destination.js";
import { withLog } from "../rewrite/log.js";
import { Exit, exitStatus } from "../status.js";
import { showProgress } from "../terminal/stream.js";
import { count } from "../terminal/text.js";

const FLAGS = {
  from: { value: "MODEL", help: "the input's model; by default it is detected" },
  to: { value: "MODEL", help: "a model, or latest; by default the one that the standards demand" },
  ...RELEASE_FLAGS,
  ...VALUE_FLAGS,
  ...ENDPOINT_FLAGS,
  "update-semantic-ids": { help: "in twins, name the current models; convert the payloads too" },
  partial: { help: "output documents with missing values as far as they got" },
  with: { value: "PATH", repeats: true, help: "look here too for twins, partners and sites" },
  ...REWRITE_FLAGS,
} as const satisfies Flags;

export const convert = command({
  name: "convert",
  summary: "Migrate documents to the current models, with a log of every change",
  operands: INPUTS,
  formats: ["text", "json"],
  flags: FLAGS,
  example: "--time-zone Europe/Berlin --out converted/ legacy/",
  run(operands, values) {
    const settings = settingsOf(values);
    const converter = createConverter(settings);
    if (values.with) {
      learnOthers(converter, values.with);
    }
    const files = findFiles(operands).map(rereadable);
    const plan = planRewrite(files, values);
    if (values.from === undefined) {
      // A twin says which model its payloads have, and may come after them.
      readSet(files, "twins", converter.learnTwins);
    }
    let knowsTheSet = false;
    let unusedValues = Object.keys(settings.values ?? {});
    withLog(values, (log) => {
      const changeLog = new ChangeLog(log, values.partial === true && !values.write);
      const written = rewriteFiles(plan, (piece) => {
        let result = converter.convertAll(piece.bytes, { ndjson: piece.ndjson });
        // Learning takes memory for each part, so it waits until a document calls for it.
        if (!knowsTheSet && converter.needsOthers()) {
          knowsTheSet = true;
          readSet(files, "partners and sites", converter.learn);
          result = converter.convertAll(piece.bytes, { ndjson: piece.ndjson });
        }
        unusedValues = unusedValues.filter((path) => result.unusedValues?.includes(path));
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
      const wrote = written > 0 ? `Wrote ${count(written, "file")}.\n` : "";
      log.summary(unusedValues.map(unusedValue).join("") + changeLog.summary() + wrote);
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
function readSet(files: InputFile[], purpose: string, learn: (bytes: Uint8Array) => void): void {
  for (const file of files) {
    try {
      for (const piece of readPieces(file)) {
        learn(piece.bytes);
        showProgress(() => `looking for ${purpose}`);
      }
    } catch (thrown) {
      if (!(thrown instanceof FileError)) {
        throw thrown;
      }
    }
  }
}

function settingsOf(values: Values<typeof FLAGS>): ConvertSettings {
  return {
    from: values.from,
    to: values.to,
    release: releaseOf(values),
    partial: values.partial,
    updateSemanticIds: values["update-semantic-ids"],
    ...valueSettings(values),
    ...endpointSettings(values),
  };
}

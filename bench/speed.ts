import { existsSync, readFileSync } from "node:fs";
import { Validator } from "@cfworker/json-schema";
import Ajv from "ajv-draft-04";
import { convert, isValid, jsonSchema, models, validate } from "twinlint";
import { race, reportRatio, type Work } from "./measure.js";
import { bom, legacyPart, many, serialPart } from "./payloads.js";

const MODELS = "../shared/reference/models";

export const hasPublishedSchemas = existsSync(MODELS);

/** What the rivals get: the published schema where it is at hand, else twinlint's export. */
export function schemaOf(family: string): object {
  if (!hasPublishedSchemas) {
    return jsonSchema(family);
  }
  const read = (path: string) => JSON.parse(readFileSync(`${MODELS}/${path}`, "utf8"));
  const urn = models().find((model) => model.family === family && model.default)?.urn;
  const entries: { urn: string; folder: string }[] = read("index.json");
  return read(`${entries.find((entry) => entry.urn === urn)?.folder}/schema.json`);
}

/** The published schemas have keywords of their own. */
export const AJV_OPTIONS = { strict: false };

function ajv(family: string): Work {
  const check = new Ajv(AJV_OPTIONS).compile(schemaOf(family));
  return (text) => check(JSON.parse(text));
}

export function measureSpeed(): void {
  const cfworker = new Validator(schemaOf("SerialPart"), "4");
  const part = race(many(500, serialPart), {
    ajv: ajv("SerialPart"),
    cfworker: (text) => cfworker.validate(JSON.parse(text)).valid,
    isValid: (text) => isValid(text, { model: "SerialPart" }),
    validate: (text) => validate(text, { model: "SerialPart" }).valid,
    detect: (text) => validate(text).valid,
  });
  reportRatio("`isValid` ÷ Ajv, a SerialPart of 700 bytes", [part.isValid, part.ajv], "at most", 1);
  reportRatio("`validate` ÷ Ajv, the same", [part.validate, part.ajv], "at most", 1.5);
  reportRatio(
    "`@cfworker/json-schema` ÷ `validate`, the same",
    [part.cfworker, part.validate],
    "at least",
    7,
  );
  reportRatio("with detection ÷ without", [part.detect, part.validate], "at most", 1.3);

  const rivals = {
    ajv: ajv("SingleLevelBomAsBuilt"),
    parse: JSON.parse,
    validate: (text: string) => validate(text, { model: "SingleLevelBomAsBuilt" }).valid,
  };
  const small = race(
    many(100, (number) => bom(number, 20)),
    rivals,
  );
  reportRatio("Ajv ÷ `validate`, a BoM of 20 children", [small.ajv, small.validate], "at least", 2);
  const large = race(
    many(3, (number) => bom(number, 2000)),
    rivals,
    7,
  );
  reportRatio(
    "Ajv ÷ `validate`, a BoM of 2,000 children",
    [large.ajv, large.validate],
    "at least",
    100,
  );
  reportRatio("`validate` ÷ `JSON.parse`, the same", [large.validate, large.parse], "at most", 2.5);

  const legacy = race(many(500, legacyPart), {
    copy: (text) => JSON.stringify(JSON.parse(text)),
    convert: (text) => convert(text, { from: "SerialPart@1.0.1" }).ok,
  });
  reportRatio(
    "`convert` ÷ `JSON.parse` + `JSON.stringify`, a SerialPart 1.0.1",
    [legacy.convert, legacy.copy],
    "at most",
    10,
  );
}

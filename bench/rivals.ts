import { existsSync, readFileSync } from "node:fs";
import { Validator as CfWorker } from "@cfworker/json-schema";
import { validator as schemasafe } from "@exodus/schemasafe";
import Ajv from "ajv-draft-04";
import { Validator as Ata } from "ata-validator";
import { jsonSchema, models } from "twinlint";
import { Compile as typebox } from "typebox/schema";
import type { Work } from "./measure.js";

const MODELS = "../shared/reference/models";

export const hasPublishedSchemas = existsSync(MODELS);

/** What the rivals get: the published schema where it is at hand, else twinlint's export. */
export function schemaOf(family: string): Record<string, unknown> {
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
const SCHEMASAFE_OPTIONS = { mode: "lax", allowUnusedKeywords: true, isJSON: true };

export function ajv(family: string): (value: unknown) => boolean {
  return new Ajv(AJV_OPTIONS).compile(schemaOf(family));
}

/** Each rival's quickest way from a text to a verdict. */
export function verdicts(family: string): Record<string, Work> {
  const [byAjv, byAta] = [ajv(family), new Ata(schemaOf(family))];
  const byTypebox = typebox(schemaOf(family));
  const bySchemasafe = schemasafe(schemaOf(family), SCHEMASAFE_OPTIONS);
  const byCfWorker = new CfWorker(schemaOf(family), "4");
  return {
    Ajv: (text) => byAjv(JSON.parse(text)),
    "ata-validator": (text) => byAta.isValidJSON(text),
    "ata-validator, parsed": (text) => byAta.isValidObject(JSON.parse(text)),
    typebox: (text) => byTypebox.Check(JSON.parse(text)),
    schemasafe: (text) => bySchemasafe(JSON.parse(text)),
    cfworker: (text) => byCfWorker.validate(JSON.parse(text)).valid,
  };
}

/** Each rival's way from a text to all its errors. The result is their number. */
export function errorCounts(family: string): Record<string, (text: string) => number> {
  const byAjv = new Ajv({ ...AJV_OPTIONS, allErrors: true }).compile(schemaOf(family));
  const [byAta, byTypebox] = [new Ata(schemaOf(family)), typebox(schemaOf(family))];
  const options = { ...SCHEMASAFE_OPTIONS, includeErrors: true, allErrors: true };
  const bySchemasafe = schemasafe(schemaOf(family), options);
  return {
    Ajv: (text) => (byAjv(JSON.parse(text)) ? 0 : (byAjv.errors?.length ?? 0)),
    "ata-validator": (text) => byAta.validate(JSON.parse(text)).errors.length,
    typebox: (text) => byTypebox.Errors(JSON.parse(text))[1].length,
    schemasafe: (text) => (bySchemasafe(JSON.parse(text)) ? 0 : (bySchemasafe.errors?.length ?? 0)),
  };
}

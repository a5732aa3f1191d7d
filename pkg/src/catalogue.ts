import { ask } from "./engine.js";
import type { Payloads } from "./generated/payloads.js";
import type { ModelInfo, RuleInfo, TestCase } from "./generated/types.js";

/** A URN, `SerialPart@3.0.0` or `SerialPart`. Editors suggest the known ones. */
export type ModelName = keyof Payloads | (string & {});

/** The type of a valid document of a model. */
export type Payload<Name extends string> = Name extends keyof Payloads ? Payloads[Name] : unknown;

/** Every model version, and every other kind of document. */
export function models(): ModelInfo[] {
  return ask("models");
}

/** Every rule, with its default level and an example that breaks it. */
export function rules(): RuleInfo[] {
  return ask("rules");
}

/** A model as JSON Schema, draft 4. For an aspect model its verdicts are the published one's. */
export function jsonSchema(model: ModelName): Record<string, unknown> {
  return ask("jsonSchema", model);
}

/** A valid document with all but the rare properties. */
export function example<Name extends ModelName>(model: Name): Payload<Name> {
  return ask("example", model);
}

/** Valid and invalid payloads with their expected results, as CX-0043 §1.4 asks for. */
export function testSet(model: ModelName): TestCase[] {
  return ask("testSet", model);
}

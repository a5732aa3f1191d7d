import { core } from "./core.js";
import { TwinlintError } from "./error.js";
import type { Payloads } from "./generated/payloads.js";
import type { ModelInfo, RuleInfo, TestCase } from "./generated/types.js";

/** A URN, `SerialPart@3.0.0` or `SerialPart`. Editors suggest the known ones. */
export type ModelName = keyof Payloads | (string & {});

/** The type of a valid document of a model. */
export type Payload<Name extends string> = Name extends keyof Payloads ? Payloads[Name] : unknown;

/** Every model version, and every other kind of document. */
export function models(): ModelInfo[] {
  return core.run(({ models }) => models());
}

/** Every rule, with its default level and an example that breaks it. */
export function rules(): RuleInfo[] {
  return core.run(({ rules }) => rules());
}

/** A model as JSON Schema, draft 4. For an aspect model its verdicts are the published one's. */
export function jsonSchema(model: ModelName): Record<string, unknown> {
  return core.run(({ jsonSchema }) => jsonSchema(checked(model)));
}

/** A valid document with all but the rare properties. */
export function example<Name extends ModelName>(model: Name): Payload<Name> {
  // Which model a name means is known only when this runs.
  return core.run(({ example }) => example(checked(model))) as Payload<Name>;
}

/** Valid and invalid payloads with their expected results, as CX-0043 §1.4 asks for. */
export function testSet(model: ModelName): TestCase[] {
  return core.run(({ testSet }) => testSet(checked(model)));
}

function checked(model: unknown): string {
  if (typeof model !== "string") {
    throw new TwinlintError("invalid-option", "the name of a model must be text");
  }
  return model;
}

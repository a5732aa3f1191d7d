import { core } from "./core.js";
import { TwinlintError } from "./error.js";
import type { Payloads } from "./generated/payloads.js";
import type { ModelInfo, Release, RuleInfo, TestCase, ValidateOptions } from "./generated/types.js";
import { plain } from "./options.js";

/** A URN, `SerialPart@3.0.0` or `SerialPart`. Editors suggest the known ones. */
export type ModelName = keyof Payloads | (string & {});

type ModelOptions = Pick<ValidateOptions, "release">;

/** The short name in release 26.09, for a family that has one. */
type CoreName<Name extends string> = Extract<
  keyof Payloads,
  `industry_core.${Name extends "PartTypeInformation" ? "PartType" : Name}@${string}`
>;

/** The type of a valid document of a model. */
export type Payload<Name extends string, In extends Release = "24.05"> = Name extends keyof Payloads
  ? In extends "26.09"
    ? Payloads[[CoreName<Name>] extends [never] ? Name : CoreName<Name>]
    : Payloads[Name]
  : unknown;

// The overloads without options come last, so that `names.map(testSet)` type-checks.

/** Every model version, and every other kind of document. */
export function models(options: ModelOptions | undefined): ModelInfo[];
export function models(): ModelInfo[];
export function models(options?: ModelOptions): ModelInfo[] {
  return core.run(({ models }) => models(given(options)));
}

/** Every rule, with its default level and an example that breaks it. */
export function rules(): RuleInfo[] {
  return core.run(({ rules }) => rules());
}

/** A model as JSON Schema, draft 4. For an aspect model its verdicts are the published one's. */
export function jsonSchema(model: ModelName, options?: ModelOptions): Record<string, unknown>;
export function jsonSchema(model: ModelName): Record<string, unknown>;
export function jsonSchema(model: ModelName, options?: ModelOptions): Record<string, unknown> {
  return core.run(({ jsonSchema }) => jsonSchema(checked(model), given(options)));
}

/** A valid document with all but the rare properties. */
export function example<Name extends ModelName, In extends Release = "24.05">(
  model: Name,
  // A number, so that `names.map(example)` keeps its type.
  options?: { release?: In } | number,
): Payload<Name, In> {
  // Which model a name means is known only when this runs.
  return core.run(({ example }) => example(checked(model), given(options))) as Payload<Name, In>;
}

/** Valid and invalid payloads with their expected results, as CX-0043 §1.4 asks for. */
export function testSet(model: ModelName, options?: ModelOptions): TestCase[];
export function testSet(model: ModelName): TestCase[];
export function testSet(model: ModelName, options?: ModelOptions): TestCase[] {
  return core.run(({ testSet }) => testSet(checked(model), given(options)));
}

/** `map` passes an index where the options go. */
function given(options: ModelOptions | number | undefined): ModelOptions {
  return typeof options === "number" ? {} : plain(options);
}

function checked(model: unknown): string {
  if (typeof model !== "string") {
    throw new TwinlintError("invalid-option", "the name of a model must be text");
  }
  return model;
}

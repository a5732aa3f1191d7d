import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { isValid, type Report, type ValidateOptions, validateAll } from "twinlint";
import { type Flags, UsageError, type Values } from "./command.js";
import { causeOf, onFile } from "./files/fault.js";
import type { Piece, Reading } from "./files/pieces.js";

export const SCHEMA_FLAGS = {
  schema: { value: "FILE", help: "check against this JSON Schema, of any model" },
  models: {
    value: "DIR",
    help: "find the schema of the --model URN in this checkout of the semantic models",
  },
} as const satisfies Flags;

export interface Checker extends Pick<Reading, "keepsLists"> {
  check(piece: Piece): Report[];
}

/** Bad options and bad schemas show here, before any output. */
export async function checkerFor(
  values: Values<typeof SCHEMA_FLAGS> & { model?: string },
  options: ValidateOptions,
): Promise<Checker> {
  if (values.schema !== undefined && (values.models ?? values.model) !== undefined) {
    throw new UsageError("--schema is the model; leave out --model and --models");
  }
  const path =
    values.models === undefined ? values.schema : findSchema(values.models, options.model);
  if (path === undefined) {
    isValid("", options);
    return { check: ({ bytes, ndjson }) => validateAll(bytes, { ...options, ndjson }) };
  }
  const { compileSchema } = await import("twinlint/schemas");
  const bytes = onFile("read", path, () => readFileSync(path));
  try {
    const schema = compileSchema(bytes, { strict: options.strict, rules: options.rules });
    return {
      check: ({ bytes, ndjson }) => schema.validateAll(bytes, { ndjson }),
      keepsLists: !schema.describesObjects,
    };
  } catch (thrown) {
    throw new UsageError(`${path}: ${causeOf(thrown)}`);
  }
}

/** The repository files each schema as `NAMESPACE/VERSION/gen/NAME-schema.json`. */
function findSchema(folder: string, urn = ""): string {
  const [, namespace, version, name] =
    /^urn:[sb]amm:([\w.-]+):(\d+\.\d+\.\d+)(?:#(\w+))?$/.exec(urn) ?? [];
  if (namespace === undefined) {
    throw new UsageError(
      "--models needs --model with a URN, such as urn:samm:io.catenax.pcf:7.0.0#Pcf",
    );
  }
  const options = { cwd: folder, absolute: true };
  const found = globSync(`${namespace}/${version}/**/${name ?? "*"}-schema.json`, options);
  if (found.length > 1) {
    throw new UsageError(`${folder} has ${found.length} schemas for ${urn}; add #Name to the URN`);
  }
  if (found[0] === undefined) {
    const versions = globSync(`${namespace}/*/**/*-schema.json`, { cwd: folder }).map(
      (path) => path.split("/")[1],
    );
    const others =
      versions.length > 0
        ? `; it has the versions ${[...new Set(versions)].sort().join(", ")}`
        : "";
    throw new UsageError(
      `${folder} has no ${namespace}/${version}/gen/${name ?? "*"}-schema.json${others}`,
    );
  }
  return found[0];
}

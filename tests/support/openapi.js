import Ajv from "ajv";
import addFormats from "ajv-formats";
import { parse } from "yaml";
import { referenceText } from "./shared.js";

/** Checks against a schema of a published OpenAPI file. */
export function openApiOracle(file, schema) {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, validateSchema: false }));
  const { components } = parse(referenceText(`apis/${file}.yaml`), (key, value) =>
    // The registry's file doubles the backslashes of some patterns.
    key === "pattern" ? value.replaceAll("\\\\", "\\") : value,
  );
  return ajv.compile({ components, $ref: `#/components/schemas/${schema}` });
}

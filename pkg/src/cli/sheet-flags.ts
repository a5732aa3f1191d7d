import type { ImportSettings } from "twinlint/sheets";
import { type Flags, UsageError, type Values } from "./command.js";
import { type READ_FLAGS, type RELEASE_FLAGS, releaseOf, settings } from "./config.js";
import { type VALUE_FLAGS, valueSettings } from "./convert-flags.js";
import { encodingInUse } from "./files/encoding.js";

/** For every command that reads sheets. */
export const SHEET_FLAGS = {
  column: {
    value: "HEADER=FIELD",
    repeats: true,
    help: "in sheets, read a column as this field; HEADER= leaves it out",
  },
} as const satisfies Flags;

type Given = Values<
  typeof SHEET_FLAGS & typeof VALUE_FLAGS & typeof RELEASE_FLAGS & typeof READ_FLAGS
> & { "manufacturer-id"?: string };

/** The config file's settings, with the flags on top. */
export function sheetSettings(values: Given): ImportSettings {
  const { values: _, ...shared } = valueSettings(values);
  const config = settings(values);
  return {
    ...shared,
    manufacturerId: values["manufacturer-id"] ?? config.manufacturerId,
    columns: { ...config.columns, ...Object.fromEntries((values.column ?? []).map(mapping)) },
    encoding: encodingInUse(),
    release: releaseOf(values),
  };
}

/** A header may hold a `=`, but a field cannot. */
function mapping(text: string): [string, string] {
  const at = text.lastIndexOf("=");
  if (at < 1) {
    throw new UsageError(`--column takes HEADER=FIELD, not "${text}"`);
  }
  return [text.slice(0, at), text.slice(at + 1)];
}

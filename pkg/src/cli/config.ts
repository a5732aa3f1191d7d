import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { decodeText, isValid, type RuleLevel, type ValidateOptions } from "twinlint";
import { type Flags, pair, UsageError, type Values } from "./command.js";
import { causeOf } from "./files/fault.js";
import { guardInput } from "./files/guard.js";

export const CONFIG_NAME = "twinlint.json";

export const RULE_FLAGS = {
  strict: { help: "count warnings as faults too" },
  rule: { value: "ID=LEVEL", repeats: true, help: "set a rule to error, warning, info or off" },
  config: { value: "FILE", help: `read settings from it; by default the nearest ${CONFIG_NAME}` },
} as const satisfies Flags;

export const CHECK_FLAGS = {
  model: {
    value: "NAME",
    help: "a URN, SerialPart@3.0.0 or SerialPart; by default it is detected",
  },
  ...RULE_FLAGS,
} as const satisfies Flags;

/** The config file's settings, with the flags on top. */
export function checkOptions(values: Values<typeof CHECK_FLAGS>): ValidateOptions {
  const path = values.config ?? nearestConfig(process.cwd());
  const config = path === undefined ? {} : readConfig(path);
  const levels = (values.rule ?? []).map((text) => pair("--rule", "ID=LEVEL", text));
  return {
    model: values.model ?? config.model,
    strict: values.strict ?? config.strict,
    rules: { ...config.rules, ...(Object.fromEntries(levels) as Record<string, RuleLevel>) },
  };
}

function nearestConfig(folder: string): string | undefined {
  const path = join(folder, CONFIG_NAME);
  if (existsSync(path)) {
    return path;
  }
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

function readConfig(path: string): ValidateOptions {
  guardInput(path, `the settings in ${path}`);
  try {
    const config = JSON.parse(decodeText(readFileSync(path))) as ValidateOptions;
    // Only for the core to check the settings, while their file can still be named.
    isValid("", config);
    return config ?? {};
  } catch (thrown) {
    throw new UsageError(`cannot use the settings in ${path}: ${causeOf(thrown)}`);
  }
}

import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import {
  type ConvertSettings,
  convert,
  createProvision,
  decodeText,
  isValid,
  type ProvisionSettings,
  type Release,
  type RuleLevel,
  type ValidateOptions,
} from "twinlint";
import { Decoder } from "../decoder.js";
import { type Flags, pair, UsageError, type Values } from "./command.js";
import { causeOf } from "./files/fault.js";
import { guardInput } from "./files/guard.js";

export const CONFIG_NAME = "twinlint.json";

/** For every command that reads files. `runCommand` applies the encoding. */
export const READ_FLAGS = {
  encoding: { value: "LABEL", help: "for files that are not Unicode, such as windows-1251 or gbk" },
  config: { value: "FILE", help: `read settings from it; by default the nearest ${CONFIG_NAME}` },
} as const satisfies Flags;

export const RELEASE_FLAGS = {
  release: { value: "RELEASE", help: "of the standards: 24.05, the default, or 26.09" },
} as const satisfies Flags;

export const RULE_FLAGS = {
  strict: { help: "count warnings as faults too" },
  rule: { value: "ID=LEVEL", repeats: true, help: "set a rule to error, warning, info or off" },
  ...RELEASE_FLAGS,
  ...READ_FLAGS,
} as const satisfies Flags;

export const CHECK_FLAGS = {
  model: {
    value: "NAME",
    help: "a URN, SerialPart@3.0.0 or SerialPart; by default it is detected",
  },
  ...RULE_FLAGS,
} as const satisfies Flags;

const CONVERT_SETTINGS = [
  "assume",
  "dateOrder",
  "timeZone",
  "utcOffset",
  "businessPartner",
  "classificationStandard",
  "values",
  "href",
  "dspEndpoint",
  "assetId",
] as const;

const PROVISION_SETTINGS = [
  "backend",
  "manufacturerId",
  "visibleTo",
  "shareHidden",
  "registry",
  "assets",
  "joinPartners",
  "profile",
  "separator",
  "prune",
  "allowWarnings",
] as const;

export type Settings = ValidateOptions &
  Pick<ConvertSettings, (typeof CONVERT_SETTINGS)[number]> &
  Pick<ProvisionSettings, (typeof PROVISION_SETTINGS)[number]> & {
    encoding?: string;
    /** For `provision`. In the file, it counts from the file's folder. */
    out?: string;
    /** For sheets: the field of each header. */
    columns?: Record<string, string>;
  };

/** The settings that `validate` does not take, in groups, each with a call that throws for a bad one. */
const OTHER_SETTINGS: { names: (keyof Settings)[]; check(group: Settings): unknown }[] = [
  { names: ["encoding"], check: ({ encoding }) => new Decoder(encoding ?? "utf-8") },
  { names: [...CONVERT_SETTINGS], check: (group) => convert("", group) },
  { names: [...PROVISION_SETTINGS], check: createProvision },
  { names: ["out"], check: checkOut },
  { names: ["columns"], check: checkColumns },
];

function checkOut({ out }: Settings): void {
  if (typeof out !== "string" || out === "") {
    throw new Error("out must be the path of a folder");
  }
}

/** The fields are left to an import, whose module no other command should have to load. */
function checkColumns({ columns }: Settings): void {
  const isObject = typeof columns === "object" && columns !== null && !Array.isArray(columns);
  if (!isObject || Object.values(columns).some((field) => typeof field !== "string")) {
    throw new Error("columns must be an object, with a field for each header");
  }
}

let known: Settings | undefined;

/** What the config file says. It is read once. */
export function settings(values: Values<typeof READ_FLAGS>): Settings {
  const path = values.config ?? nearestConfig(process.cwd());
  known ??= path === undefined ? {} : readConfig(path);
  return known;
}

/** The flag, else the setting. The core refuses one that it does not know. */
export function releaseOf(
  values: Values<typeof RELEASE_FLAGS & typeof READ_FLAGS>,
): Release | undefined {
  return (values.release as Release | undefined) ?? settings(values).release;
}

/** The config file's settings, with the flags on top. */
export function checkOptions(values: Values<typeof CHECK_FLAGS>): ValidateOptions {
  const config = settings(values);
  const levels = (values.rule ?? []).map((text) => pair("--rule", "ID=LEVEL", text));
  return {
    model: values.model ?? config.model,
    strict: values.strict ?? config.strict,
    release: releaseOf(values),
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

function readConfig(path: string): Settings {
  guardInput(path, `the settings in ${path}`);
  try {
    const config: unknown = JSON.parse(decodeText(readFileSync(path))) ?? {};
    checkSettings(config);
    const { out } = config;
    return out === undefined || isAbsolute(out)
      ? config
      : { ...config, out: join(dirname(path), out) };
  } catch (thrown) {
    throw new UsageError(`cannot use the settings in ${path}: ${causeOf(thrown)}`);
  }
}

/** All are checked, whichever command runs, while their file can still be named. */
function checkSettings(config: unknown): asserts config is Settings {
  if (typeof config !== "object" || config === null || Array.isArray(config)) {
    throw new Error("they must be an object");
  }
  const pick = (isWanted: (name: keyof Settings) => boolean): Settings =>
    Object.fromEntries(Object.entries(config).filter(([name]) => isWanted(name as keyof Settings)));
  for (const { names, check } of OTHER_SETTINGS) {
    if (names.some((name) => name in config)) {
      check(pick((name) => names.includes(name)));
    }
  }
  isValid(
    "",
    pick((name) => !OTHER_SETTINGS.some(({ names }) => names.includes(name))),
  );
}

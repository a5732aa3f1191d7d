import type { ConvertSettings } from "twinlint";
import { type Flags, pair, type Values } from "./command.js";
import { type READ_FLAGS, settings } from "./config.js";

/** For every command that reads dates. */
export const DATE_FLAGS = {
  "date-order": { value: "ORDER", help: "dmy or mdy, for dates such as 04/02/2022" },
  "time-zone": { value: "NAME", help: "such as Europe/Berlin, for times without a zone" },
} as const satisfies Flags;

/** What a conversion cannot know by itself. */
export const VALUE_FLAGS = {
  "no-assume": { help: "report as missing what would be assumed" },
  ...DATE_FLAGS,
  "utc-offset": { value: "OFFSET", help: "Z or such as +01:00, in place of a time zone" },
  "business-partner": {
    value: "[ID=]BPNL",
    repeats: true,
    help: "for links without one; with ID=, for that linked part",
  },
  "classification-standard": { value: "NAME", help: "the scheme for an old classification" },
  value: { value: "PATH=JSON", repeats: true, help: "supply a value that is reported as missing" },
} as const satisfies Flags;

/** For submodels whose endpoints are old or incomplete. */
export const ENDPOINT_FLAGS = {
  href: { value: "URL", help: "in twins, the data plane's address in place of an old one" },
  "dsp-endpoint": { value: "URL", help: "in twins, the connector's address for negotiations" },
  "asset-id": { value: "ID", help: "in twins, the asset; by default the one in the old address" },
} as const satisfies Flags;

type Given<F extends Flags> = Values<F & typeof READ_FLAGS>;

/** The config file's settings, with the flags on top. */
export function dateSettings(
  values: Given<typeof DATE_FLAGS>,
): Pick<ConvertSettings, "dateOrder" | "timeZone"> {
  const config = settings(values);
  return {
    // The core refuses any other word.
    dateOrder: (values["date-order"] as ConvertSettings["dateOrder"]) ?? config.dateOrder,
    timeZone: values["time-zone"] ?? config.timeZone,
  };
}

/** The config file's settings, with the flags on top. */
export function valueSettings(values: Given<typeof VALUE_FLAGS>): ConvertSettings {
  const config = settings(values);
  // Either flag stands in for both settings, which exclude each other.
  const flagged = { timeZone: values["time-zone"], utcOffset: values["utc-offset"] };
  const { timeZone, utcOffset } = (flagged.timeZone ?? flagged.utcOffset) ? flagged : config;
  return {
    assume: values["no-assume"] ? false : config.assume,
    dateOrder: dateSettings(values).dateOrder,
    timeZone,
    utcOffset,
    businessPartner: partners(values["business-partner"]) ?? config.businessPartner,
    classificationStandard: values["classification-standard"] ?? config.classificationStandard,
    values: { ...config.values, ...Object.fromEntries((values.value ?? []).map(suppliedValue)) },
  };
}

/** The config file's settings, with the flags on top. */
export function endpointSettings(
  values: Given<typeof ENDPOINT_FLAGS>,
): Pick<ConvertSettings, "href" | "dspEndpoint" | "assetId"> {
  const config = settings(values);
  return {
    href: values.href ?? config.href,
    dspEndpoint: values["dsp-endpoint"] ?? config.dspEndpoint,
    assetId: values["asset-id"] ?? config.assetId,
  };
}

function partners(given: string[] = []): ConvertSettings["businessPartner"] {
  const isOneForAll = given.length < 2 && !given[0]?.includes("=");
  const byPart = (text: string): [string, string] =>
    pair("--business-partner", "one BPNL, or ID=BPNL for each part", text);
  return isOneForAll ? given[0] : Object.fromEntries(given.map(byPart));
}

function suppliedValue(text: string): [string, unknown] {
  const [path, value] = pair("--value", "PATH=JSON", text);
  try {
    return [path, JSON.parse(value)];
  } catch {
    // A shell eats quotes, so bare words are text.
    return [path, value];
  }
}

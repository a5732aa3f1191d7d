import type { ProvisionSettings } from "twinlint";
import type { Flags, Values } from "../command.js";
import { checkOptions, RULE_FLAGS, settings } from "../config.js";
import { VALUE_FLAGS, valueSettings } from "../convert-flags.js";
import { SHEET_FLAGS } from "../sheet-flags.js";

const { strict: _, ...AUDIT_FLAGS } = RULE_FLAGS;

export const PROVISION_FLAGS = {
  out: { value: "DIR", help: "a new or empty folder, or an earlier output, whose IDs are kept" },
  href: { value: "URL", help: "the data plane's address, which partners call" },
  "dsp-endpoint": { value: "URL", help: "the connector's address for negotiations" },
  backend: { value: "URL", help: "the service from which the data plane gets the payloads" },
  "manufacturer-id": { value: "BPNL", help: "whose set this is, if the input has several or none" },
  "visible-to": {
    value: "BPNL",
    repeats: true,
    help: "a customer of the parts that have no twin, and no usage that names one",
  },
  "share-hidden": {
    help: "show twins that name no customer to those of the usage or --visible-to",
  },
  registry: { value: "URL", help: "offer this registry to the customers too" },
  assets: { value: "SCOPE", help: "an asset for each aspect, the default, or for each submodel" },
  "join-partners": { help: "one specific asset ID names all its partners" },
  profile: { value: "NAME", help: "of the policies: 2025/9, the default, or 24.05" },
  separator: { value: "TEXT", help: "in the intrinsicId of a just-in-sequence part; by default -" },
  prune: { help: "leave out what the earlier output has and the input has not" },
  "allow-warnings": { help: "write a set whose audit has warnings" },
  ...SHEET_FLAGS,
  ...VALUE_FLAGS,
  ...AUDIT_FLAGS,
} as const satisfies Flags;

/** The config file's settings, with the flags on top. The core refuses words that it does not know. */
export function provisionSettings(values: Values<typeof PROVISION_FLAGS>): ProvisionSettings {
  const config = settings(values);
  const { rules, release } = checkOptions(values);
  return {
    ...valueSettings(values),
    rules,
    release,
    href: values.href ?? config.href,
    dspEndpoint: values["dsp-endpoint"] ?? config.dspEndpoint,
    backend: values.backend ?? config.backend,
    manufacturerId: values["manufacturer-id"] ?? config.manufacturerId,
    visibleTo: values["visible-to"] ?? config.visibleTo,
    shareHidden: values["share-hidden"] ?? config.shareHidden,
    registry: values.registry ?? config.registry,
    assets: (values.assets as ProvisionSettings["assets"]) ?? config.assets,
    joinPartners: values["join-partners"] ?? config.joinPartners,
    profile: (values.profile as ProvisionSettings["profile"]) ?? config.profile,
    separator: values.separator ?? config.separator,
    prune: values.prune ?? config.prune,
    allowWarnings: values["allow-warnings"] ?? config.allowWarnings,
  };
}

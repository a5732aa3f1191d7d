import type { Signal } from "@preact/signals";
import type { ProvisionOptions } from "twinlint";
import { ask } from "../engine/client.js";
import type { Provided } from "../engine/provision.js";
import { draft } from "./draft.js";
import { follow, type Outcome } from "./follow.js";
import { given, options, partners, values } from "./options.js";
import { earlier, inputs } from "./set.js";
import { typedValues } from "./typed.js";

export const ADDRESSES = ["href", "dspEndpoint", "backend"] as const;

export const PROVISION_OPTIONS = [
  ...ADDRESSES,
  "registry",
  "manufacturerId",
  "visibleTo",
  "businessPartner",
  "timeZone",
  "dateOrder",
  "classificationStandard",
  "encoding",
  "profile",
  "assets",
  "joinPartners",
  "shareHidden",
  "prune",
  "assume",
  "allowWarnings",
] as const;

/** One BPNL, or once a part has its own, one for each part. */
function businessPartner(): ProvisionOptions["businessPartner"] {
  const general = options.businessPartner.value.trim();
  const typed = Object.entries(partners.value);
  if (typed.every(([, own]) => own.trim() === "")) {
    return general || undefined;
  }
  const entries = typed.map(([id, own]) => [id, own.trim() || general]);
  return Object.fromEntries(entries.filter(([, partner]) => partner));
}

/** Gives the function that stops it. */
export function keepProvisioning(outcome: Signal<Outcome<Provided> | undefined>): () => void {
  return follow("Provisioning", outcome, () => {
    const [files, before] = [inputs.value, earlier.value];
    const settings: ProvisionOptions = {
      ...given<ProvisionOptions>(PROVISION_OPTIONS),
      release: draft.release.value,
      visibleTo: options.visibleTo.value.match(/[^\s,;]+/g) ?? undefined,
      businessPartner: businessPartner(),
      values: typedValues(values.value),
    };
    return () => ask("provisionSet", files, before, settings);
  });
}

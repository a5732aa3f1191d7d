import type { Release } from "twinlint";

/**
 * What drafts and share links hold. Users keep both for years: a field may be added with a
 * default, and any other change needs a new version and a migration in `parseStored`.
 */
export interface Stored {
  version: 1;
  text: string;
  view: View;
  /** Empty for detection. */
  model: string;
  strict: boolean;
  release: Release;
  /** A JSON Schema that stands in for the model. Empty for none. */
  schemaName: string;
  schema: string;
  to: string;
  assume: boolean;
  /** Empty, `dmy` or `mdy`. */
  dateOrder: string;
  timeZone: string;
  utcOffset: string;
  businessPartner: string;
  classificationStandard: string;
  /** For old twins. Unlike `href` and `dspEndpoint`, these start empty: no example may slip in. */
  newHref: string;
  newDspEndpoint: string;
  assetId: string;
  /** As typed, by the path of a missing value. */
  values: Record<string, string>;
  customer: string;
  joinPartners: boolean;
  manufacturer: string;
  href: string;
  dspEndpoint: string;
  /** `registry`, `push`, or an aspect model's name. */
  offered: string;
  offerId: string;
  backend: string;
  profile: string;
}

/** As stored: `chain` is the Data set view. */
export const VIEW_NAMES = ["check", "convert", "twin", "offer", "chain", "reference"] as const;

export type View = (typeof VIEW_NAMES)[number];

export const RELEASES: readonly Release[] = ["24.05", "26.09"];

export const DEFAULTS: Stored = {
  version: 1,
  text: "",
  view: "check",
  model: "",
  strict: false,
  release: "24.05",
  schemaName: "",
  schema: "",
  to: "",
  assume: true,
  dateOrder: "",
  timeZone: "",
  utcOffset: "",
  businessPartner: "",
  classificationStandard: "",
  newHref: "",
  newDspEndpoint: "",
  assetId: "",
  values: {},
  customer: "BPNL00000003AYRE",
  joinPartners: false,
  manufacturer: "",
  href: "https://dataplane.example/api/public",
  dspEndpoint: "https://connector.example/api/v1/dsp",
  offered: "SerialPart",
  offerId: "parts",
  backend: "https://backend.example/parts",
  profile: "2025/9",
};

export function parseStored(found: unknown): Stored {
  const { version, text } = (found ?? {}) as Partial<Stored>;
  if (typeof version === "number" && version > DEFAULTS.version) {
    throw new Error("it is from a newer twinlint");
  }
  const stored: Stored = { ...DEFAULTS, ...(found as Stored) };
  const isTyped = ([key, value]: [string, unknown]): boolean =>
    typeof stored[key as keyof Stored] === typeof value;
  const isWhole =
    version === DEFAULTS.version &&
    typeof text === "string" &&
    Object.entries(DEFAULTS).every(isTyped);
  if (
    !isWhole ||
    !VIEW_NAMES.includes(stored.view) ||
    !RELEASES.includes(stored.release) ||
    !stored.values ||
    Object.values(stored.values).some((value) => typeof value !== "string")
  ) {
    throw new Error("it is damaged");
  }
  return stored;
}

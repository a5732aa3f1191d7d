import { batch, signal } from "@preact/signals";
import { signalsOf } from "./signals.js";

/** The options of a data set, by their names in the API. Like its files, they are not saved. */
const DEFAULTS = {
  complete: false,
  strict: false,
  encoding: "",
  href: "",
  dspEndpoint: "",
  backend: "",
  registry: "",
  manufacturerId: "",
  visibleTo: "",
  businessPartner: "",
  timeZone: "",
  dateOrder: "",
  classificationStandard: "",
  model: "",
  assets: "",
  profile: "",
  joinPartners: false,
  shareHidden: false,
  prune: false,
  allowWarnings: false,
  assume: true,
};

/** These hold for the company, and so outlast a set. */
const ADDRESSES = ["href", "dspEndpoint", "backend", "registry"];

export type OptionName = keyof typeof DEFAULTS;

export const options = signalsOf(DEFAULTS);

/** As typed, by the linked part's ID, by the path of a missing value, and by a column's header. */
export const partners = signal<Record<string, string>>({});
export const values = signal<Record<string, string>>({});
export const columns = signal<Record<string, string>>({});

export function isSet(name: OptionName): boolean {
  return options[name].value !== DEFAULTS[name];
}

/** Those that the user has set. The core checks their values. */
export function given<Options>(names: readonly (OptionName & keyof Options)[]): Options {
  const entries = names.filter(isSet).map((name) => {
    const { value } = options[name];
    return [name, typeof value === "string" ? value.trim() || undefined : value];
  });
  return Object.fromEntries(entries) as Options;
}

export function forgetOptions(): void {
  batch(() => {
    for (const name of Object.keys(DEFAULTS) as OptionName[]) {
      if (!ADDRESSES.includes(name)) {
        options[name].value = DEFAULTS[name];
      }
    }
    [partners.value, values.value, columns.value] = [{}, {}, {}];
  });
}

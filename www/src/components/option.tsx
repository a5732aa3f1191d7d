import type { Signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { useRef } from "preact/hooks";
import { isSet, type OptionName, options } from "../state/options.js";
import { Choice, Switch, TextField } from "./controls.js";
import { DateOrderField, TimeZoneField } from "./date-fields.js";
import { EncodingSelect } from "./encoding-select.js";

interface Field {
  label: string;
  hint?: string;
  /** Labels by value. The empty one is the default. */
  choices?: Record<string, string>;
}

const FIELDS: Record<OptionName, Field | FunctionComponent<{ value: Signal<string> }>> = {
  complete: { label: "The set is complete" },
  strict: { label: "Strict" },
  encoding: EncodingField,
  href: {
    label: "Data plane, as partners reach it",
    hint: "Such as https://dataplane.example/api/public",
  },
  dspEndpoint: { label: "DSP endpoint", hint: "Such as https://connector.example/api/v1/dsp" },
  backend: {
    label: "Backend that serves the payloads",
    hint: "Such as https://backend.example/submodels",
  },
  registry: { label: "Registry, to offer it too", hint: "Such as https://registry.example/api/v3" },
  manufacturerId: { label: "Manufacturer's BPNL", hint: "BPNL…" },
  visibleTo: { label: "Customers of parts that name none", hint: "BPNL…, BPNL…" },
  businessPartner: { label: "Partner for all links", hint: "BPNL…" },
  timeZone: TimeZoneField,
  dateOrder: DateOrderField,
  classificationStandard: { label: "Classification standard" },
  model: {
    label: "Kind of sheet",
    choices: {
      "": "As the header tells",
      SerialPart: "Serial parts",
      Batch: "Batches",
      JustInSequencePart: "Just-in-sequence parts",
      PartTypeInformation: "Part types",
      SingleLevelBomAsBuilt: "Bills of material, as built",
      SingleLevelBomAsPlanned: "Bills of material, as planned",
      SingleLevelUsageAsBuilt: "Usages, as built",
      SingleLevelUsageAsPlanned: "Usages, as planned",
    },
  },
  assets: {
    label: "One asset for each",
    choices: { "": "Aspect and set of customers", submodel: "Submodel" },
  },
  profile: { label: "Policy profile", choices: { "": "2025/9", "24.05": "24.05" } },
  joinPartners: { label: "One entry for all who may see an ID" },
  shareHidden: { label: "Show twins without a customer to those of their usage" },
  prune: { label: "Leave out parts that have gone from the input" },
  allowWarnings: { label: "Allow warnings" },
  assume: { label: "Allow assumptions" },
};

function EncodingField({ value }: { value: Signal<string> }) {
  const choose = (encoding: string): void => {
    value.value = encoding;
  };
  return (
    <div class="field">
      Encoding of files that are not Unicode
      <EncodingSelect value={value.value} onChange={choose} />
    </div>
  );
}

export function Option({ name }: { name: OptionName }) {
  const [Own, value] = [FIELDS[name], options[name]];
  if (typeof Own === "function") {
    return <Own value={value as Signal<string>} />;
  }
  const { label, hint, choices } = Own;
  if (typeof value.peek() === "boolean") {
    return <Switch label={label} value={value as Signal<boolean>} />;
  }
  return choices ? (
    <Choice label={label} value={value as Signal<string>} choices={choices} />
  ) : (
    <TextField label={label} value={value as Signal<string>} hint={hint} />
  );
}

export function MoreOptions({ names }: { names: readonly OptionName[] }) {
  const amount = names.filter(isSet).length;
  return (
    <details>
      <summary>More options{amount > 0 && ` (${amount} set)`}</summary>
      <div class="fields wide">
        {names.map((name) => (
          <Option key={name} name={name} />
        ))}
      </div>
    </details>
  );
}

/** The option that answers a question of the core. A time zone does all that an offset does. */
export function optionFor(asked: string | undefined): string | undefined {
  return asked === "utcOffset" ? "timeZone" : asked;
}

/** All that was ever among `now`. A field that is filled in is asked for no more, but stays. */
export function useEverAsked<Name>(now: readonly Name[]): Name[] {
  const ever = useRef(new Set<Name>()).current;
  for (const name of now) {
    ever.add(name);
  }
  return [...ever];
}

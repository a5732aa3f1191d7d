import type { Signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { modelLabel, models } from "../state/catalogue.js";

interface Props {
  label: string;
  value: Signal<string>;
  /** The options that come before the models. */
  children: ComponentChildren;
}

export function ModelSelect({ label, value, children }: Props) {
  const all = models.value;
  const chosen = all.find(({ urn }) => urn === value.value)?.name ?? value.value;
  const group = (name: string, isCurrent: boolean) => (
    <optgroup label={name}>
      {all
        .filter((model) => model.default === isCurrent)
        .map((model) => (
          <option key={model.name} value={model.name}>
            {modelLabel(model.name)}
          </option>
        ))}
    </optgroup>
  );
  return (
    <label class="field">
      {label}
      <select
        value={chosen}
        onChange={(event) => {
          value.value = event.currentTarget.value;
        }}
      >
        {children}
        {group("Usual versions", true)}
        {group("Other versions", false)}
      </select>
    </label>
  );
}

import { useEffect, useRef } from "preact/hooks";
import type { ConvertSettings, Missing } from "twinlint";
import { count, Switch, TextField } from "../../components/controls.js";
import { DateOrderField, TimeZoneField } from "../../components/date-fields.js";
import { ModelSelect } from "../../components/model-select.js";
import { draft } from "../../state/draft.js";
import { typedValues } from "../../state/typed.js";

export function settings(): ConvertSettings {
  return {
    from: draft.model.value || undefined,
    to: draft.to.value || undefined,
    release: draft.release.value,
    assume: draft.assume.value,
    dateOrder: (draft.dateOrder.value || undefined) as ConvertSettings["dateOrder"],
    timeZone: draft.timeZone.value || undefined,
    utcOffset: draft.utcOffset.value || undefined,
    businessPartner: draft.businessPartner.value || undefined,
    classificationStandard: draft.classificationStandard.value || undefined,
    href: draft.newHref.value || undefined,
    dspEndpoint: draft.newDspEndpoint.value || undefined,
    assetId: draft.assetId.value || undefined,
    values: typedValues(draft.values.value),
  };
}

/** Options that settle many values at once, so that those need no field each. */
const ASKED_ONCE: Record<string, string> = {
  dateOrder: "the order of day and month",
  href: "the data plane's address",
  dspEndpoint: "the DSP endpoint",
  assetId: "the asset's ID",
};

export function isAskedOnce({ option }: Missing): boolean {
  return option !== undefined && option in ASKED_ONCE;
}

export function Options({ missing }: { missing: Missing[] }) {
  const details = useRef<HTMLDetailsElement>(null);
  const isNeeded = missing.some(isAskedOnce);
  useEffect(() => {
    // It stays open afterwards, while the user types.
    if (isNeeded && details.current) {
      details.current.open = true;
    }
  }, [isNeeded]);
  return (
    <>
      {Object.entries(ASKED_ONCE).map(([option, what]) => {
        const amount = missing.filter((entry) => entry.option === option).length;
        return (
          amount > 0 && (
            <p key={option} class="problem">
              Give {what} below: it settles {count(amount, "value")}.
            </p>
          )
        );
      })}
      <details ref={details}>
        <summary>Options</summary>
        <div class="fields">
          <ModelSelect label="From" value={draft.model}>
            <option value="">Detect</option>
          </ModelSelect>
          <ModelSelect label="To" value={draft.to}>
            <option value="">The mandatory version</option>
            <option value="latest">The latest version</option>
          </ModelSelect>
          <DateOrderField value={draft.dateOrder} />
          <TimeZoneField value={draft.timeZone} />
          <TextField label="Or a UTC offset" value={draft.utcOffset} hint="+01:00" />
          <TextField label="Partner for all links" value={draft.businessPartner} hint="BPNL…" />
          <TextField label="Data plane" value={draft.newHref} hint="For old twins" />
          <TextField label="DSP endpoint" value={draft.newDspEndpoint} hint="For old twins" />
          <TextField label="Asset ID" value={draft.assetId} hint="From the old address" />
          <TextField label="Classification standard" value={draft.classificationStandard} />
          <Switch label="Allow assumptions" value={draft.assume} />
        </div>
      </details>
    </>
  );
}

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { BuiltCard } from "../../components/built-card.js";
import { Switch, TextField } from "../../components/controls.js";
import { ConvertButton } from "../../components/convert-button.js";
import { Verdict } from "../../components/verdict.js";
import { ask } from "../../engine/client.js";
import type { TwinParts } from "../../engine/twin.js";
import { modelLabel } from "../../state/catalogue.js";
import { checked } from "../../state/check.js";
import { draft } from "../../state/draft.js";
import { follow, type Outcome } from "../../state/follow.js";

export function TwinView() {
  const outcome = useSignal<Outcome<TwinParts>>();
  useEffect(
    () =>
      follow("Building", outcome, () => {
        const text = draft.text.value;
        const settings = {
          customer: draft.customer.value,
          manufacturer: draft.manufacturer.value,
          joinPartners: draft.joinPartners.value,
          release: draft.release.value,
          href: draft.href.value,
          dspEndpoint: draft.dspEndpoint.value,
        };
        return () => ask("buildTwin", text, settings);
      }),
    [outcome],
  );
  const parts = outcome.value?.value;
  return (
    <div class="page">
      <div class="intro">
        <h2>The twin of this part</h2>
        <p>
          Built from the payload under Check. The customer and the addresses start as examples: put
          in your own, with commas between several customers.
        </p>
      </div>
      <Outdated />
      <div class="fields wide">
        <TextField label="Customer's BPNL" value={draft.customer} />
        <TextField label="Manufacturer's BPNL" value={draft.manufacturer} hint="From the payload" />
        <TextField label="Data plane" value={draft.href} />
        <TextField label="DSP endpoint" value={draft.dspEndpoint} />
        <Switch label="One entry for all customers" value={draft.joinPartners} />
      </div>
      {parts && (
        <div class="cards">
          <BuiltCard
            title="intrinsicId"
            about="The one ID that finds any part."
            built={parts.intrinsicId}
            isLine
          />
          <BuiltCard
            title="Lookup query"
            about="GET this from the manufacturer's registry."
            built={parts.lookup}
            isLine
          />
          <BuiltCard title="Shell descriptor" about="The twin, to register." built={parts.shell} />
          <BuiltCard
            title="Unique ID Push"
            about="Tells the first customer the part's Catena-X ID."
            built={parts.push}
          />
          <BuiltCard
            title="Specific asset IDs"
            about="For a twin that exists already."
            built={parts.assetIds}
          />
          <BuiltCard
            title="Lookup body"
            about="POST this to /lookup/shellsByAssetLink."
            built={parts.lookupBody}
          />
        </div>
      )}
    </div>
  );
}

function Outdated() {
  const { isOutdated, invalid, model = null } = checked.value?.value ?? {};
  return (
    isOutdated && (
      <div class="card summary">
        <Verdict
          tone="warning"
          title={invalid ? "Outdated" : "Valid, but outdated"}
          detail={`This twin would name ${modelLabel(model)}, which partners may no longer read.`}
        >
          <ConvertButton />
        </Verdict>
      </div>
    )
  );
}

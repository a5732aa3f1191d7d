import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Code } from "../../components/code.js";
import { CopyButton, Switch, sentence, TextField } from "../../components/controls.js";
import { ConvertButton } from "../../components/convert-button.js";
import { Verdict } from "../../components/verdict.js";
import { ask } from "../../engine/client.js";
import type { Built, TwinParts } from "../../engine/twin.js";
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
          <Card
            title="intrinsicId"
            about="The one ID that finds any part."
            built={parts.intrinsicId}
            isLine
          />
          <Card
            title="Lookup query"
            about="GET this from the manufacturer's registry."
            built={parts.lookup}
            isLine
          />
          <Card title="Shell descriptor" about="The twin, to register." built={parts.shell} />
          <Card
            title="Unique ID Push"
            about="Tells the first customer the part's Catena-X ID."
            built={parts.push}
          />
          <Card
            title="Specific asset IDs"
            about="For a twin that exists already."
            built={parts.assetIds}
          />
          <Card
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

function Card({
  title,
  about,
  built,
  isLine,
}: {
  title: string;
  about: string;
  built: Built;
  isLine?: boolean;
}) {
  return (
    <section class="card" aria-label={title}>
      <div class="toolbar">
        <div class="gap">
          <h3>{title}</h3>
          <p>{about}</p>
        </div>
        {built.text !== undefined && <CopyButton text={built.text} what={title} />}
      </div>
      {built.text === undefined ? (
        <p class="problem">{sentence(built.error)}</p>
      ) : isLine ? (
        <code class="line">{built.text}</code>
      ) : (
        <Code text={built.text} label={title} />
      )}
    </section>
  );
}

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { BuiltCard } from "../../components/built-card.js";
import { Choice, TextField } from "../../components/controls.js";
import { ask } from "../../engine/client.js";
import type { OfferParts } from "../../engine/offer.js";
import { modelLabel, models } from "../../state/catalogue.js";
import { draft } from "../../state/draft.js";
import { follow, type Outcome } from "../../state/follow.js";

const CARDS = [
  ["asset", "Asset", "What is offered. POST it to /v3/assets."],
  ["access", "Access policy", "Who sees it. POST it to /v3/policydefinitions."],
  ["usage", "Usage policy", "What it is for. POST it to /v3/policydefinitions."],
  ["contract", "Contract definition", "Joins the three. POST it to /v3/contractdefinitions."],
] as const;

export function OfferView() {
  const outcome = useSignal<Outcome<OfferParts>>();
  useEffect(
    () =>
      follow("Building", outcome, () => {
        const settings = {
          offered: draft.offered.value,
          assetId: draft.offerId.value,
          backend: draft.backend.value,
          customer: draft.customer.value,
          release: draft.release.value,
          profile: draft.profile.value,
        };
        return () => ask("buildOffer", settings);
      }),
    [outcome],
  );
  const parts = outcome.value?.value;
  const aspects = models.value.filter(({ mandatory }) => mandatory);
  return (
    <div class="page">
      <div class="intro">
        <h2>An offer in your connector</h2>
        <p>
          Four bodies for its management API. They hold no secret: add the backend's credentials
          from the connector's vault.
        </p>
      </div>
      <div class="fields wide">
        <Choice
          label="Offered"
          value={draft.offered}
          choices={{
            ...Object.fromEntries(aspects.map(({ family, name }) => [family, modelLabel(name)])),
            registry: "The twin registry",
            push: "The Unique ID Push endpoint",
          }}
        />
        <TextField label="Asset ID" value={draft.offerId} />
        <TextField label="Backend" value={draft.backend} />
        <TextField label="Customers' BPNLs" value={draft.customer} hint="Separated by commas" />
        <Choice
          label="Policy profile"
          value={draft.profile}
          choices={{ "2025/9": "2025/9", "24.05": "24.05" }}
        />
      </div>
      {parts && (
        <div class="cards">
          {CARDS.map(([key, title, about]) => (
            <BuiltCard key={key} title={title} about={about} built={parts[key]} />
          ))}
        </div>
      )}
    </div>
  );
}

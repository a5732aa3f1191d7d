import type { ComponentType } from "preact";
import { draft, snapshot } from "../state/draft.js";
import { notify, notifyError } from "../state/notice.js";
import { clearDraft } from "../state/session.js";
import { toFragment } from "../state/share.js";
import { RELEASES, VIEW_NAMES, type View } from "../state/stored.js";
import { CheckView } from "../views/check/view.js";
import { ConvertView } from "../views/convert/view.js";
import { OfferView } from "../views/offer/view.js";
import { ReferenceView } from "../views/reference/view.js";
import { SetView } from "../views/set/view.js";
import { TwinView } from "../views/twin/view.js";

export const VIEWS: Record<View, { label: string; Component: ComponentType }> = {
  check: { label: "Check", Component: CheckView },
  convert: { label: "Convert", Component: ConvertView },
  twin: { label: "Twin", Component: TwinView },
  offer: { label: "Offer", Component: OfferView },
  chain: { label: "Data set", Component: SetView },
  reference: { label: "Reference", Component: ReferenceView },
};

async function share(): Promise<void> {
  const stored = snapshot();
  // The files of a data set are not in the link.
  const fragment = await toFragment({
    ...stored,
    view: stored.view === "chain" ? "check" : stored.view,
  });
  const text = "This link contains the payload: whoever has it can read it.";
  notify("info", text, location.origin + location.pathname + fragment);
}

function ReleaseSelect() {
  return (
    <select
      aria-label="Release of the standards"
      title="Which model versions are mandatory"
      value={draft.release.value}
      onChange={({ currentTarget }) => {
        draft.release.value = RELEASES[currentTarget.selectedIndex] ?? draft.release.value;
      }}
    >
      {RELEASES.map((release) => (
        <option key={release} value={release}>
          Release {release}
        </option>
      ))}
    </select>
  );
}

export function Header() {
  return (
    <header class="top">
      <h1>
        <img src="./icon.svg" alt="" width="24" height="24" />
        twinlint
      </h1>
      <nav aria-label="Views">
        {VIEW_NAMES.map((name) => (
          <button
            key={name}
            type="button"
            aria-current={draft.view.value === name ? "page" : undefined}
            onClick={() => {
              draft.view.value = name;
            }}
          >
            {VIEWS[name].label}
          </button>
        ))}
      </nav>
      <p class="tagline">
        <span>Checks Catena-X data in your browser.</span> Nothing is uploaded.
      </p>
      <div class="row">
        <ReleaseSelect />
        <button type="button" class="quiet" onClick={() => clearDraft().catch(notifyError)}>
          Clear draft
        </button>
        <button type="button" onClick={() => share().catch(notifyError)}>
          Share
        </button>
      </div>
    </header>
  );
}

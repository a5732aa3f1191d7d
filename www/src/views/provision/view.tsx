import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { count, download, sentence } from "../../components/controls.js";
import { Verdict } from "../../components/verdict.js";
import { ask, withProgress } from "../../engine/client.js";
import type { Provided } from "../../engine/provision.js";
import { behind, type Outcome } from "../../state/follow.js";
import { notifyError } from "../../state/notice.js";
import { keepProvisioning } from "../../state/provision.js";
import { inputs } from "../../state/set.js";
import { Waiting } from "../sheets/waiting.js";
import { Changes } from "./changes.js";
import { Earlier } from "./earlier.js";
import { Form } from "./form.js";

export function ProvisionTab() {
  const outcome = useSignal<Outcome<Provided>>();
  useEffect(() => keepProvisioning(outcome), [outcome]);
  const result = inputs.value.length > 0 ? outcome.value?.value : undefined;
  return (
    <div class="split">
      <section class="pane form" aria-label="What provisioning needs">
        <div class="summary">
          <Summary outcome={outcome.value} />
          <Form missing={result?.missing ?? []} />
          <Earlier />
        </div>
      </section>
      <section class="pane side" aria-label="Changes">
        {result && <Changes result={result} />}
      </section>
    </div>
  );
}

function saveZip(): void {
  withProgress("Packing", ask("provisionedZip")).then(
    (archive) => download("provisioned.zip", archive),
    notifyError,
  );
}

function Summary({ outcome }: { outcome?: Outcome<Provided> }) {
  if (inputs.value.length === 0) {
    return <Waiting />;
  }
  if (!outcome) {
    return <Verdict tone="idle" title="Provisioning" detail="" />;
  }
  if (!outcome.value) {
    return <Verdict tone="error" title="Not provisioned" detail={sentence(outcome.error)} />;
  }
  const { ok, missing, counts } = outcome.value;
  if (!ok) {
    const isAnswerable = missing.every(({ option }) => option);
    return (
      <Verdict
        tone={isAnswerable ? "warning" : "error"}
        title={`${count(missing.length, "thing")} missing`}
        detail="With these, twinlint builds payloads, twins, assets, policies and pushes."
      />
    );
  }
  const built = [
    count(counts.parts, "twin"),
    count(counts.payloads, "payload"),
    count(counts.assets, "asset"),
    count(counts.customers, "customer"),
  ];
  return (
    <Verdict tone="good" title="Ready" detail={`${built.join(", ")} · passes its audit`}>
      <button
        type="button"
        class="primary"
        aria-label="Download the ZIP"
        disabled={behind.value > 0}
        onClick={saveZip}
      >
        ↓ ZIP
      </button>
    </Verdict>
  );
}

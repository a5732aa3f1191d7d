import { sentence } from "../../components/controls.js";
import { Verdict } from "../../components/verdict.js";
import { imported } from "../../state/set.js";

/** Why there is no set yet, in place of a verdict on it. */
export function Waiting() {
  const outcome = imported.value;
  if (!outcome?.value && !outcome?.error) {
    return <Verdict tone="idle" title="Importing" detail="" />;
  }
  const detail = sentence(outcome.error ?? "The Sheets tab has the errors.");
  return <Verdict tone="error" title="Not imported" detail={detail} />;
}

import type { ComponentType } from "preact";
import { count, sentence } from "../../components/controls.js";
import { Option } from "../../components/option.js";
import { tallyOf, Verdict } from "../../components/verdict.js";
import type { LoadedSet } from "../../engine/set.js";
import { isSet } from "../../state/options.js";
import { audited, filesRead, inputs } from "../../state/set.js";
import { Waiting } from "../sheets/waiting.js";
import { Findings } from "./findings.js";
import { save } from "./save.js";

interface Props {
  label: string;
  Content: ComponentType<{ set: LoadedSet }>;
}

/** One way to look at the set, beside its verdict and findings. */
export function AuditTab({ label, Content }: Props) {
  const { value: set, error } = audited.value ?? {};
  const all = inputs.value.length;
  return (
    <div class="split">
      <section class="pane" aria-label={label}>
        {set && <Content set={set} />}
        {!set && !error && all > 0 && (
          <label class="reading">
            Reading {count(all, "file")}{" "}
            <progress value={all > 1 ? filesRead.value : undefined} max={all} />
          </label>
        )}
      </section>
      <section class="pane side" aria-label="Findings">
        <div class="summary">
          {set ? (
            <Summary set={set} />
          ) : all === 0 ? (
            <Waiting />
          ) : (
            <Verdict
              tone={error ? "error" : "idle"}
              title={error ? "Not audited" : "Auditing"}
              detail={sentence(error ?? "")}
            />
          )}
          <div class="row ends">
            <Option name="complete" />
            <Option name="strict" />
          </div>
          {(isSet("encoding") || set?.tally.some(({ rule }) => rule.endsWith("encoding"))) && (
            <Option name="encoding" />
          )}
        </div>
        {set && <Findings set={set} />}
      </section>
    </div>
  );
}

function Summary({ set: { conforms, counts, clauses } }: { set: LoadedSet }) {
  const { parts, links, errors, warnings, infos } = counts;
  const [met, broken] = ["met", "broken"].map(
    (wanted) => clauses.filter(({ status }) => status === wanted).length,
  ) as [number, number];
  return (
    <>
      <Verdict
        tone={!conforms ? "error" : warnings > 0 ? "warning" : "good"}
        title={conforms ? "Conforms" : "Does not conform"}
        detail={`${count(parts, "part")}, ${count(links, "link")} · ${tallyOf([errors, warnings, infos])}`}
      >
        <button
          type="button"
          class="primary"
          aria-label="Download the report"
          onClick={() => save("html", "report.html")}
        >
          ↓ Report
        </button>
      </Verdict>
      <p class="aside">
        {count(met, "clause")} met, {broken} broken, {clauses.length - met - broken} not checked.
        This is no certificate.
      </p>
    </>
  );
}

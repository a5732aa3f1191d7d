import type { AuditClause, ClauseStatus } from "twinlint";
import { count, sentence } from "../../components/controls.js";
import type { LoadedSet } from "../../engine/set.js";
import { chosenClause } from "../../state/selection.js";

const GROUPS: { status: ClauseStatus; title: string; tone: string; about: string }[] = [
  { status: "broken", title: "Broken", tone: "error", about: "" },
  { status: "met", title: "Met", tone: "good", about: "Something was checked against each." },
  { status: "no-data", title: "No data", tone: "plain", about: "The set has nothing to check." },
  { status: "live", title: "Live", tone: "plain", about: "These show only in running systems." },
  {
    status: "organisational",
    title: "Organisational",
    tone: "plain",
    about: "These are about a company or its process.",
  },
];

export function Clauses({ set: { clauses } }: { set: LoadedSet }) {
  return (
    <div class="clauses">
      {GROUPS.map(({ status, title, tone, about }) => {
        const own = clauses.filter((clause) => clause.status === status);
        return (
          own.length > 0 && (
            <details key={status} open={tone !== "plain"}>
              <summary>
                <strong>{title}</strong> <span class={`badge ${tone}`}>{own.length}</span>{" "}
                <span class="aside">{about}</span>
              </summary>
              <ul aria-label={title}>
                {own.map((clause) => (
                  <Clause key={clause.id} clause={clause} />
                ))}
              </ul>
            </details>
          )
        );
      })}
    </div>
  );
}

function Clause({ clause }: { clause: AuditClause }) {
  const { demand, standard, section, checked, errors, warnings, unchecked } = clause;
  const isChosen = chosenClause.value === clause;
  return (
    <li>
      <div class="gap">
        <p>{demand}</p>
        <p class="aside">
          {standard} {section}
          {checked > 0 && ` · ${checked.toLocaleString("en")} checked`}
          {unchecked && ` · ${sentence(unchecked)}`}
        </p>
      </div>
      {errors + warnings > 0 && (
        <button
          type="button"
          aria-pressed={isChosen}
          onClick={() => {
            chosenClause.value = isChosen ? undefined : clause;
          }}
        >
          {count(errors + warnings, "finding")}
        </button>
      )}
    </li>
  );
}

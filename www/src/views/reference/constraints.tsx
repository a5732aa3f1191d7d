import { useEffect, useState } from "preact/hooks";
import type { ConstraintInfo } from "twinlint";
import { ask } from "../../engine/client.js";
import type { Matches } from "./search.js";

export function Constraints({ matches }: { matches: Matches }) {
  const [all, setAll] = useState<ConstraintInfo[]>([]);
  useEffect(() => void ask("constraints").then(setAll), []);
  const found = all.filter(({ name, profile, summary, expected, places }) =>
    matches("policy constraint", name, profile, summary, expected, ...places),
  );
  return (
    <section class="card entries" aria-label="Policy constraints">
      <h3>Policy constraints</h3>
      {found.map(({ name, profile, summary, places, operators, expected, excludes, note }) => (
        <details key={profile + name}>
          <summary>
            <strong>
              <code>{name}</code> <span class="badge plain">{profile}</span>
            </strong>
            <span>{summary}</span>
          </summary>
          <div class="entry">
            <p>
              Stands in {places.join(" or ")}, with {operators.join(" or ")}. Takes {expected}.
              {excludes.length > 0 && ` Excludes ${excludes.join(" and ")}.`}{" "}
              {note && <span class="aside">{note}</span>}
            </p>
          </div>
        </details>
      ))}
      {all.length > 0 && found.length === 0 && <p class="aside hint">No constraint matches.</p>}
    </section>
  );
}

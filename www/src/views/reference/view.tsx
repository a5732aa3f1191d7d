import { useSignal } from "@preact/signals";
import { TextField } from "../../components/controls.js";
import { Constraints } from "./constraints.js";
import { Models } from "./models.js";
import { Rules } from "./rules.js";
import { matcher } from "./search.js";

export function ReferenceView() {
  const query = useSignal("");
  const matches = matcher(query.value);
  return (
    <div class="page">
      <div class="intro">
        <h2>Reference</h2>
        <p>Generated from the tables and rules that do the checking.</p>
      </div>
      <TextField
        label="Search models, fields and rules"
        value={query}
        hint="intrinsicId, date, policy…"
      />
      <div class="cards">
        <Models matches={matches} />
        <Rules matches={matches} />
        <Constraints matches={matches} />
      </div>
    </div>
  );
}

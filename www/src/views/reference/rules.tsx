import { useEffect, useState } from "preact/hooks";
import type { RuleExample, RuleInfo } from "twinlint";
import { ask } from "../../engine/client.js";
import { assign } from "../../state/draft.js";
import { openText } from "../../state/open.js";
import type { Matches } from "./search.js";

function tryExample({ text, model }: RuleExample): void {
  openText(text, model ?? "");
  assign({ view: "check", schema: "", schemaName: "" });
}

export function Rules({ matches }: { matches: Matches }) {
  const [rules, setRules] = useState<RuleInfo[]>([]);
  useEffect(() => void ask("rules").then(setRules), []);
  const found = rules.filter(({ id, summary, explanation, reference }) =>
    matches(id, summary, explanation, reference),
  );
  return (
    <section class="card entries" aria-label="Rules">
      <h3>Rules</h3>
      {found.map(({ id, severity, summary, explanation, reference, example }) => (
        <details key={id}>
          <summary>
            <strong>
              <code>{id}</code>{" "}
              <span class={`badge ${severity === "off" ? "plain" : severity}`}>{severity}</span>
            </strong>
            <span>{summary}</span>
          </summary>
          <div class="entry">
            <p>
              {explanation} {reference && <span class="aside">{reference}</span>}
            </p>
            {example && severity !== "off" && (
              <div class="row">
                <button type="button" onClick={() => tryExample(example)}>
                  Try an example
                </button>
              </div>
            )}
          </div>
        </details>
      ))}
      {rules.length > 0 && found.length === 0 && <p class="aside hint">No rule matches.</p>}
    </section>
  );
}

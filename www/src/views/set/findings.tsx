import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Finding as AuditFinding, RuleTally } from "twinlint";
import { count } from "../../components/controls.js";
import { Finding } from "../../components/finding.js";
import { usePaged } from "../../components/paged.js";
import { SEVERITIES } from "../../components/verdict.js";
import type { LoadedSet } from "../../engine/set.js";
import { chosenClause, select, selection } from "../../state/selection.js";
import { placeOf, withCells } from "../../state/sheets.js";
import { Selected } from "./selected.js";

/** All findings, or those of a clause or a rule. Those of the chosen part come first, then errors. */
export function Findings({ set: { findings, documents, truncated, tally } }: { set: LoadedSet }) {
  const [clause, chosen] = [chosenClause.value, selection.value];
  const part = chosen?.finding ? undefined : chosen?.part;
  const [wantedRule, setRule] = useState("");
  const rule = !clause && tally.some((one) => one.rule === wantedRule) ? wantedRule : "";
  const listed = useMemo(() => {
    const wanted = findings.filter((found) =>
      clause ? found.clauses.includes(clause.id) : !rule || found.rule === rule,
    );
    const rank = (found: AuditFinding): number =>
      SEVERITIES.indexOf(found.severity) - (part && found.part === part ? SEVERITIES.length : 0);
    return wanted.sort((a, b) => rank(a) - rank(b));
  }, [findings, clause, rule, part]);
  const [shown, more] = usePaged(listed, 50);
  const top = useRef<HTMLDivElement>(null);
  const shownAtTop = chosen?.finding ? undefined : chosen;
  useEffect(() => {
    if (shownAtTop ?? clause) {
      top.current?.scrollIntoView({ block: "nearest" });
    }
  }, [shownAtTop, clause]);
  return (
    <>
      <div ref={top} class="choice">
        {clause && (
          <p class="row hint">
            <span class="gap">Only the findings of: {clause.demand}</span>
            <button
              type="button"
              onClick={() => {
                chosenClause.value = undefined;
              }}
            >
              Show all
            </button>
          </p>
        )}
        {!clause && tally.length > 1 && <RuleChoice tally={tally} rule={rule} choose={setRule} />}
        {shownAtTop && <Selected selection={shownAtTop} />}
      </div>
      <ol class="findings">
        {shown.map((finding, at) => (
          <Finding
            key={at}
            finding={{ ...finding, message: withCells(finding.message) }}
            place={placeOf(finding.source, finding.span)}
            onSelect={() =>
              select({ part: finding.part, document: documents[finding.source.document], finding })
            }
          >
            {chosen?.finding === finding && <Selected selection={chosen} />}
          </Finding>
        ))}
      </ol>
      {more ||
        (truncated && (
          <p class="aside hint">
            Of a rule that found very much, only the first findings are listed.
          </p>
        ))}
    </>
  );
}

interface RuleChoiceProps {
  tally: RuleTally[];
  rule: string;
  choose(rule: string): void;
}

function RuleChoice({ tally, rule, choose }: RuleChoiceProps) {
  return (
    <label class="field hint">
      Findings of
      <select value={rule} onChange={(event) => choose(event.currentTarget.value)}>
        <option value="">All rules</option>
        {tally.map((one) => (
          <option key={one.rule + one.severity} value={one.rule}>
            {one.rule}: {count(one.count, one.severity)}
          </option>
        ))}
      </select>
    </label>
  );
}

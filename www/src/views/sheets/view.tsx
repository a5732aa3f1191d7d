import { useSignal } from "@preact/signals";
import { useRef } from "preact/hooks";
import type { SheetProblem } from "twinlint/sheets";
import { ChangeItem } from "../../components/change.js";
import { count, download, sentence } from "../../components/controls.js";
import { Finding } from "../../components/finding.js";
import { MoreOptions, Option, optionFor, useEverAsked } from "../../components/option.js";
import { usePaged } from "../../components/paged.js";
import { SEVERITIES, tally, Verdict } from "../../components/verdict.js";
import type { ImportedSheets } from "../../engine/sheets.js";
import { imported, tab } from "../../state/set.js";
import { SHEET_OPTIONS } from "../../state/sheets.js";
import { Tables } from "./tables.js";
import { Waiting } from "./waiting.js";

export function SheetsTab() {
  // The table stays while an option is half typed.
  const last = useRef<ImportedSheets>(undefined);
  last.current = imported.value?.error ? last.current : imported.value?.value;
  const result = last.current;
  const { problems = [], changes = [] } = result ?? {};
  const chosen = useSignal<SheetProblem>();
  const asked = useEverAsked(
    SHEET_OPTIONS.filter((name) => problems.some(({ option }) => optionFor(option) === name)),
  );
  const [shown, more] = usePaged(
    SEVERITIES.flatMap((level) => problems.filter(({ severity }) => severity === level)),
    50,
  );
  const [shownChanges, moreChanges] = usePaged(changes, 50);
  return (
    <div class="split">
      <section class="pane" aria-label="Cells">
        {result && <Tables result={result} chosen={chosen} />}
      </section>
      <section class="pane side" aria-label="Problems">
        <div class="summary">
          <Summary />
          {asked.map((name) => (
            <Option key={name} name={name} />
          ))}
          <MoreOptions names={SHEET_OPTIONS.filter((name) => !asked.includes(name))} />
        </div>
        <ol class="findings">
          {shown.map((problem, at) => (
            <Finding
              key={at}
              finding={problem}
              place={cellOf(problem)}
              onSelect={() => {
                chosen.value = { ...problem };
              }}
            />
          ))}
        </ol>
        {more}
        <ol class="findings" aria-label="Changes">
          {shownChanges.map((change, at) => (
            <ChangeItem
              key={at}
              change={{ ...change, path: cellOf(change), to: undefined }}
              note={
                sentence(change.reason) +
                (change.count > 1 ? ` (${count(change.count, "cell")})` : "")
              }
            />
          ))}
        </ol>
        {moreChanges}
      </section>
    </div>
  );
}

function cellOf({ file, cell }: { file: string; cell: string }): string {
  return cell ? `${file}, ${cell}` : file;
}

function Summary() {
  const result = imported.value?.value;
  if (!result) {
    return <Waiting />;
  }
  const { ok, sheets, sources, problems, truncated, file } = result;
  const rows = sheets.reduce((sum, { model, rowCount }) => sum + (model ? rowCount : 0), 0);
  const found = tally(problems, truncated);
  if (!ok) {
    const isAnswerable = problems.every(({ severity, option }) => severity !== "error" || option);
    const next = isAnswerable
      ? "Give what is asked for."
      : "Correct the cells, and drop or paste them again.";
    const detail = `${count(rows, "row")} · ${found}. ${next}`;
    return <Verdict tone="error" title="Not imported" detail={detail} />;
  }
  return (
    <>
      <Verdict
        tone={problems.length > 0 ? "warning" : "good"}
        title="Imported"
        detail={`${count(sources.length, "payload")} from ${count(rows, "row")} · ${found}`}
      />
      <div class="row">
        {(["provision", "graph"] as const).map((next) => (
          <button
            key={next}
            type="button"
            class={next === "provision" ? "primary" : undefined}
            onClick={() => {
              tab.value = next;
            }}
          >
            {next === "provision" ? "Provision them" : "See the data set"}
          </button>
        ))}
        <button
          type="button"
          class="quiet"
          aria-label="Download the payloads"
          onClick={() => download(file.name, file)}
        >
          ↓ Payloads
        </button>
      </div>
    </>
  );
}

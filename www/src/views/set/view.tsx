import { Code } from "../../components/code.js";
import { count, download } from "../../components/controls.js";
import { Finding } from "../../components/finding.js";
import { OpenButton } from "../../components/open-button.js";
import { usePaged } from "../../components/paged.js";
import { tally, Verdict } from "../../components/verdict.js";
import { ask, withProgress } from "../../engine/client.js";
import type { LoadedSet } from "../../engine/set.js";
import { exampleSet } from "../../examples.js";
import { modelLabel } from "../../state/catalogue.js";
import { assign } from "../../state/draft.js";
import { openText } from "../../state/open.js";
import { chain, loading, loadSet, select, selection } from "../../state/set.js";
import { Documents } from "./documents.js";
import { Drawing } from "./drawing.js";

const EXPORTS = [
  ["json", "JSON", "chain.json"],
  ["dot", "DOT", "chain.dot"],
  ["mermaid", "Mermaid", "chain.mmd"],
] as const;

export function SetView() {
  const loaded = chain.value;
  if (!loaded) {
    return <Invitation />;
  }
  return (
    <div class="split">
      <section class="pane chain" aria-label="Supply chain">
        <div class="toolbar">
          <OpenButton label="Open…" onFiles={loadSet} />
          <span class="gap" />
          {EXPORTS.map(([format, label, name]) => (
            <button
              key={format}
              type="button"
              class="quiet"
              aria-label={`Download ${label}`}
              onClick={async () =>
                download(name, await withProgress("Exporting", ask("exportGraph", format)))
              }
            >
              ↓ {label}
            </button>
          ))}
        </div>
        <Drawing set={loaded} />
        <Documents chain={loaded} />
      </section>
      <section class="pane side" aria-label="Findings">
        <Findings chain={loaded} />
      </section>
    </div>
  );
}

function Invitation() {
  const [done, all] = loading.value ?? [];
  return (
    <div class="invitation">
      <h2>Check a whole data set</h2>
      <p>
        Drop payloads, twins and notifications here: files, a folder, NDJSON, or a Tractus-X test
        data set. They are checked against one another and drawn. They are not saved.
      </p>
      {all === undefined ? (
        <div class="row">
          <OpenButton label="Open files…" onFiles={loadSet} />
          <OpenButton label="Open a folder…" onFiles={loadSet} isFolder />
          <button type="button" class="primary" onClick={() => loadSet(exampleSet())}>
            Load an example set
          </button>
        </div>
      ) : (
        <label>
          Reading {count(all, "file")} <progress value={all > 1 ? done : undefined} max={all} />
        </label>
      )}
    </div>
  );
}

function Findings({
  chain: { valid, findings, truncated, counts, documents },
}: {
  chain: LoadedSet;
}) {
  const [shown, more] = usePaged(findings, 50);
  const tone = !valid ? "error" : findings.length > 0 ? "warning" : "good";
  return (
    <>
      <div class="summary">
        <Verdict
          tone={tone}
          title={valid ? "Consistent" : "Inconsistent"}
          detail={`${count(counts.parts, "part")}, ${count(counts.links, "link")} · ${tally(findings, truncated)}`}
        />
        {counts.outsideLinks > 0 && (
          <p class="aside">Links that leave the set, which is normal: {counts.outsideLinks}</p>
        )}
        {counts.invalidDocuments > 0 && (
          <p class="aside">Documents that are invalid by themselves: {counts.invalidDocuments}</p>
        )}
      </div>
      <Selected />
      <ol class="findings">
        {shown.map((finding, at) => (
          <Finding
            key={at}
            finding={finding}
            place={`${finding.source.name}:${finding.span?.line}`}
            onSelect={() => select(finding.part, documents[finding.source.document])}
          />
        ))}
      </ol>
      {more}
    </>
  );
}

function Selected() {
  if (!selection.value) {
    return <p class="aside hint">Choose a part to see its document, and its way up and down.</p>;
  }
  const { document, text, part } = selection.value;
  if (!document) {
    return (
      <p class="aside hint">
        No document of this set is about <code>{part}</code>.
      </p>
    );
  }
  const check = (): void => {
    openText(text, document.source.path.includes("urn:") ? (document.model ?? "") : "");
    assign({ view: "check" });
  };
  return (
    <section class="card selected" aria-label="Chosen document">
      <div class="toolbar">
        <div class="gap">
          <h3>{modelLabel(document.model)}</h3>
          <p>
            {document.source.name}:{document.source.line}
          </p>
        </div>
        <button type="button" onClick={check}>
          Open in Check
        </button>
      </div>
      <Code text={text} label="Chosen document" />
    </section>
  );
}

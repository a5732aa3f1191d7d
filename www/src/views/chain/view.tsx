import { Code } from "../../components/code.js";
import { count, download, OpenButton } from "../../components/controls.js";
import { Finding } from "../../components/finding.js";
import { usePaged } from "../../components/paged.js";
import { tally, Verdict } from "../../components/verdict.js";
import type { LoadedChain } from "../../engine/chain.js";
import { ask, withProgress } from "../../engine/client.js";
import { chainFiles } from "../../examples.js";
import { modelLabel } from "../../state/catalogue.js";
import { chain, loadChain, loading, select, selection } from "../../state/chain.js";
import { assign } from "../../state/draft.js";
import { openText } from "../../state/open.js";
import { Documents } from "./documents.js";
import { Drawing } from "./drawing.js";

const EXPORTS = [
  ["json", "JSON", "chain.json"],
  ["dot", "DOT", "chain.dot"],
  ["mermaid", "Mermaid", "chain.mmd"],
] as const;

export function ChainView() {
  const loaded = chain.value;
  if (!loaded) {
    return <Invitation />;
  }
  return (
    <div class="split">
      <section class="pane chain" aria-label="Supply chain">
        <div class="toolbar">
          <OpenButton label="Open…" onFiles={loadChain} />
          <span class="gap" />
          {EXPORTS.map(([format, label, name]) => (
            <button
              key={format}
              type="button"
              class="quiet"
              aria-label={`Download ${label}`}
              onClick={async () =>
                download(name, await withProgress("Exporting", ask("exportChain", format)))
              }
            >
              ↓ {label}
            </button>
          ))}
        </div>
        <Drawing chain={loaded} />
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
      <h2>See a supply chain</h2>
      <p>
        Drop payloads, twins and notifications here: many files, NDJSON, or a Tractus-X test data
        set. They are checked against one another and drawn. They are not saved.
      </p>
      {all === undefined ? (
        <div class="row">
          <OpenButton label="Open files…" onFiles={loadChain} />
          <button type="button" class="primary" onClick={() => loadChain(chainFiles())}>
            Load an example chain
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
  chain: LoadedChain;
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

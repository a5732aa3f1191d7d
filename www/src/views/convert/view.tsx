import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { CopyButton, count, download, sentence } from "../../components/controls.js";
import { Verdict } from "../../components/verdict.js";
import { ask } from "../../engine/client.js";
import type { Converted } from "../../engine/convert.js";
import { LEGACY } from "../../examples.js";
import { modelLabel } from "../../state/catalogue.js";
import { assign, draft } from "../../state/draft.js";
import { follow, type Outcome } from "../../state/follow.js";
import { notifyError } from "../../state/notice.js";
import { openText } from "../../state/open.js";
import { ChangeLog } from "./change-log.js";
import { MissingValues } from "./missing.js";
import { isAskedOnce, Options, settings } from "./options.js";

export function ConvertView() {
  const outcome = useSignal<Outcome<Converted>>();
  useEffect(
    () =>
      follow("Converting", outcome, () => {
        const [text, options] = [draft.text.value, settings()];
        return () => ask("convert", text, options);
      }),
    [outcome],
  );
  const result = outcome.value?.value;
  const missing = result?.missing ?? [];
  const takeOver = (text: string): void => {
    openText(text);
    assign({ view: "check" });
  };
  return (
    <div class="split">
      <section class="pane" aria-label="Before and after">
        <div class="toolbar">
          <button type="button" onClick={() => openText(LEGACY)}>
            Example
          </button>
          <span class="gap" />
          {result?.to && (
            <>
              <button type="button" class="quiet" onClick={() => takeOver(result.text)}>
                Check it
              </button>
              <CopyButton text={result.text} what="the result" />
              <button
                type="button"
                onClick={() =>
                  download(result.ok ? "converted.json" : "incomplete.json", result.text)
                }
              >
                Download
              </button>
            </>
          )}
        </div>
        <div class="diff-titles">
          <h2>
            Before
            {result?.from && result.documents === 1 && <small>{modelLabel(result.from)}</small>}
          </h2>
          <h2>
            After{result?.to && result.documents === 1 && <small>{modelLabel(result.to)}</small>}
          </h2>
        </div>
        <Diff before={result?.before ?? ""} after={result?.after ?? ""} />
      </section>
      <section class="pane side" aria-label="Change log">
        <div class="summary">
          <Summary outcome={outcome.value} />
          <MissingValues missing={missing.filter((entry) => !isAskedOnce(entry))} />
          <Options missing={missing} />
        </div>
        {result && <ChangeLog changes={result.changes} total={result.changeCount} />}
      </section>
    </div>
  );
}

function Summary({ outcome }: { outcome?: Outcome<Converted> }) {
  if (!outcome?.value) {
    return (
      <Verdict
        tone={outcome ? "error" : "idle"}
        title={outcome ? "Not converted" : "Converting"}
        detail={sentence(outcome?.error ?? "")}
      />
    );
  }
  const { ok, to, documents, changes, changeCount, missing } = outcome.value;
  if (!ok) {
    const detail =
      to === null
        ? "The input cannot be converted."
        : `${count(missing.length, "value")} that only you can know`;
    return (
      <Verdict tone="error" title={to === null ? "Not converted" : "Incomplete"} detail={detail} />
    );
  }
  const needsALook = changes.some(({ kind }) => kind === "assumed" || kind === "dropped");
  const detail = `${documents === 1 ? modelLabel(to) : count(documents, "document")} · ${count(changeCount, "change")}`;
  return (
    <Verdict
      tone={needsALook ? "warning" : "good"}
      title={changeCount === 0 ? "Nothing to change" : "Converted"}
      detail={detail}
    />
  );
}

function Diff({ before, after }: { before: string; after: string }) {
  const parent = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const shown = import("../../editor/diff.js").then(
      ({ showDiff }) => parent.current && showDiff(parent.current, before, after),
    );
    shown.catch(notifyError);
    return () => void shown.then((remove) => remove?.());
  }, [before, after]);
  return <div class="code diff" ref={parent} />;
}

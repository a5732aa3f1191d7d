import type { Diagnostic } from "twinlint";
import { count, Switch, sentence } from "../../components/controls.js";
import { ConvertButton } from "../../components/convert-button.js";
import { Finding } from "../../components/finding.js";
import { ModelSelect } from "../../components/model-select.js";
import { usePaged } from "../../components/paged.js";
import { tally, Verdict } from "../../components/verdict.js";
import { jumpTo } from "../../editor/editor.js";
import { loadFailure } from "../../engine/client.js";
import { modelLabel } from "../../state/catalogue.js";
import { applyFix, checked, fixAll } from "../../state/check.js";
import { assign, draft } from "../../state/draft.js";
import { notifyError } from "../../state/notice.js";

export function Results() {
  const result = checked.value?.value;
  const findings = result?.text.trim() ? result.findings : [];
  const [shown, more] = usePaged(findings, 50);
  return (
    <section class="pane side" aria-label="Findings">
      <div class="summary">
        <Summary />
        <ModelChoice />
        <Actions findings={findings} />
      </div>
      <ol class="findings">
        {shown.map((finding, at) => (
          <Finding
            key={at}
            finding={finding}
            place={finding.span ? `Line ${finding.span.line}` : ""}
            onSelect={() => finding.span && jumpTo(finding.span)}
          >
            {finding.within && (
              <p class="source">
                In <code>{finding.within}</code>
              </p>
            )}
            {finding.fix && (
              <button type="button" class="fix" onClick={() => applyFix(finding)}>
                {sentence(finding.fix.title)}
              </button>
            )}
          </Finding>
        ))}
      </ol>
      {more}
    </section>
  );
}

function Summary() {
  const { value: result, error } = checked.value ?? {};
  if (!result || loadFailure.value) {
    const problem = error ?? (loadFailure.value && "the checker did not load");
    return problem ? (
      <Verdict tone="error" title="Not checked" detail={sentence(problem)} />
    ) : (
      <Verdict tone="idle" title="Loading" detail="The checker is on its way." />
    );
  }
  const { documents, invalid, findings, truncated, model, isOutdated, text } = result;
  if (documents === 0 || text.trim() === "") {
    return (
      <Verdict
        tone="idle"
        title="Nothing to check"
        detail={
          text.trim()
            ? "This holds no Industry Core document."
            : "Paste a document, drop a file, or load an example."
        }
      />
    );
  }
  const subject =
    documents > 1 ? count(documents, "document") : model === null ? "No model" : modelLabel(model);
  const failed = documents > 1 ? `${invalid.toLocaleString("en")} invalid` : "Invalid";
  const title = invalid > 0 ? failed : isOutdated ? "Valid, but outdated" : "Valid";
  const tone = invalid > 0 ? "error" : findings.length > 0 ? "warning" : "good";
  return (
    <Verdict tone={tone} title={title} detail={`${subject} · ${tally(findings, truncated)}`}>
      {isOutdated && <ConvertButton />}
    </Verdict>
  );
}

function ModelChoice() {
  const { model = null, candidates = [], documents = 1 } = checked.value?.value ?? {};
  if (draft.schema.value) {
    return (
      <div class="row">
        <p class="gap">
          Checked against <code>{draft.schemaName.value}</code>
        </p>
        <button type="button" onClick={() => assign({ schema: "", schemaName: "" })}>
          Remove schema
        </button>
      </div>
    );
  }
  const isDetected = draft.model.value === "" && model !== null && documents === 1;
  return (
    <>
      <div class="row ends">
        <ModelSelect label="Model" value={draft.model}>
          <option value="">{isDetected ? `Detected: ${modelLabel(model)}` : "Detect"}</option>
        </ModelSelect>
        <Switch label="Strict" value={draft.strict} />
      </div>
      {candidates.length > 0 && (
        <div class="row">
          <span>Which is it?</span>
          {[model ?? "", ...candidates].map((id) => (
            <button key={id} type="button" onClick={() => assign({ model: id })}>
              {modelLabel(id)}
            </button>
          ))}
        </div>
      )}
    </>
  );
}

function Actions({ findings }: { findings: Diagnostic[] }) {
  const fixes = draft.schema.value ? [] : findings.flatMap(({ fix }) => fix ?? []);
  const safe = fixes.filter((fix) => fix.safe).length;
  return (
    <div class="row">
      {safe > 0 && (
        <button type="button" class="primary" onClick={() => fixAll(false).catch(notifyError)}>
          Fix all safe ({safe})
        </button>
      )}
      {fixes.length > safe && (
        <button type="button" onClick={() => fixAll(true).catch(notifyError)}>
          Fix all, with assumptions ({fixes.length})
        </button>
      )}
    </div>
  );
}

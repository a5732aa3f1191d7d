import { Code } from "../../components/code.js";
import { ask } from "../../engine/client.js";
import { modelLabel } from "../../state/catalogue.js";
import { assign, draft } from "../../state/draft.js";
import { openText } from "../../state/open.js";
import type { Selection } from "../../state/selection.js";
import { placeOf } from "../../state/sheets.js";

export function Selected({ selection: { document, text, mark, part } }: { selection: Selection }) {
  if (!document) {
    return (
      <p class="aside hint">
        No document of this set is about <code>{part}</code>.
      </p>
    );
  }
  // The set may know the model from a twin or a label, which the document alone would not show.
  const check = async (): Promise<void> => {
    const alone = await ask("check", text, { strict: false, release: draft.release.value });
    const isPlain = alone.model === document.model && alone.candidates.length === 0;
    openText(text, isPlain ? "" : (document.model ?? ""));
    assign({ view: "check" });
  };
  return (
    <section class="card selected" aria-label="Chosen document">
      <div class="toolbar">
        <div class="gap">
          <h3>{modelLabel(document.model)}</h3>
          <p>{placeOf(document.source)}</p>
        </div>
        <button type="button" onClick={check}>
          Open in Check
        </button>
      </div>
      <Code text={text} label="Chosen document" mark={mark} />
    </section>
  );
}

import { undo } from "@codemirror/commands";
import { useLayoutEffect, useRef } from "preact/hooks";
import { download } from "../../components/controls.js";
import { OpenButton } from "../../components/open-button.js";
import { canUndo, editor } from "../../editor/editor.js";
import { ask } from "../../engine/client.js";
import { LEGACY, WELCOME } from "../../examples.js";
import { modelLabel, models } from "../../state/catalogue.js";
import { assign, draft } from "../../state/draft.js";
import { openFiles, openText } from "../../state/open.js";
import { Results } from "./results.js";

const STORIES: Record<string, string> = {
  "A serial part with mistakes": WELCOME,
  "A bill of material from 2022": LEGACY,
};

async function openExample(name: string): Promise<void> {
  openText(
    STORIES[name] ??
      `${JSON.stringify(await ask("example", name, draft.release.value), null, 2)}\n`,
  );
  assign({ schema: "", schemaName: "" });
}

export function CheckView() {
  const slot = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => slot.current?.append(editor.dom), []);
  const choose = (select: HTMLSelectElement): void => {
    void openExample(select.value);
    select.value = "";
  };
  return (
    <div class="split">
      <section class="pane" aria-label="Editor">
        <div class="toolbar">
          <select
            aria-label="Load an example"
            class="menu"
            onChange={(event) => choose(event.currentTarget)}
          >
            <option value="">Examples</option>
            {Object.keys(STORIES).map((name) => (
              <option key={name}>{name}</option>
            ))}
            <optgroup label="One of each kind">
              {models.value
                .filter((model) => model.default)
                .map(({ name }) => (
                  <option key={name} value={name}>
                    {modelLabel(name)}
                  </option>
                ))}
            </optgroup>
          </select>
          <OpenButton label="Open…" onFiles={openFiles} />
          <span class="gap" />
          <button
            type="button"
            class="quiet"
            aria-disabled={!canUndo.value}
            onClick={() => undo(editor)}
          >
            Undo
          </button>
          <button
            type="button"
            class="quiet"
            onClick={() => download("payload.json", editor.state.doc.toString())}
          >
            Download
          </button>
        </div>
        <div class="code editor" ref={slot} />
      </section>
      <Results />
    </div>
  );
}

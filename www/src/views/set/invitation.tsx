import { download } from "../../components/controls.js";
import { OpenButton } from "../../components/open-button.js";
import { ask, withProgress } from "../../engine/client.js";
import { exampleFiles } from "../../examples.js";
import { notifyError } from "../../state/notice.js";
import { loadSet } from "../../state/set-files.js";

function saveTemplate(): void {
  withProgress("Writing", ask("template")).then(
    (book) => download("parts.xlsx", book),
    notifyError,
  );
}

export function Invitation() {
  return (
    <div class="invitation">
      <h2>Audit or complete a data set</h2>
      <p>
        Drop payloads, twins, assets, policies or a parts list from a spreadsheet here, as files, a
        folder or a ZIP. They are checked against the standards and one another, and old or partial
        data becomes a whole set. Nothing is saved.
      </p>
      <div class="row">
        <OpenButton label="Open files…" onFiles={loadSet} isPrimary />
        <OpenButton label="Open a folder…" onFiles={loadSet} isFolder />
      </div>
      <textarea
        rows={2}
        aria-label="Paste cells"
        placeholder="Or paste cells here, with their header"
      />
      <div class="row examples">
        <button type="button" class="link" onClick={() => loadSet(exampleFiles("chain"))}>
          Load an example set
        </button>
        <button
          type="button"
          class="link"
          onClick={() => loadSet(exampleFiles("provision"), "provision")}
        >
          Provision old data
        </button>
        <button type="button" class="link" onClick={() => loadSet(exampleFiles("sheets"))}>
          Import example sheets
        </button>
        <button type="button" class="link" onClick={saveTemplate}>
          Download an empty workbook
        </button>
      </div>
    </div>
  );
}

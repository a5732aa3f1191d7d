import { OpenButton } from "../../components/open-button.js";
import { exampleFiles } from "../../examples.js";
import { loadSet } from "../../state/set-files.js";

export function Invitation() {
  return (
    <div class="invitation">
      <h2>Audit or complete a data set</h2>
      <p>
        Drop payloads, twins, pushes, assets and policies here, as files, a folder or a ZIP. They
        are checked against the standards and one another, and old or partial data becomes a whole
        set. Nothing is saved.
      </p>
      <div class="row">
        <OpenButton label="Open files…" onFiles={loadSet} isPrimary />
        <OpenButton label="Open a folder…" onFiles={loadSet} isFolder />
      </div>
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
      </div>
    </div>
  );
}

import { OpenButton } from "../../components/open-button.js";
import { exampleSet } from "../../examples.js";
import { loadSet } from "../../state/set.js";

export function Invitation() {
  return (
    <div class="invitation">
      <h2>Audit a whole data set</h2>
      <p>
        Drop payloads, twins, pushes, assets and policies here, as files or a folder. They are
        checked against the standards and one another. They are not saved.
      </p>
      <div class="row">
        <OpenButton label="Open files…" onFiles={loadSet} />
        <OpenButton label="Open a folder…" onFiles={loadSet} isFolder />
        <button type="button" class="primary" onClick={() => loadSet(exampleSet())}>
          Load an example set
        </button>
      </div>
    </div>
  );
}

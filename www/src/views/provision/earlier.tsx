import { count } from "../../components/controls.js";
import { OpenButton } from "../../components/open-button.js";
import { earlier } from "../../state/set.js";
import { openEarlier } from "../../state/set-files.js";

export function Earlier() {
  return earlier.value.length > 0 ? (
    <div class="row earlier">
      <p class="gap aside">
        Every ID of the earlier result is kept ({count(earlier.value.length, "file")}).
      </p>
      <button type="button" onClick={() => openEarlier([])}>
        Forget it
      </button>
    </div>
  ) : (
    <div class="row earlier">
      <p class="gap aside">
        Keep the ZIP. Open it here the next time, and every ID stays the same.
      </p>
      <OpenButton label="Open an earlier ZIP…" onFiles={openEarlier} />
    </div>
  );
}

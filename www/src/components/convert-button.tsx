import { assign } from "../state/draft.js";

export function ConvertButton() {
  return (
    <button type="button" class="primary" onClick={() => assign({ view: "convert" })}>
      Convert it
    </button>
  );
}

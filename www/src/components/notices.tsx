import { loadFailure, slowWork } from "../engine/client.js";
import { notice } from "../state/notice.js";
import { CopyButton } from "./controls.js";
import { EncodingSelect } from "./encoding-select.js";

export function Notices() {
  const [shown, work] = [notice.value, slowWork.value[0]];
  return (
    <div class="notices" aria-live="polite">
      {loadFailure.value && (
        <p class="notice error" role="alert">
          The checker failed to load, so nothing can be checked: {loadFailure.value}. Reload the
          page to try again.
        </p>
      )}
      {shown && (
        <div class={`notice ${shown.tone}`} role={shown.tone === "error" ? "alert" : undefined}>
          <span>{shown.text}</span>
          {shown.reopen && <EncodingSelect key={shown.text} onChange={shown.reopen} />}
          {shown.link && (
            <input
              readOnly
              aria-label="Share link"
              value={shown.link}
              onFocus={(event) => event.currentTarget.select()}
            />
          )}
          {shown.link && <CopyButton text={shown.link} what="link" />}
          <button
            type="button"
            class="quiet"
            onClick={() => {
              notice.value = undefined;
            }}
          >
            Dismiss
          </button>
        </div>
      )}
      {work && !loadFailure.value && (
        <label class="working">
          {work.label}… <progress />
        </label>
      )}
    </div>
  );
}

import { type Signal, useSignal } from "@preact/signals";
import { notify } from "../state/notice.js";

export function CopyButton({ text, what }: { text: string; what: string }) {
  const isCopied = useSignal(false);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      isCopied.value = true;
      setTimeout(() => {
        isCopied.value = false;
      }, 1500);
    } catch {
      notify("error", "The browser did not allow copying. Select the text, and copy it by hand.");
    }
  };
  return (
    <button type="button" aria-label={`Copy ${what}`} onClick={copy}>
      {isCopied.value ? "Copied" : "Copy"}
    </button>
  );
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function TextField({
  label,
  value,
  hint,
}: {
  label: string;
  value: Signal<string>;
  hint?: string;
}) {
  return (
    <label class="field">
      {label}
      <input
        value={value.value}
        placeholder={hint}
        spellcheck={false}
        autocomplete="off"
        onInput={(event) => {
          value.value = event.currentTarget.value;
        }}
      />
    </label>
  );
}

/** `choices` has labels by value. */
export function Choice({
  label,
  value,
  choices,
}: {
  label: string;
  value: Signal<string>;
  choices: Record<string, string>;
}) {
  return (
    <label class="field">
      {label}
      <select
        value={value.value}
        onChange={(event) => {
          value.value = event.currentTarget.value;
        }}
      >
        {Object.entries(choices).map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Switch({ label, value }: { label: string; value: Signal<boolean> }) {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={value.value}
        onChange={(event) => {
          value.value = event.currentTarget.checked;
        }}
      />
      {label}
    </label>
  );
}

/** `1 error`, `2 errors`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** The core's messages start in lower case, to follow a label. */
export function sentence(text: string): string {
  return /^[a-z]+[ ,:]/.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

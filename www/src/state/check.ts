import { signal } from "@preact/signals";
import type { Diagnostic } from "twinlint";
import { applyEdits, isShowing, replaceText } from "../editor/editor.js";
import { underline } from "../editor/findings.js";
import { helpSchema } from "../editor/schema.js";
import type { Checked, CheckSettings } from "../engine/check.js";
import { ask, firstVerdict, withProgress } from "../engine/client.js";
import { draft } from "./draft.js";
import { follow, type Outcome } from "./follow.js";
import { notify } from "./notice.js";

/** With the text that it is about, since the editor may have moved on. */
export const checked = signal<Outcome<Checked & { text: string }>>();

function currentSettings(): CheckSettings {
  return {
    model: draft.model.value || undefined,
    strict: draft.strict.value,
    release: draft.release.value,
    schema: draft.schema.value || undefined,
  };
}

/** Shows a verdict before the engine is there, if the page opens on one that can be had so. */
export async function checkEarly(): Promise<void> {
  const text = draft.text.value;
  const result = draft.view.value === "check" && (await firstVerdict(text, currentSettings()));
  if (result && isShowing(text)) {
    underline(result.findings, applyFix);
    checked.value = { value: { ...result, text } };
  }
}

export function keepChecking(): void {
  // The model of `helpSchema`. A dropped schema gives no help.
  let helpModel: string | undefined;
  follow("Checking", checked, () => {
    const [text, settings] = [draft.text.value, currentSettings()];
    return async () => {
      const result = await ask("check", text, settings);
      if (isShowing(text)) {
        underline(text.trim() === "" ? [] : result.findings, applyFix);
      }
      // Half-typed text has no model, and that is when completion is wanted most.
      const model =
        settings.schema === undefined ? (result.model ?? settings.model ?? null) : undefined;
      if (model !== null && model !== helpModel) {
        helpSchema.value = model === undefined ? {} : await ask("jsonSchema", model);
        helpModel = model;
      }
      return { ...result, text };
    };
  });
}

export function applyFix({ fix }: Diagnostic): void {
  if (fix && isShowing(checked.value?.value?.text)) {
    applyEdits(fix.edits);
  }
}

export async function fixAll(unsafe: boolean): Promise<void> {
  const before = draft.text.value;
  const { text } = await withProgress(
    "Fixing",
    ask("fix", before, {
      model: draft.model.value || undefined,
      release: draft.release.value,
      unsafe,
    }),
  );
  if (isShowing(before)) {
    replaceText(text);
  } else {
    notify("info", "The text has changed meanwhile, so nothing was fixed.");
  }
}

import { effect, signal } from "@preact/signals";
import type { ModelInfo } from "twinlint";
import { ask } from "../engine/client.js";
import { draft } from "./draft.js";

export const models = signal<ModelInfo[]>([]);

effect(() => {
  void ask("models", draft.release.value).then((all) => {
    models.value = all;
  });
});

/** `SerialPart 3.0.0` for its URN or its short name. */
export function modelLabel(id: string | null): string {
  const label = id?.replace(/^urn:.*:([\d.]+)#(\w+)$/, "$2 $1").replace("@", " ") ?? "Unknown";
  return id?.includes("industry_core.")
    ? `${label.replace("industry_core.", "")} (industry_core)`
    : label;
}

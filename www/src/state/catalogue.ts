import { signal } from "@preact/signals";
import type { ModelInfo } from "twinlint";
import { ask } from "../engine/client.js";

export const models = signal<ModelInfo[]>([]);

void ask("models").then((all) => {
  models.value = all;
});

/** `SerialPart 3.0.0` for its URN or its short name. */
export function modelLabel(id: string | null): string {
  return id?.replace(/^urn:.*:([\d.]+)#(\w+)$/, "$2 $1").replace("@", " ") ?? "Unknown";
}

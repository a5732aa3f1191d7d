import { signal } from "@preact/signals";
import type { AuditClause, ChainDocument, Finding } from "twinlint";
import { ask, withProgress } from "../engine/client.js";
import type { Range } from "../engine/place.js";
import { notifyError } from "./notice.js";
import { audited } from "./set.js";

interface Choice {
  part?: string;
  document?: ChainDocument;
  finding?: Finding;
}

export interface Selection extends Choice {
  text: string;
  /** The finding's place in the text. */
  mark?: Range;
  up: Set<string>;
  down: Set<string>;
}

export const selection = signal<Selection>();

/** Only its findings are listed. */
export const chosenClause = signal<AuditClause>();

audited.subscribe(() => {
  [selection.value, chosenClause.value] = [undefined, undefined];
});

let latest: Choice | undefined;

export async function select(choice: Choice): Promise<void> {
  const { part, document, finding } = choice;
  latest = choice;
  try {
    const way = part ? await withProgress("Walking", ask("wayThrough", part)) : undefined;
    const shown = document
      ? await ask("documentText", document, finding?.span).catch((error: Error) => ({
          text: error.message,
        }))
      : { text: "" };
    if (latest === choice) {
      selection.value = { ...choice, ...shown, up: new Set(way?.up), down: new Set(way?.down) };
    }
  } catch (error) {
    notifyError(error);
  }
}

export function selectPart(part: string): Promise<void> {
  const { graph, documents = [] } = audited.value?.value ?? {};
  const best = graph?.parts.find(({ id }) => id === part)?.document;
  const document =
    best === undefined ? documents.find((one) => one.part === part) : documents[best];
  return select({ part, document });
}

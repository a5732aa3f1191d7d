import { effect } from "@preact/signals";
import { del, get, set } from "idb-keyval";
import { replaceText, startWith } from "../editor/editor.js";
import { WELCOME } from "../examples.js";
import { assign, draft, snapshot } from "./draft.js";
import { notify } from "./notice.js";
import { fromFragment, isShareLink } from "./share.js";
import { DEFAULTS, parseStored, type Stored } from "./stored.js";

const DRAFT_KEY = "twinlint.draft";

/** The text of a link or of a draft that could not be read. Only an edit replaces the draft. */
let borrowed: string | undefined;

/** Opens the saved draft or the welcome example, then a shared link, and saves from then on. */
export async function restore(): Promise<void> {
  const saved = await savedDraft();
  assign(saved ?? { text: WELCOME });
  startWith(draft.text.value);
  borrowed = saved ? undefined : draft.text.value;
  await openLink();
  addEventListener("hashchange", openLink);
  effect(save);
}

async function savedDraft(): Promise<Stored | undefined> {
  try {
    const found: unknown = await get(DRAFT_KEY);
    return found === undefined ? undefined : parseStored(found);
  } catch (error) {
    notify("error", `The saved draft cannot be opened: ${(error as Error).message}.`);
    return undefined;
  }
}

async function openLink(): Promise<void> {
  if (!isShareLink(location.hash)) {
    return;
  }
  try {
    const shared = await fromFragment(location.hash);
    borrowed = shared.text.replace(/\r\n?/g, "\n");
    replaceText(shared.text);
    assign({ ...shared, text: borrowed });
    notify(
      "info",
      "This payload came with the link. Your own draft is kept until you edit this one.",
    );
  } catch (error) {
    notify("error", `This link cannot be opened: ${(error as Error).message}.`);
  }
}

function save(): void {
  const stored = snapshot();
  if (stored.text === borrowed) {
    return;
  }
  borrowed = undefined;
  leaveLink();
  set(DRAFT_KEY, stored).catch(() =>
    notify("error", "This browser cannot save the draft, so a reload will lose it."),
  );
}

export async function clearDraft(): Promise<void> {
  borrowed = "";
  replaceText("");
  assign(DEFAULTS);
  leaveLink();
  await del(DRAFT_KEY);
  notify("info", "The draft is deleted from this browser.");
}

/** A reload must now show the draft, and not the link again. */
function leaveLink(): void {
  if (isShareLink(location.hash)) {
    history.replaceState(null, "", location.pathname + location.search);
  }
}

import { replaceText } from "../editor/editor.js";
import { ask, withProgress } from "../engine/client.js";
import { assign, draft } from "./draft.js";
import { isArchive, isFromFolder } from "./folders.js";
import { notice, notify } from "./notice.js";
import { loadSet } from "./set-files.js";

/** Puts another document into the editor, and forgets what was about the last one. */
export function openText(text: string, model = ""): void {
  notice.value = undefined;
  replaceText(text);
  assign({ model, to: "", values: {} });
}

/** One file goes to the editor, and a JSON Schema stands in for the model. The rest is a data set. */
export async function openFiles(files: File[], encoding?: string): Promise<void> {
  if (
    files.length > 2 ||
    files.some(isFromFolder) ||
    files.some(isArchive) ||
    draft.view.value === "chain"
  ) {
    return loadSet(files);
  }
  try {
    if (await ask("hasSheet", files)) {
      return loadSet(files);
    }
    const read = async (file: File) => ({
      name: file.name,
      ...(await ask("readFile", file, encoding)),
    });
    const opened = await withProgress("Reading", Promise.all(files.map(read)));
    const reopen = (chosen: string): void => void openFiles(files, chosen || undefined);
    const refused = opened.find(({ needsEncoding }) => needsEncoding);
    if (refused) {
      const text = `${refused.name} cannot be opened: ${refused.warning}.`;
      notice.value = { tone: "error", text, reopen };
      return;
    }
    if (opened.length === 2 && opened[0]?.isSchema === opened[1]?.isSchema) {
      return loadSet(files);
    }
    for (const { name, text, isSchema, warning } of opened) {
      if (isSchema) {
        assign({ schema: text, schemaName: name, view: "check" });
      } else {
        openText(text);
        assign(draft.view.value === "reference" ? { view: "check" } : {});
      }
      if (warning) {
        notice.value = { tone: "info", text: `${name}: ${warning}.`, reopen };
      }
    }
  } catch (error) {
    notify(
      "error",
      `${files.map(({ name }) => name).join(" and ")} cannot be opened: ${(error as Error).message}.`,
    );
  }
}

import { download } from "../../components/controls.js";
import { ask, withProgress } from "../../engine/client.js";
import type { exportSet } from "../../engine/set.js";
import { notifyError } from "../../state/notice.js";

export function save(format: Parameters<typeof exportSet>[0], name: string): void {
  withProgress("Exporting", ask("exportSet", format)).then(
    (text) => download(name, text),
    notifyError,
  );
}

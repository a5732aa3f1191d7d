import type { Change } from "twinlint";
import { ChangeItem } from "../../components/change.js";
import { sentence } from "../../components/controls.js";

export function ChangeLog({ changes, total }: { changes: Change[]; total: number }) {
  return (
    <>
      <ol class="findings">
        {changes.map((change, at) => (
          <ChangeItem key={at} change={change} note={sentence(change.reason)} />
        ))}
      </ol>
      {total > changes.length && (
        <p class="more">
          The first {changes.length} changes are shown. The command line lists all, with --report.
        </p>
      )}
    </>
  );
}

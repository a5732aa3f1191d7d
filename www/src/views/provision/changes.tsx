import { useState } from "preact/hooks";
import type { ChangeCount, ProvisionChange, ProvisionNote } from "twinlint";
import { ChangeBadge, ChangeItem } from "../../components/change.js";
import { sentence } from "../../components/controls.js";
import { usePaged } from "../../components/paged.js";
import type { Provided } from "../../engine/provision.js";

export function Changes({ result: { notes, changeCounts, changes, paths } }: { result: Provided }) {
  return (
    <div class="summary">
      {notes.length > 0 && <h3>Good to know</h3>}
      {notes.map((note) => (
        <Note key={note.id} note={note} />
      ))}
      <h3>{changeCounts.length > 0 ? "Changes" : "No value changes"}</h3>
      {changeCounts.map((group) => (
        <Group key={group.kind + group.reason} group={group} changes={changes} />
      ))}
      {paths.length > 0 && <h3>In the ZIP</h3>}
      <ul>
        {paths.map((path) => (
          <li key={path}>
            <code>{path}</code>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Note({ note: { message, examples } }: { note: ProvisionNote }) {
  const [shown, more] = usePaged(examples, 20);
  return (
    <details class="group">
      <summary>{sentence(message)}</summary>
      <ul>
        {shown.map((example, at) => (
          <li key={at}>
            <code>{example}</code>
          </li>
        ))}
      </ul>
      {more}
    </details>
  );
}

function Group({ group, changes }: { group: ChangeCount; changes: ProvisionChange[] }) {
  const [isOpen, setOpen] = useState(false);
  const isOwn = ({ kind, reason }: ProvisionChange) =>
    kind === group.kind && reason === group.reason;
  const [shown, more] = usePaged(isOpen ? changes.filter(isOwn) : [], 20);
  return (
    <details class="group" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChangeBadge kind={group.kind} /> {sentence(group.reason)}{" "}
        <span class="aside">× {group.count.toLocaleString("en")}</span>
      </summary>
      <ol>
        {shown.map((change, at) => (
          <ChangeItem key={at} change={change} note={change.source} />
        ))}
      </ol>
      {more}
    </details>
  );
}

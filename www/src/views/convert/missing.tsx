import type { Missing } from "twinlint";
import { sentence } from "../../components/controls.js";
import { usePaged } from "../../components/paged.js";
import { draft } from "../../state/draft.js";

/** A field for each missing value. One that is filled in stays, to be corrected. */
export function MissingValues({ missing }: { missing: Missing[] }) {
  const typed = draft.values.value;
  const paths = new Set(
    [...Object.keys(typed), ...missing.map(({ path }) => path)].filter(Boolean),
  );
  const [shown, more] = usePaged(
    [...paths].sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
    20,
  );
  return (
    <>
      {missing
        .filter(({ path }) => path === "")
        .slice(0, 20)
        .map(({ message }) => (
          <p key={message} class="problem">
            {sentence(message)}
          </p>
        ))}
      {shown.map((path) => {
        const message = missing.find((entry) => entry.path === path)?.message;
        return (
          <label key={path} class="field missing">
            <code>{path}</code>
            <input
              value={typed[path] ?? ""}
              aria-invalid={message !== undefined}
              spellcheck={false}
              autocomplete="off"
              onInput={(event) => {
                draft.values.value = { ...typed, [path]: event.currentTarget.value };
              }}
            />
            <span>{message && sentence(message)}</span>
          </label>
        );
      })}
      {more}
    </>
  );
}

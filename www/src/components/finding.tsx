import type { ComponentChildren } from "preact";
import type { Diagnostic } from "twinlint";
import { sentence } from "./controls.js";

interface Props {
  finding: Pick<Diagnostic, "severity" | "message" | "help" | "reference"> & { rule?: string };
  place: string;
  onSelect(): void;
  children?: ComponentChildren;
}

export function Finding({ finding, place, onSelect, children }: Props) {
  const { severity, message, help, rule, reference } = finding;
  return (
    <li class={`finding ${severity}`}>
      <button type="button" class="jump" onClick={onSelect}>
        <span class={`badge ${severity}`}>{severity}</span>
        <span class="place">{place}</span>
        <span class="message">{sentence(message)}</span>
      </button>
      {help && <p>{sentence(help)}</p>}
      {children}
      {rule && (
        <p class="source">
          <code>{rule}</code>
          {reference && ` · ${reference}`}
        </p>
      )}
    </li>
  );
}

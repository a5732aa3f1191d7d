import type { Built } from "../engine/built.js";
import { Code } from "./code.js";
import { CopyButton, sentence } from "./controls.js";

export function BuiltCard({
  title,
  about,
  built,
  isLine,
}: {
  title: string;
  about: string;
  built: Built;
  isLine?: boolean;
}) {
  return (
    <section class="card" aria-label={title}>
      <div class="toolbar">
        <div class="gap">
          <h3>{title}</h3>
          <p>{about}</p>
        </div>
        {built.text !== undefined && <CopyButton text={built.text} what={title} />}
      </div>
      {built.text === undefined ? (
        <p class="problem">{sentence(built.error)}</p>
      ) : isLine ? (
        <code class="line">{built.text}</code>
      ) : (
        <Code text={built.text} label={title} />
      )}
    </section>
  );
}

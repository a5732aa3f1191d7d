import { useEffect, useState } from "preact/hooks";
import type { ModelInfo } from "twinlint";
import { expectation, type Property, propertiesOf, type Schema } from "../../editor/schema.js";
import { ask } from "../../engine/client.js";
import { models } from "../../state/catalogue.js";
import type { Matches } from "./search.js";

type Row = Property & { depth: number };

/** AAS references nest the same few fields under many names. */
const DEEPEST = 4;

function rowsOf(schema: Schema, root: Schema, depth = 0): Row[] {
  const isRecursive = depth > 0 && (schema.items ?? schema.anyOf?.[0] ?? schema).$ref !== undefined;
  const own = isRecursive || depth > DEEPEST ? [] : propertiesOf(schema, root);
  return own.flatMap((property) => [
    { ...property, depth },
    ...rowsOf(property.schema, root, depth + 1),
  ]);
}

export function Models({ matches }: { matches: Matches }) {
  const all = models.value;
  const [fields, setFields] = useState(new Map<string, Row[]>());
  useEffect(() => {
    const load = ({ name }: ModelInfo) =>
      ask("jsonSchema", name).then((schema) => [name, rowsOf(schema, schema)] as const);
    void Promise.all(all.map(load)).then((entries) => setFields(new Map(entries)));
  }, [all]);
  const fits = ({ name, id, summary }: ModelInfo): boolean =>
    matches(name, id, summary, ...(fields.get(name) ?? []).map((row) => row.name));
  const families = [...new Set(all.filter(fits).map(({ family }) => family))];
  return (
    <section class="card entries" aria-label="Models">
      <h3>Models</h3>
      {families.map((name) => (
        <Family key={name} versions={all.filter(({ family }) => family === name)} fields={fields} />
      ))}
      {families.length === 0 && <p class="aside hint">No model matches.</p>}
    </section>
  );
}

function Family({ versions, fields }: { versions: ModelInfo[]; fields: Map<string, Row[]> }) {
  const [chosen, choose] = useState<string>();
  const model =
    versions.find((version) => (chosen ? version.name === chosen : version.default)) ??
    versions.at(-1);
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <strong>{model?.family}</strong>
        <span>{model?.summary}</span>
      </summary>
      {isOpen && model && (
        <div class="entry">
          <div class="row">
            {versions.length > 1 &&
              versions.map((version) => (
                <button
                  key={version.name}
                  type="button"
                  aria-pressed={version === model}
                  onClick={() => choose(version.name)}
                >
                  {version.version}
                  {version.id.includes(".industry_core.") && " industry_core"}
                  {version.mandatory && " · mandatory"}
                </button>
              ))}
          </div>
          <p class="aside">
            <code>{model.id}</code> · {model.reference}
          </p>
          <ul class="properties">
            {fields.get(model.name)?.map(({ name, schema, isRequired, depth }, at) => (
              <li key={at} style={{ marginLeft: `${depth}rem` }}>
                <code>{name}</code> {isRequired && <span class="badge plain">required</span>}
                <p>
                  {schema.description} <span class="aside">Takes {expectation(schema)}.</span>
                </p>
              </li>
            ))}
          </ul>
        </div>
      )}
    </details>
  );
}

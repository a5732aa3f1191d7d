import {
  type Change,
  type ConvertSettings,
  convertAll,
  createConverter,
  type Missing,
  prettyText,
} from "twinlint";

const MOST_LISTED = 300;

/** The conversions of all documents of a text, as one. */
export interface Converted {
  ok: boolean;
  documents: number;
  from: string | null;
  to: string | null;
  text: string;
  /** Both in one layout, so that only what has changed differs. */
  before: string;
  after: string;
  /** Assumptions and dropped values first. */
  changes: Change[];
  changeCount: number;
  missing: Missing[];
}

const ORDER: Change["kind"][] = ["assumed", "dropped", "rewritten", "moved", "renamed"];

export function convert(text: string, settings: ConvertSettings): Converted {
  let all = convertAll(text, settings);
  const isSingle = all.conversions.length === 1;
  if (!isSingle) {
    // A typed value belongs to one document, and must not fill the same gap in the others.
    const converter = createConverter({ ...settings, values: {} });
    converter.learn(text);
    all = converter.convertAll(text);
  }
  const [first] = all.conversions;
  const changes = ORDER.flatMap((kind) =>
    all.conversions.flatMap((one) => one.changes.filter((change) => change.kind === kind)),
  );
  const missing = all.conversions.flatMap(({ missing, record }) =>
    isSingle
      ? missing
      : missing.map(({ path, message, option }) => ({
          path: "",
          message: `Line ${record?.line} ${path}: ${message}`,
          option,
        })),
  );
  // A lone document is shown as far as it got.
  const output = isSingle && !all.ok ? (first?.text ?? "") : all.text;
  return {
    ok: all.ok,
    documents: all.conversions.length,
    from: first?.from ?? null,
    to: first?.to ?? null,
    text: output,
    before: prettyText(text),
    after: prettyText(output),
    changes: changes.slice(0, MOST_LISTED),
    changeCount: changes.length,
    missing: missing.slice(0, MOST_LISTED),
  };
}

import {
  type Diagnostic,
  decodeText,
  type FixOptions,
  fixAll,
  type Release,
  type Report,
  validate,
  validateAll,
} from "twinlint";
import type { CompiledSchema } from "twinlint/schemas";
import { inPageWords } from "./wording.js";

/** A page cannot show more, and handing them over would stall it. */
const MOST_FINDINGS = 1000;

const OUTDATED = ["model/outdated", "twin/outdated-form"];

export interface CheckSettings {
  model?: string;
  strict: boolean;
  release?: Release;
  schema?: string;
}

export interface Found extends Diagnostic {
  /** Where its document stands in an envelope. Else empty. */
  within: string;
}

/** The reports on all documents of a text, as one. */
export interface Checked {
  documents: number;
  invalid: number;
  /** Of the first document. */
  model: string | null;
  candidates: string[];
  /** Some document is in a form that Convert brings up to date. */
  isOutdated: boolean;
  findings: Found[];
  truncated: boolean;
}

let compiled: { text: string; strict: boolean; schema: CompiledSchema } | undefined;

export async function check(
  text: string,
  { model, strict, release, schema }: CheckSettings,
): Promise<Checked> {
  if (schema === undefined) {
    return merge(validateAll(text, { model, strict, release }));
  }
  if (compiled?.text !== schema || compiled.strict !== strict) {
    const { init, compileSchema } = await import("twinlint/schemas");
    await init();
    compiled = { text: schema, strict, schema: compileSchema(schema, { strict }) };
  }
  return merge(compiled.schema.validateAll(text));
}

export function merge(reports: Report[]): Checked {
  const findings = reports.flatMap(({ diagnostics, record }) => {
    // In a plain list, the line says as much.
    const within = record?.path.replace(/^\/\d+$/, "") ?? "";
    return diagnostics.map((finding) => ({ ...finding, within }));
  });
  const isError = (finding: Diagnostic): number => Number(finding.severity === "error");
  if (findings.length > MOST_FINDINGS) {
    findings.sort((a, b) => isError(b) - isError(a));
  }
  return {
    documents: reports.length,
    invalid: reports.filter((report) => !report.valid).length,
    model: reports[0]?.model ?? null,
    candidates: reports.length === 1 ? (reports[0]?.candidates ?? []) : [],
    isOutdated: findings.some(({ rule }) => OUTDATED.includes(rule)),
    findings: findings.slice(0, MOST_FINDINGS).map(inPageWords),
    truncated: findings.length > MOST_FINDINGS || reports.some((report) => report.truncated),
  };
}

export function fix(text: string, options: FixOptions): { text: string; fixes: number } {
  const fixed = fixAll(text, options);
  return { text: fixed.text, fixes: fixed.applied.length };
}

export interface OpenedFile {
  text: string;
  isSchema: boolean;
  /** There is no text yet, and the warning says why. */
  needsEncoding?: true;
  /** What the editor, which holds text and not bytes, could no longer tell. */
  warning?: string;
}

export async function readFile(file: Blob, encoding?: string): Promise<OpenedFile> {
  const bytes = await file.arrayBuffer();
  const { model, diagnostics } = validate(bytes, { encoding });
  const unknown = diagnostics.find(({ rule }) => rule === "json/unknown-encoding");
  if (unknown) {
    // What follows the last semicolon names the option, for which the page has a list.
    const warning = unknown.message.replace(/;[^;]*$/, "");
    return { text: "", isSchema: false, needsEncoding: true, warning };
  }
  const text = decodeText(bytes, { encoding });
  const isSchema = model === null && /"\$schema"\s*:\s*"https?:\/\/json-schema\.org\//.test(text);
  return {
    text,
    isSchema,
    warning: encoding
      ? `read as ${encoding}`
      : diagnostics.find(({ rule }) => rule === "json/encoding")?.message,
  };
}

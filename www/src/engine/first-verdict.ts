import { type Checked, type CheckSettings, merge } from "./check.js";

/**
 * The verdict on a lone payload from `twinlint/lite`, which loads much sooner than the full module.
 * Nothing for any other text, or if that entry does not load.
 */
export async function firstVerdict(
  text: string,
  { model, strict, release, schema }: CheckSettings,
): Promise<Checked | undefined> {
  try {
    if (schema !== undefined || !isLonePayload(JSON.parse(text))) {
      return undefined;
    }
    const { init, validate } = await import("twinlint/lite");
    await init();
    const report = validate(text, { model, strict, release });
    const isBeyondIt = report.diagnostics.some(({ rule }) => rule === "model/needs-full-entry");
    return report.model === null || isBeyondIt ? undefined : merge([report]);
  } catch {
    return undefined;
  }
}

/** A container's entry has an ID too, but files its payloads under URNs. */
function isLonePayload(value: object): boolean {
  const keys = Object.keys(value);
  return keys.includes("catenaXId") && keys.every((key) => /^\w+$/.test(key));
}

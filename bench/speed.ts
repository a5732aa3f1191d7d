import { convert, isValid, validate } from "twinlint";
import { race, reportRatio, showRatio, type Work } from "./measure.js";
import { bom, faultyPart, legacyPart, many, serialPart } from "./payloads.js";
import { ajv, errorCounts, verdicts } from "./rivals.js";

const PART = { model: "SerialPart" };
const BOM = { model: "SingleLevelBomAsBuilt" };

/** Races our work with the rivals', and names the fastest of those. */
function against<Name extends string>(
  texts: string[],
  ours: Record<Name, Work>,
  rivals: Record<string, Work>,
  rounds?: number,
): { times: Record<Name, number>; rival: string; best: number } {
  const times = race<string>(texts, { ...ours, ...rivals }, rounds);
  const [fastest] = Object.entries(times)
    .filter(([name]) => name in rivals)
    .sort(([, a], [, b]) => a - b);
  if (!fastest) {
    throw new Error("there is no rival");
  }
  return { times, rival: `fastest rival (${fastest[0]})`, best: fastest[1] };
}

/** A rival that passes everything would be fast, and no rival. */
function checkedVerdicts(family: string, faulty: string): Record<string, Work> {
  const rivals = verdicts(family);
  for (const [name, accepts] of Object.entries(rivals)) {
    if (accepts(faulty)) {
      throw new Error(`${name} accepts a faulty ${family}`);
    }
  }
  return rivals;
}

function measureValidPart(): void {
  const ours = {
    isValid: (text: string) => isValid(text, PART),
    validate: (text: string) => validate(text, PART).valid,
    detect: (text: string) => validate(text).valid,
  };
  const rivals = checkedVerdicts(PART.model, faultyPart(1));
  const { times, rival, best } = against(many(500, serialPart), ours, rivals);
  reportRatio(
    `\`isValid\`, a SerialPart of 700 bytes ÷ ${rival}`,
    [times.isValid, best],
    "at most",
    0.45,
  );
  reportRatio(`\`validate\`, the same ÷ ${rival}`, [times.validate, best], "at most", 0.75);
  reportRatio("with detection ÷ without", [times.detect, times.validate], "at most", 1.3);
}

function measureFaultyPart(): void {
  const findsThree = Object.entries(errorCounts(PART.model)).map(([name, count]) => [
    name,
    (text: string) => count(text) >= 3,
  ]);
  const { times, rival, best } = against(
    many(500, faultyPart),
    { validate: (text) => validate(text, PART).diagnostics.length === 3 },
    Object.fromEntries(findsThree),
  );
  reportRatio(
    `\`validate\`, one with three errors ÷ ${rival}`,
    [times.validate, best],
    "at most",
    4,
  );
}

function measureParsedPart(): void {
  const texts = many(500, serialPart);
  const values = new Map<string, object>(texts.map((text) => [text, JSON.parse(text)]));
  const byAjv = ajv(PART.model);
  const times = race(texts, {
    isValid: (text) => isValid(values.get(text) ?? {}, PART),
    stringify: (text) => JSON.stringify(values.get(text)),
    ajv: (text) => byAjv(values.get(text)),
  });
  reportRatio(
    "`isValid`, a parsed value ÷ `JSON.stringify`",
    [times.isValid, times.stringify],
    "at most",
    1.7,
  );
  showRatio("the same ÷ Ajv", [times.isValid, times.ajv]);
}

function measureBills(): void {
  const ours = { validate: (text: string) => validate(text, BOM).valid, parse: JSON.parse };
  const rivals = checkedVerdicts(BOM.model, bom(1, 2, { hasAlternatives: "no" }));
  const small = against(
    many(100, (number) => bom(number, 20)),
    ours,
    rivals,
  );
  showRatio(`\`validate\`, a BoM of 20 children ÷ ${small.rival}`, [
    small.times.validate,
    small.best,
  ]);
  // The others compare each pair of children, which takes them a second or more.
  const linear = Object.entries(rivals).filter(([name]) => /^(ata|typebox)/.test(name));
  const large = against(
    many(3, (number) => bom(number, 2000)),
    ours,
    Object.fromEntries(linear),
  );
  showRatio(`\`validate\`, a BoM of 2,000 children ÷ ${large.rival}`, [
    large.times.validate,
    large.best,
  ]);
  reportRatio("the same ÷ `JSON.parse`", [large.times.validate, large.times.parse], "at most", 1.1);
}

function measureConversion(): void {
  const times = race(many(500, legacyPart), {
    copy: (text) => JSON.stringify(JSON.parse(text)),
    convert: (text) => convert(text, { from: "SerialPart@1.0.1" }).ok,
  });
  const work = "`convert`, a SerialPart 1.0.1 ÷ `JSON.parse` + `JSON.stringify`";
  reportRatio(work, [times.convert, times.copy], "at most", 7);
}

export function measureSpeed(): void {
  measureValidPart();
  measureFaultyPart();
  measureParsedPart();
  measureBills();
  measureConversion();
}

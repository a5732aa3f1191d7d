import { example } from "twinlint";

/** Different payloads, the same on each run. */
export function uuid(number: number): string {
  const mixed = (Math.imul(number + 1, 0x9e3779b1) >>> 0).toString(16).padStart(8, "0");
  return `urn:uuid:${mixed}-4b7e-4d35-9a10-${number.toString(16).padStart(12, "0")}`;
}

function identify<Part extends { catenaXId: string; localIdentifiers: { value: string }[] }>(
  part: Part,
  number: number,
): Part {
  const [manufacturer, serial] = part.localIdentifiers;
  const localIdentifiers = [
    manufacturer,
    { ...serial, value: `NO-${String(number * 7919).padStart(24, "0")}` },
  ];
  return { ...part, catenaXId: uuid(number), localIdentifiers };
}

const PART = example("SerialPart");
const LEGACY_PART = example("SerialPart@1.0.1");
const BOM = example("SingleLevelBomAsBuilt");

/** A SerialPart 3.0.0 of 700 bytes. */
export function serialPart(number: number): string {
  const part = identify(PART, number);
  const spare = 700 - JSON.stringify(part).length;
  const nameAtManufacturer = `${PART.partTypeInformation.nameAtManufacturer}${" left hand drive".repeat(9).slice(0, spare)}`;
  return flat({
    ...part,
    partTypeInformation: { ...part.partTypeInformation, nameAtManufacturer },
  });
}

/** The same with three errors: in its ID, its time and its country. */
export function faultyPart(number: number): string {
  const part = JSON.parse(serialPart(number));
  const made = { date: "2025-03-11T08:15:00", country: "DE" };
  return flat({
    ...part,
    catenaXId: part.catenaXId.slice(0, -1),
    manufacturingInformation: { ...part.manufacturingInformation, ...made },
  });
}

export function legacyPart(number: number): string {
  const manufacturingInformation = { date: "2022-02-04T14:48:54", country: "DEU" };
  return flat({ ...identify(LEGACY_PART, number), manufacturingInformation });
}

export function bom(number: number, children: number, change: object = {}): string {
  const child = (_: unknown, at: number): object => ({
    ...BOM.childItems[0],
    catenaXId: uuid(number * children + at + 1),
    ...change,
  });
  return flat({
    catenaXId: uuid(number * children),
    childItems: Array.from({ length: children }, child),
  });
}

/** A text as it comes from a file or a socket, not as the rope that `JSON.stringify` may give. */
function flat(value: unknown): string {
  return Buffer.from(JSON.stringify(value)).toString();
}

export function many(count: number, make: (number: number) => string): string[] {
  return Array.from({ length: count }, (_, number) => make(number));
}

/** NDJSON lines of serial parts, each built into the one before it. */
export function* chainOf(parts: number, businessPartner = "BPNL000000000065"): Generator<string> {
  for (let number = 0; number < parts; number++) {
    const childItems = [{ ...BOM.childItems[0], catenaXId: uuid(number + 1), businessPartner }];
    yield `${serialPart(number)}\n${JSON.stringify({ catenaXId: uuid(number), childItems })}\n`;
  }
}

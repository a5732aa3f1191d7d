import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { audit, example, provision, shellDescriptor } from "twinlint";

export const MAKER = "BPNL000000000065";
export const [ANNA, BERT, SUPPLIER] = ["BPNL00000003AYRE", "BPNL00000003AXS3", "BPNL00000003CSGV"];

export const ADDRESSES = {
  href: "https://dataplane.example/public",
  dspEndpoint: "https://connector.example/dsp",
  backend: "https://backend.example/parts",
};
export const ADDRESS_FLAGS = `--href ${ADDRESSES.href} --dsp-endpoint ${ADDRESSES.dspEndpoint} --backend ${ADDRESSES.backend}`;

export const idOf = (number) =>
  `urn:uuid:6f1c2a90-4b7e-4d35-9a10-${number.toString(16).padStart(12, "0")}`;

export const part = (number, maker = MAKER, model = "SerialPart") => ({
  ...example(model),
  catenaXId: idOf(number),
  localIdentifiers: [
    { key: "manufacturerId", value: maker },
    { key: "partInstanceId", value: `NO-${number}` },
  ],
});

export const usage = (number, ...customers) => ({
  catenaXId: idOf(number),
  parentItems: [],
  customers,
});

/** Its links name no partner. */
export function bom(number, ...children) {
  const { businessPartner: _, ...link } = example("SingleLevelBomAsBuilt").childItems[0];
  const childItems = children.map((child) => ({ ...link, catenaXId: idOf(child) }));
  return { catenaXId: idOf(number), childItems };
}

export const twinOf = (payloads, visibleTo) =>
  shellDescriptor(payloads, {
    href: "https://old.example",
    dspEndpoint: "https://old.example/dsp",
    visibleTo,
  });

export const attempt = (inputs, options) => provision(inputs, { ...ADDRESSES, ...options });

/** A run that succeeds, and whose files pass an audit of their own. */
export function built(inputs, options = {}) {
  const result = attempt(inputs, options);
  assert.deepEqual([result.missing, result.ok], [[], true]);
  const data = result.files.filter(({ path }) => path.endsWith(".ndjson")).map(({ text }) => text);
  const { release } = options;
  const { conforms, findings } = audit(data, { complete: true, strict: true, release });
  assert.ok(conforms, JSON.stringify(findings));
  return result;
}

/** The documents of one file. */
export function lines({ files }, path) {
  const text = files.find((file) => file.path === path)?.text ?? "";
  return text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));
}

export const twinIn = (result, number) =>
  lines(result, "twins.ndjson").find(({ globalAssetId }) => globalAssetId === idOf(number));

export const readersOf = (entry) => entry.externalSubjectId.keys.map(({ value }) => value);

/** Everyone who sees any of a twin's IDs. */
export const readers = (twin) => [...new Set(twin.specificAssetIds.flatMap(readersOf))].sort();

export const pushed = (result, customer) =>
  lines(result, `pushes/${customer}.ndjson`).flatMap(({ content }) => content.listOfItems);

export const noteCounts = ({ notes }) => Object.fromEntries(notes.map((n) => [n.id, n.count]));

/** A folder, in the form of a result. */
export function onDisk(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort();
  const files = paths
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => ({
      path: path.replaceAll("\\", "/"),
      text: readFileSync(join(folder, path), "utf8"),
    }));
  return { files };
}

import {
  type AssetIdOptions,
  buildPush,
  type PushWarning,
  shellDescriptor,
  specificAssetIds,
} from "twinlint";
import { command, type Flags, required, type Values } from "../command.js";
import { READ_FLAGS, RELEASE_FLAGS, releaseOf, settings } from "../config.js";
import { endpointSettings } from "../convert-flags.js";
import { INPUTS } from "../files/find.js";
import { loadTexts } from "../files/load.js";
import { stderr, stdout } from "../terminal/stream.js";
import { count, jsonText } from "../terminal/text.js";

const ID_FLAGS = {
  "visible-to": { value: "BPNL", repeats: true, help: "a customer who may see the IDs" },
  "join-partners": {
    help: "name all customers in one entry for each ID, which its owner can look up too",
  },
  "manufacturer-id": { value: "BPNL", help: "for a payload that names none, as part types do not" },
  separator: { value: "TEXT", help: "joins a just-in-sequence part's identifiers; by default -" },
} as const satisfies Flags;

function idOptions(values: Values<typeof ID_FLAGS & typeof READ_FLAGS>): AssetIdOptions {
  return {
    visibleTo: values["visible-to"],
    joinPartners: values["join-partners"] ?? settings(values).joinPartners,
    manufacturerId: values["manufacturer-id"],
    separator: values.separator,
  };
}

export const assetIds = command({
  name: "asset-ids",
  summary: "Print the specific asset IDs for a part's twin",
  operands: "[FILE or -]",
  formats: ["json"],
  flags: { ...ID_FLAGS, ...READ_FLAGS },
  example: "--visible-to BPNL00000003AYRE examples/serial-part.json",
  run(operands, values) {
    const payload = loadTexts(operands).join("\n");
    stdout.line(jsonText(specificAssetIds(payload, idOptions(values))));
  },
});

export const twin = command({
  name: "twin",
  summary: "Build a part's shell descriptor from its payloads",
  operands: INPUTS,
  formats: ["json"],
  flags: {
    href: { value: "URL", help: "the data plane's address (required)" },
    "dsp-endpoint": { value: "URL", help: "the connector's address for negotiations (required)" },
    "asset-id": { value: "ID", help: "the connector asset; by default one for each submodel" },
    id: { value: "URN", help: "the twin's own ID; by default a new one" },
    "id-short": { value: "NAME", help: "a short name for the twin" },
    ...ID_FLAGS,
    ...RELEASE_FLAGS,
    ...READ_FLAGS,
  },
  example:
    "--href https://data.example --dsp-endpoint https://edc.example/dsp examples/serial-part.json",
  run(operands, values) {
    const { href, dspEndpoint, assetId } = endpointSettings(values);
    const options = {
      href: required("href", href),
      dspEndpoint: required("dsp-endpoint", dspEndpoint),
      assetId,
      id: values.id,
      idShort: values["id-short"],
      release: releaseOf(values),
      ...idOptions(values),
    };
    stdout.line(jsonText(shellDescriptor(loadTexts(operands), options)));
  },
});

export const push = command({
  name: "push",
  summary: "Build a Unique ID Push message for parts; nothing is sent",
  operands: INPUTS,
  formats: ["json"],
  flags: {
    sender: { value: "BPNL", help: "who sends it (required)" },
    receiver: { value: "BPNL", help: "who receives it (required)" },
    information: { value: "TEXT", help: "a note for people" },
    ...RELEASE_FLAGS,
    ...READ_FLAGS,
  },
  example: "--sender BPNL000000000065 --receiver BPNL00000003AYRE examples/serial-part.json",
  run(operands, values) {
    const { sender, receiver, information } = values;
    const options = {
      sender: required("sender", sender),
      receiver: required("receiver", receiver),
      information,
      release: releaseOf(values),
    };
    const { message, warnings } = buildPush(loadTexts(operands), options);
    stdout.line(jsonText(message));
    stdout.flush();
    printWarnings(warnings);
  },
});

/** More warnings of one kind than this are only counted. */
const MOST_LISTED = 10;

function printWarnings(warnings: PushWarning[]): void {
  const label = stderr.paint("warning", "warning");
  for (const kind of new Set(warnings.map((warning) => warning.kind))) {
    const ofKind = warnings.filter((warning) => warning.kind === kind);
    for (const { message } of ofKind.slice(0, MOST_LISTED)) {
      stderr.line(`${label}: ${message}`);
    }
    if (ofKind.length > MOST_LISTED) {
      stderr.line(
        `${label}: the same holds for ${count(ofKind.length - MOST_LISTED, "more part")}`,
      );
    }
  }
}

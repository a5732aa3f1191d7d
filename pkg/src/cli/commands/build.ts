import { shellDescriptor, specificAssetIds, uniqueIdPush } from "twinlint";
import { command, type Flags, required } from "../command.js";
import { READ_FLAGS } from "../config.js";
import { INPUTS } from "../files/find.js";
import { loadTexts } from "../files/load.js";
import { stdout } from "../terminal/stream.js";
import { jsonText } from "../terminal/text.js";

const ID_FLAGS = {
  "visible-to": { value: "BPNL", repeats: true, help: "a customer who may see the IDs" },
  "manufacturer-id": { value: "BPNL", help: "for a payload that names none, as part types do not" },
  separator: { value: "TEXT", help: "joins a just-in-sequence part's identifiers; by default -" },
} as const satisfies Flags;

export const assetIds = command({
  name: "asset-ids",
  summary: "Print the specific asset IDs for a part's twin",
  operands: "[FILE or -]",
  formats: ["json"],
  flags: { ...ID_FLAGS, ...READ_FLAGS },
  example: "--visible-to BPNL00000003AYRE examples/serial-part.json",
  run(operands, { "visible-to": visibleTo, "manufacturer-id": manufacturerId, separator }) {
    const payload = loadTexts(operands).join("\n");
    stdout.line(jsonText(specificAssetIds(payload, { visibleTo, manufacturerId, separator })));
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
    ...READ_FLAGS,
  },
  example:
    "--href https://data.example --dsp-endpoint https://edc.example/dsp examples/serial-part.json",
  run(operands, values) {
    const options = {
      href: required("href", values.href),
      dspEndpoint: required("dsp-endpoint", values["dsp-endpoint"]),
      assetId: values["asset-id"],
      id: values.id,
      idShort: values["id-short"],
      visibleTo: values["visible-to"],
      manufacturerId: values["manufacturer-id"],
      separator: values.separator,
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
    ...READ_FLAGS,
  },
  example: "--sender BPNL000000000065 --receiver BPNL00000003AYRE examples/serial-part.json",
  run(operands, { sender, receiver, information }) {
    const options = {
      sender: required("sender", sender),
      receiver: required("receiver", receiver),
      information,
    };
    stdout.line(jsonText(uniqueIdPush(loadTexts(operands), options)));
  },
});

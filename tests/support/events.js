import { example } from "twinlint";

const catenaXId = "urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01";

const CONTENTS = {
  "connect-to-parent": ["ConnectToParent", () => example("UniqueIdPush").content],
  "connect-to-child": ["ConnectToChild", () => example("UniqueIdPush@2.1.0").content],
  "submodel-update": ["SubmodelUpdate", () => example("DigitalTwinEvent").content],
  feedback: [
    "Feedback",
    () => ({
      status: "ERROR",
      statusMessage: "One part is unknown.",
      listOfItems: [
        { catenaXId, status: "ERROR", statusMessage: "Unknown", errorMessage: "Unknown" },
      ],
    }),
  ],
};

export const OPERATIONS = Object.keys(CONTENTS);

/** A valid message of the Digital Twin Event API. */
export function eventMessage(operation) {
  const [name, content] = CONTENTS[operation];
  const context = `IndustryCore-DigitalTwinEventAPI-${name}:3.0.0`;
  return { header: { ...example("DigitalTwinEvent").header, context }, content: content() };
}

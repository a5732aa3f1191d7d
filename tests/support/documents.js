import { example } from "twinlint";

export const PARTNER = "BPNL00000003AYRE";
export const CHILD_ID = "urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02";

/** A model's example after some change. */
export function changed(model, change) {
  const document = example(model);
  change(document);
  return document;
}

export const withCountry = (country, model = "SerialPart") =>
  changed(model, (part) => {
    part.manufacturingInformation.country = country;
  });

export const withDate = (date, model = "SerialPart") =>
  changed(model, (part) => {
    part.manufacturingInformation.date = date;
  });

export const ndjson = (documents) =>
  documents.map((document) => `${JSON.stringify(document)}\n`).join("");

export const rulesOf = (report) => report.diagnostics.map(({ rule }) => rule);

/** Only its twin can tell that this is a batch. */
export const oldBatch = () =>
  changed("Batch@1.0.2", (batch) => {
    batch.localIdentifiers = [
      { key: "manufacturerId", value: "BPNL000000000065" },
      { key: "partInstanceId", value: "LOT-2" },
    ];
  });

/** The twin of `oldBatch`, from before AAS 3.0. */
export const oldTwin = () => ({
  identification: "urn:uuid:7385dcbe-7e86-4c3d-aeb8-39b15cc84dcb",
  globalAssetId: { value: [oldBatch().catenaXId] },
  specificAssetIds: [...oldBatch().localIdentifiers, { key: "manufacturerPartId", value: "OIL-3" }],
  submodelDescriptors: [
    {
      identification: "urn:uuid:387aba43-554e-4e4c-8071-d80fc521dacf",
      semanticId: { value: ["urn:bamm:io.catenax.batch:1.0.2#Batch"] },
      endpoints: [
        {
          interface: "EDC",
          protocolInformation: {
            endpointAddress: "https://edc.example/BPNL000000000065/oil/submodel?content=value",
          },
        },
      ],
    },
  ],
});

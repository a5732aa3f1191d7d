const FILES = import.meta.glob<string>("../../examples/{chain,provision,sheets}/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** A serial part with the mistakes that real ones have most often. */
export const WELCOME = `{
  "catenaXId": "urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01",
  "localIdentifiers": [
    { "key": "manufacturerId", "value": "BPNL000000000065" },
    { "key": "manufacturerPartId", "value": "PMP-7" },
    { "key": "partInstanceId", "value": "PMP-0042" }
  ],
  "manufacturingInformation": {
    "date": "2025-03-11T08:15:00",
    "country": "DE",
    "sites": [
      { "catenaXsiteId": "BPNS0000000000WN", "function": "production" }
    ]
  },
  "partTypeInformation": {
    "manufacturerPartId": "PMP-7",
    "customerPartID": "4711-20-A",
    "nameAtManufacturer": "Coolant pump"
  }
}
`;

/** It needs assumptions, loses a value, and lacks a partner. */
export const LEGACY = `{
  "catenaXId": "urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01",
  "childParts": [
    {
      "childCatenaXId": "urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02",
      "quantity": {
        "quantityNumber": 0.25,
        "measurementUnit": "kilogram"
      },
      "lifecycleContext": "AsBuilt",
      "createdOn": "2022-02-03T14:48:54.709Z"
    }
  ]
}
`;

/** Those of one folder in `examples/`. */
export function exampleFiles(folder: string): File[] {
  return Object.entries(FILES).flatMap(([path, text]) => {
    const [, name] = path.split(`/examples/${folder}/`);
    return name ? new File([text], name) : [];
  });
}

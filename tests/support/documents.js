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

export { type Auditor, audit, createAudit } from "./audit.js";
export {
  example,
  jsonSchema,
  type ModelName,
  models,
  type Payload,
  rules,
  testSet,
} from "./catalogue.js";
export { type BomRequest, type Chain, type ChainReport, checkChain, createChain } from "./chain.js";
export {
  asset,
  constraints,
  contractDefinition,
  type ManagementBody,
  policy,
} from "./connector.js";
export {
  type Conversion,
  type Converter,
  type ConvertOptions,
  convert,
  convertAll,
  createConverter,
} from "./convert.js";
export { TwinlintError } from "./error.js";
export { fix, fixAll } from "./fix.js";
export type * from "./generated/payloads.js";
export type * from "./generated/types.js";
export { init } from "./init.js";
export type { Input } from "./input.js";
export {
  createProvision,
  type EarlierOutput,
  type Provision,
  type Provisioned,
  type ProvisionOptions,
  provision,
} from "./provision.js";
export { isSheet, SHEET_EXTENSIONS } from "./sheet-files.js";
export type { WasmSource } from "./source.js";
export { type StandardResult, type StandardSchema, standardSchema } from "./standard-schema.js";
export { cutList, decodeText, isNdjson, prettyText } from "./text.js";
export {
  buildPush,
  explainLookup,
  intrinsicId,
  intrinsicIds,
  lookupQuery,
  messageOperation,
  type SpecificAssetId,
  shellDescriptor,
  specificAssetIds,
  uniqueIdPush,
} from "./twin.js";
export { isValid, validate, validateAll } from "./validate.js";

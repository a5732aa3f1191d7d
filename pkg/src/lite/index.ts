// The same source as `twinlint`. The build gives it the small module, through `#bindings`.
export type { ModelName, Payload } from "../catalogue.js";
export { TwinlintError } from "../error.js";
export type * from "../generated/payloads.js";
export type {
  Diagnostic,
  Edit,
  ErrorCode,
  Fix,
  IntrinsicIdOptions,
  Report,
  RuleLevel,
  Severity,
  Span,
  ValidateOptions,
} from "../generated/types.js";
export { init } from "../init.js";
export type { Input } from "../input.js";
export type { WasmSource } from "../source.js";
export { type StandardResult, type StandardSchema, standardSchema } from "../standard-schema.js";
export { intrinsicId } from "../twin.js";
export { isValid, validate } from "../validate.js";

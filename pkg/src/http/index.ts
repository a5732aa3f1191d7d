export type { Access, Authorize } from "./access.js";
export type { Handler } from "./problem.js";
export * from "./push-receiver.js";
export * from "./submodel.js";
export * from "./validation.js";

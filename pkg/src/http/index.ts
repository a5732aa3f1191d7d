export type { Access, Authorize } from "./access.js";
export type { Handler } from "./problem.js";
export { type Notification, type PushReceiverOptions, pushReceiver } from "./push-receiver.js";
export {
  type LoadedSubmodel,
  type SubmodelOptions,
  type SubmodelRequest,
  submodelEndpoint,
} from "./submodel.js";
export { type ValidationOptions, validationEndpoint } from "./validation.js";

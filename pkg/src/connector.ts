import { core } from "./core.js";
import type {
  AssetOptions,
  ConstraintInfo,
  ContractOptions,
  PolicyOptions,
} from "./generated/types.js";
import { plain } from "./options.js";

/** A request's body for the connector's management API v3. */
export interface ManagementBody {
  "@id": string;
  "@type": string;
  [key: string]: unknown;
}

/** The body for `POST /v3/assets`: submodels of one aspect, a registry, or a push endpoint. */
export function asset(options: AssetOptions): ManagementBody {
  return core.run(({ asset }) => asset(plain(options)));
}

/** The body for `POST /v3/policydefinitions`: who sees an offer, or what its data is for. */
export function policy(options: PolicyOptions): ManagementBody {
  return core.run(({ policy }) => policy(plain(options)));
}

/** The body for `POST /v3/contractdefinitions`, which offers assets under two policies. */
export function contractDefinition(options: ContractOptions): ManagementBody {
  return core.run(({ contractDefinition }) => contractDefinition(plain(options)));
}

/** Each constraint that a policy may have, with its places, operators and values. */
export function constraints(): ConstraintInfo[] {
  return core.run(({ constraints }) => constraints());
}

import {
  intrinsicId,
  lookupQuery,
  type Release,
  shellDescriptor,
  specificAssetIds,
  uniqueIdPush,
} from "twinlint";
import { attempt, type Built, listed } from "./built.js";

export interface TwinSettings {
  customer: string;
  manufacturer: string;
  href: string;
  dspEndpoint: string;
  joinPartners: boolean;
  release: Release;
}

export type TwinParts = Record<
  "intrinsicId" | "assetIds" | "lookup" | "lookupBody" | "shell" | "push",
  Built
>;

export function buildTwin(
  payload: string,
  { customer, manufacturer, href, dspEndpoint, joinPartners, release }: TwinSettings,
): TwinParts {
  const visibleTo = listed(customer);
  const options = {
    visibleTo: visibleTo.length > 0 ? visibleTo : undefined,
    joinPartners,
    manufacturerId: manufacturer || undefined,
  };
  const ids = () => specificAssetIds(payload, { manufacturerId: options.manufacturerId });
  const lookup = () => lookupQuery(manufacturer ? ids() : payload);
  const sender = () => ids().find(({ name }) => name === "manufacturerId")?.value ?? "";
  return {
    intrinsicId: attempt(() => intrinsicId(payload)),
    assetIds: attempt(() => specificAssetIds(payload, options)),
    lookup: attempt(() => `/lookup/shells?${lookup().query}`),
    lookupBody: attempt(() => lookup().body),
    shell: attempt(() => shellDescriptor(payload, { ...options, href, dspEndpoint, release })),
    push: attempt(() =>
      uniqueIdPush(payload, { sender: sender(), receiver: visibleTo[0] ?? "", release }),
    ),
  };
}

import {
  intrinsicId,
  lookupQuery,
  type Release,
  shellDescriptor,
  specificAssetIds,
  uniqueIdPush,
} from "twinlint";

export interface TwinSettings {
  customer: string;
  manufacturer: string;
  href: string;
  dspEndpoint: string;
  joinPartners: boolean;
  release: Release;
}

export type Built = { text: string; error?: undefined } | { text?: undefined; error: string };

export type TwinParts = Record<
  "intrinsicId" | "assetIds" | "lookup" | "lookupBody" | "shell" | "push",
  Built
>;

function attempt(build: () => unknown): Built {
  try {
    const result = build();
    return { text: typeof result === "string" ? result : JSON.stringify(result, null, 2) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

export function buildTwin(
  payload: string,
  { customer, manufacturer, href, dspEndpoint, joinPartners, release }: TwinSettings,
): TwinParts {
  const visibleTo = customer.split(/[\s,;]+/).filter(Boolean);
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

import { asset, contractDefinition, type PolicyProfile, policy, type Release } from "twinlint";
import { attempt, type Built, listed } from "./built.js";

export interface OfferSettings {
  /** `registry`, `push`, or an aspect model's name. */
  offered: string;
  assetId: string;
  backend: string;
  /** BPNLs, with commas or spaces between them. */
  customer: string;
  profile: string;
  release: Release;
}

export type OfferParts = Record<"asset" | "access" | "usage" | "contract", Built>;

const REGISTRY_PURPOSE = "cx.core.digitalTwinRegistry:1";

export function buildOffer(settings: OfferSettings): OfferParts {
  const { offered, assetId: id, backend: baseUrl, release } = settings;
  const profile = settings.profile as PolicyProfile;
  const partners = listed(settings.customer);
  const kind = offered === "registry" || offered === "push" ? offered : undefined;
  const purposes = kind === "registry" ? [REGISTRY_PURPOSE] : undefined;
  const [accessPolicy, usagePolicy] = [`${id}-access`, `${id}-usage`];
  return {
    asset: attempt(() =>
      asset({ id, baseUrl, kind, semanticId: kind ? undefined : offered, release }),
    ),
    access: partners.length
      ? attempt(() => policy({ id: accessPolicy, kind: "access", partners, profile }))
      : { error: "give the BPNL of at least one customer" },
    usage: attempt(() => policy({ id: usagePolicy, kind: "usage", purposes, profile })),
    contract: attempt(() =>
      contractDefinition({ id: `${id}-offer`, accessPolicy, usagePolicy, assets: [id] }),
    ),
  };
}

import type { AssetKind, PolicyProfile } from "twinlint";
import * as twinlint from "twinlint";
import { command, type Flags, required, UsageError } from "../command.js";
import { READ_FLAGS, RELEASE_FLAGS, releaseOf } from "../config.js";
import { stdout } from "../terminal/stream.js";
import { jsonText, table } from "../terminal/text.js";

const FORMATS = ["json", "ndjson"];

const PROFILE_FLAG = {
  profile: { value: "NAME", help: "the ODRL profile: 2025/9 (the default) or 24.05" },
} as const satisfies Flags;

const PROFILES: readonly PolicyProfile[] = ["2025/9", "24.05"];
const ASSET_KINDS: readonly AssetKind[] = ["submodel", "registry", "push"];

function oneOf<T extends string>(what: string, choices: readonly T[], given: string[]): T {
  const found = choices.find((choice) => given.length === 1 && given[0] === choice);
  if (found === undefined) {
    throw new UsageError(`${what} must be one of ${choices.join(", ")}`);
  }
  return found;
}

function profileOf({ profile = "2025/9" }: { profile?: string }): PolicyProfile {
  return oneOf("--profile", PROFILES, [profile]);
}

function print(body: twinlint.ManagementBody, format: string): void {
  stdout.line(format === "ndjson" ? JSON.stringify(body) : jsonText(body));
}

export const asset = command({
  name: "asset",
  summary: "Build a connector's asset for submodels, a registry or a push endpoint",
  operands: "submodel, registry or push",
  formats: FORMATS,
  flags: {
    id: { value: "ID", help: "what twins and contract definitions call it (required)" },
    "base-url": { value: "URL", help: "the backend that the connector calls (required)" },
    "semantic-id": { value: "MODEL", help: "for submodels: the aspect's name or URN" },
    description: { value: "TEXT", help: "a note that partners see in the catalogue" },
    ...RELEASE_FLAGS,
    config: READ_FLAGS.config,
  },
  example: "submodel --id serial-parts --semantic-id SerialPart --base-url https://backend.example",
  run(operands, values) {
    const options = {
      kind: oneOf("the kind of asset", ASSET_KINDS, operands),
      id: required("id", values.id),
      baseUrl: required("base-url", values["base-url"]),
      semanticId: values["semantic-id"],
      release: releaseOf(values),
      description: values.description,
    };
    print(twinlint.asset(options), values.format);
  },
});

export const policy = command({
  name: "policy",
  summary: "Build a connector's access policy or usage policy",
  operands: "access or usage",
  formats: FORMATS,
  flags: {
    id: { value: "ID", help: "what contract definitions call it (required)" },
    partner: { value: "BPNL", repeats: true, help: "for access: who sees the offer" },
    "all-members": { help: "for access: every member of Catena-X sees the offer" },
    purpose: { value: "TEXT", repeats: true, help: "for usage; by default cx.core.industrycore:1" },
    ...PROFILE_FLAG,
  },
  example: "access --id customers --partner BPNL00000003AYRE",
  run(operands, values) {
    const options = {
      kind: oneOf("the kind of policy", ["access", "usage"] as const, operands),
      id: required("id", values.id),
      partners: values.partner,
      allMembers: values["all-members"],
      purposes: values.purpose,
      profile: profileOf(values),
    };
    if (options.kind === "access" && !options.partners === !options.allMembers) {
      throw new UsageError("an access policy needs either --partner or --all-members");
    }
    print(twinlint.policy(options), values.format);
  },
});

export const contract = command({
  name: "contract",
  summary: "Build a contract definition, which offers assets under two policies",
  operands: "",
  formats: FORMATS,
  flags: {
    id: { value: "ID", help: "its own ID (required)" },
    "access-policy": { value: "ID", help: "the policy that says who sees the offer (required)" },
    "usage-policy": { value: "ID", help: "the policy that says what the data is for (required)" },
    asset: { value: "ID", repeats: true, help: "an asset to offer (required)" },
  },
  example: "--id parts --access-policy customers --usage-policy industry-core --asset serial-parts",
  run(_, values) {
    const options = {
      id: required("id", values.id),
      accessPolicy: required("access-policy", values["access-policy"]),
      usagePolicy: required("usage-policy", values["usage-policy"]),
      assets: required("asset", values.asset),
    };
    print(twinlint.contractDefinition(options), values.format);
  },
});

export const constraints = command({
  name: "constraints",
  summary: "List the constraints that a policy may have",
  operands: "",
  formats: ["text", "json"],
  flags: PROFILE_FLAG,
  example: "--profile 24.05",
  run(_, values) {
    const profile = profileOf(values);
    const all = twinlint.constraints().filter((constraint) => constraint.profile === profile);
    const rows = all.flatMap(({ name, places, operators, expected, values }) => [
      [name, `${operators.join(", ")}; in ${places.join(" or ")}`],
      ...(values ?? [expected]).map((value) => ["", `  ${value}`]),
    ]);
    stdout.write(values.format === "json" ? `${jsonText(all)}\n` : table(rows));
  },
});

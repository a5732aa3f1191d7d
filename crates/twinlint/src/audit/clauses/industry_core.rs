//! CX-0127 and CX-0126 have the same clauses, one for part instances and one for part types.

use super::Clause;
use super::Scope::*;

pub static CLAUSES: &[Clause] = &[
    Clause::new(
        "CX-0127/2.1.1/services",
        "§2.1.1",
        "The registry and the connector follow CX-0002 and CX-0018",
    )
    .live("Only the running services show it."),
    Clause::new("CX-0127/2.1.2/shell", "§2.1.2", "A twin is a shell descriptor as CX-0002 has it")
        .on(Descriptors, &["shape/", "format/", "twin/", "submodel/"])
        .but("Only the registry shows that it is registered."),
    Clause::new(
        "CX-0127/2.1.2/aspect",
        "§2.1.2",
        "A serial part, a batch and a just-in-sequence part each link their own aspect",
    )
    .on(InstanceTwins, &["twin/missing-aspect"]),
    Clause::new("CX-0126/2.1.2/aspect", "§2.1.2", "A part type links PartTypeInformation")
        .on(TypeTwins, &["twin/missing-aspect"]),
    Clause::new(
        "CX-0127/2.1.2/one-kind",
        "§2.1.2",
        "A twin stands for one kind of part, and has the IDs of that kind alone",
    )
    .across("a twin", &["set/second-kind", "set/stray-id"]),
    Clause::new(
        "CX-0127/2.1.2/stage-of-aspects",
        "§2.1.2",
        "A twin links the bill of material and the usage of its own stage",
    )
    .on(Twins, &["twin/foreign-aspect"])
    .but("No document shows that they are not also sent another way."),
    Clause::new(
        "CX-0127/2.1.2/as-built",
        "§2.1.2, §3.5.1",
        "A link as built starts at an instance, and a usage as built names instances",
    )
    .across("a link as built, and a part at one of its ends", &["set/built-type"]),
    Clause::new("CX-0126/2.1.2/as-planned", "§2.1.2", "A link as planned joins part types")
        .across("a link as planned, and a part at one of its ends", &["chain/planned-instance"]),
    Clause::new(
        "CX-0127/2.1.2/transfer",
        "§2.1.2, §3",
        "Data travels through a conformant connector, after a contract",
    )
    .live("Only a transfer shows it."),
    Clause::new(
        "CX-0127/2.1.3/endpoints",
        "§2.1.3",
        "An offer is found through a submodel endpoint, which names its asset",
    )
    .across(
        "a submodel with its asset, or the option complete",
        &["set/asset-aspect", "set/missing-asset"],
    )
    .but("Only a request shows that the endpoint answers."),
    Clause::new(
        "CX-0127/2.1.3/offers",
        "§2.1.3, §4.1.1",
        "A contract definition offers each asset",
    )
    .across("an asset, and the option complete", &["set/missing-offer"]),
    Clause::new("CX-0127/2.1.3/contracts", "§2.1.3", "A contract definition is well formed")
        .on(Contracts, &["shape/", "format/", "contract/"]),
    Clause::new(
        "CX-0127/2.1.3/contract-policies",
        "§2.1.3",
        "It names one access policy and one usage policy, which exist",
    )
    .across("a contract definition", &["set/missing-policy", "set/policy-kind"]),
    Clause::new(
        "CX-0127/2.1.3/connector-ids",
        "§2.1.3",
        "Assets, policies and contract definitions each have their own ID",
    )
    .across("an asset, a policy or a contract definition", &["set/connector-id"]),
    Clause::new("CX-0127/2.1.3/access", "§2.1.3", "A partner who sees a twin can get its assets")
        .across(
            "a twin that is shown to a partner, with an asset and its access policy",
            &["set/no-access", "set/wide-access"],
        )
        .but("Only the connector knows who is in a partner group."),
    Clause::new("CX-0127/2.1.3/odrl", "§2.1.3", "Policies follow the ODRL profile")
        .on(Policies, &["shape/", "format/", "policy/"]),
    Clause::new(
        "CX-0127/2.1.3/usage-policy",
        "§2.1.3",
        "A usage policy has a framework agreement and a purpose",
    )
    .on(UsagePolicies, &["policy/required", "policy/purpose"]),
    Clause::new(
        "CX-0127/2.1.3/asset",
        "§2.1.3",
        "An offer says what it is, and gives its API version as X.Y",
    )
    .on(Assets, &["shape/", "format/", "asset/"]),
    Clause::new(
        "CX-0127/2.1.3/asset-aspect",
        "§2.1.3",
        "An offer names its aspect by the full URN",
    )
    .on(SubmodelAssets, &["asset/semantic-id"]),
    Clause::new(
        "CX-0127/2.1.3/parallel-versions",
        "§2.1.3",
        "Major versions are offered side by side",
    )
    .live("Only the catalogue shows all that is offered."),
    Clause::new(
        "CX-0127/2.1.4/global-asset-id",
        "§2.1.4",
        "The globalAssetId is the part's Catena-X ID, letter for letter",
    )
    .across(
        "a twin, and a payload or a link with its ID",
        &["set/id-spelling", "set/link-spelling"],
    ),
    Clause::new("CX-0127/2.1.4/unique-id", "§2.1.4", "One part has one ID, and one ID one part")
        .across("a part", &["chain/reused-id", "set/second-id"]),
    Clause::new(
        "CX-0127/2.1.4/agreement",
        "§2.1.4",
        "A twin has the numbers of its part's payload",
    )
    .across("two kinds of document about one part", &["chain/twin-mismatch"]),
    Clause::new(
        "CX-0127/2.1.4/mandatory-ids",
        "§2.1.4",
        "The mandatory specific asset IDs are there, with their types",
    )
    .on(
        Twins,
        &[
            "twin/missing-id",
            "twin/digital-twin-type",
            "twin/manufacturer-id",
            "twin/repeated-id",
            "identifier/",
        ],
    ),
    Clause::new(
        "CX-0127/2.1.4/intrinsic-id",
        "§2.1.4",
        "The intrinsicId is the part's number, or is composed of its call-off's",
    )
    .on(InstanceTwins, &["twin/intrinsic-id", "twin/jis-intrinsic-id"]),
    Clause::new(
        "CX-0127/2.1.4/local-ids",
        "§2.1.4",
        "A payload names at most one manufacturer, by its BPNL, and one number",
    )
    .on(Payloads, &["identifier/"]),
    Clause::new(
        "CX-0127/2.1.4/jis-call-date",
        "§2.1.4",
        "A jisCallDate has one of three ISO 8601 forms",
    )
    .on(JisParts, &["twin/jis-call-date", "identifier/jis-call-date"]),
    Clause::new(
        "CX-0127/2.1.4/visibility",
        "§2.1.4",
        "Only the manufacturer and named partners see the IDs",
    )
    .on(Twins, &["twin/public-id", "twin/subject", "twin/hidden-id"]),
    Clause::new("CX-0127/2.1.4/customers", "§2.1.4", "Those partners are customers of the part")
        .across("a twin, and a usage that names customers", &["set/non-customer"])
        .but("A usage may name only some, so the last word is the provider's."),
    Clause::new("CX-0127/3/hub", "§3", "Models are in the Semantic Hub, and their licence is kept")
        .organisational("That is up to the association and the provider."),
    Clause::new("CX-0127/3/twin", "§3", "Data is served as part of a twin that links its aspect")
        .across(
            "a payload and its manufacturer's twins, or the option complete",
            &["set/missing-twin", "set/unlinked-payload"],
        ),
    Clause::new("CX-0127/3/served", "§3", "Each submodel has one payload").across(
        "a twin with a payload, or the option complete",
        &["set/missing-payload", "set/repeated-payload"],
    ),
    Clause::new("CX-0127/3/json", "§3, §4.1.2", "Each document is JSON, and of a known model")
        .on(Everything, &["json/", "model/", "chain/skipped"]),
    Clause::new("CX-0127/3/schema", "§3", "Payloads conform to the JSON Schemas")
        .on(Payloads, &["shape/", "format/"]),
    Clause::new("CX-0127/3/semantic-id", "§3", "The model's published URN says what the data is")
        .on(Aspects, &["submodel/semantic-id", "model/unpublished", "model/ambiguous"]),
    Clause::new(
        "CX-0127/3/named-model",
        "§3",
        "A payload has the model and the version that its twin names",
    )
    .across("a payload with its twin", &["set/payload-model"]),
    Clause::new(
        "CX-0127/3/mandatory-version",
        "§3",
        "No outdated version stands in for the mandatory one",
    )
    .on(Aspects, &["model/outdated", "submodel/outdated"]),
    Clause::new(
        "CX-0127/3.4/one-place",
        "§3.4.1, §3.5.1",
        "Links agree on where a part went, or are marked as alternatives",
    )
    .across("a link", &["chain/two-parents", "chain/contradiction", "chain/made-later"]),
    Clause::new(
        "CX-0127/4.1/channel",
        "§4.1",
        "Connect-to-parent goes through this API and no other",
    )
    .organisational("No document shows what else is sent."),
    Clause::new("CX-0127/4.1/unique-id", "§4.1", "A push gives the part's own ID and numbers")
        .across("a push, and a payload or a twin", &["set/push-mismatch"]),
    Clause::new(
        "CX-0127/4.1/partners",
        "§4.1",
        "A push goes from the supplier to a customer of the part",
    )
    .across("a push with its part's twin", &["set/push-receiver", "set/push-sender"]),
    Clause::new(
        "CX-0127/4.1.1/proof",
        "§4.1.1",
        "Application providers show their OpenAPI file and sample assets",
    )
    .organisational("They go to the assessment body."),
    Clause::new(
        "CX-0127/4.1.2/endpoint",
        "§4.1.1, §4.1.2",
        "A service behind the asset takes JSON by POST, through the data space protocol",
    )
    .live("Only a request shows it."),
    Clause::new("CX-0127/4.1.2/message", "§4.1.2", "A message follows the OpenAPI file")
        .on(Pushes, &["shape/", "format/", "push/", "identifier/", "model/outdated"]),
    Clause::new("CX-0127/4.1.2/message-id", "§4.1.2", "A messageId is never used again")
        .across("a notification", &["set/message-id"])
        .but("Only the receiver knows the messages outside this set."),
    Clause::new(
        "CX-0127/4.1.3/asset",
        "§4.1.3, §4.1.4",
        "The notification asset has its type, and the version of its API",
    )
    .on(PushAssets, &["asset/"]),
];

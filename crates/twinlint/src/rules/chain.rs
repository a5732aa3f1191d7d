//! The rules across documents. `checkChain` makes their checks.

use crate::rules::prelude::*;

pub static RULES: &[&Rule] = &[
    &TWIN_MISMATCH,
    &REUSED_ID,
    &DUPLICATE_TWIN,
    &CYCLE,
    &TWO_PARENTS,
    &CONTRADICTION,
    &PARTNER,
    &PLANNED_INSTANCE,
    &MADE_LATER,
    &SKIPPED,
];

pub static TWIN_MISMATCH: Rule = Rule {
    id: "chain/twin-mismatch",
    level: Level::Error,
    summary: "A twin or a notification disagrees with the part's payload.",
    why: "Partners find the twin by its IDs and then read the payload, so the two must describe \
          one part under one Catena-X ID.",
    reference: "CX-0127 §2.1.4",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static REUSED_ID: Rule = Rule {
    id: "chain/reused-id",
    level: Level::Error,
    summary: "One ID is on two different parts.",
    why: "Every link to it is then ambiguous.",
    reference: "CX-0127 §2.1.4",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static DUPLICATE_TWIN: Rule = Rule {
    id: "chain/duplicate-twin",
    level: Level::Error,
    summary: "Two twins have the same lookup IDs and the same aspect.",
    why: "A consumer that finds both cannot choose, and has to stop.",
    reference: "Traceability KIT, Lookup",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static CYCLE: Rule = Rule {
    id: "chain/cycle",
    level: Level::Error,
    summary: "A part contains itself, through any number of links.",
    why: "Anything that walks the chain would go round in a circle.",
    reference: "CX-0045 §2",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static TWO_PARENTS: Rule = Rule {
    id: "chain/two-parents",
    level: Level::Error,
    summary: "A single part is built into two parents.",
    why: "One serial or just-in-sequence part is in one place. Where the place is not certain, the \
          links must say so.",
    reference: "CX-0127 §3.4.1",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static CONTRADICTION: Rule = Rule {
    id: "chain/contradiction",
    level: Level::Error,
    summary: "A bill of material and a usage contradict each other.",
    why: "They describe the same link from its two ends.",
    reference: "CX-0127 §3.5.1",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static PARTNER: Rule = Rule {
    id: "chain/partner",
    level: Level::Warning,
    summary: "A link's business partner is not the manufacturer of the linked part.",
    why: "Consumers ask that partner's registry for the twin.",
    reference: "CX-0045 §2",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static PLANNED_INSTANCE: Rule = Rule {
    id: "chain/planned-instance",
    level: Level::Error,
    summary: "A link as planned leads to or from a single part.",
    why: "Plans connect part types. Only links as built may name an instance.",
    reference: "CX-0126 §2.1.2",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static MADE_LATER: Rule = Rule {
    id: "chain/made-later",
    level: Level::Warning,
    summary: "A child was made after its parent.",
    why: "Unless it is a replacement, a date or the link is wrong.",
    reference: "CX-0127 §3.4.1",
    example: Example::None,
    trigger: Trigger::Called,
};

pub static SKIPPED: Rule = Rule {
    id: "chain/skipped",
    level: Level::Warning,
    summary: "A document takes no part in the chain.",
    why: "It is of no known model, or has no Catena-X ID, so nothing can link to it.",
    reference: "CX-0045 §2",
    example: Example::None,
    trigger: Trigger::Called,
};

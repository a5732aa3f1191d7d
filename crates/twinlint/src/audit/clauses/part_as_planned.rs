//! CX-0043, for PartAsPlanned, which PartTypeInformation has replaced.

use super::Clause;
use super::Scope::*;

pub static CLAUSES: &[Clause] = &[
    Clause::new(
        "CX-0043/2.1/schema",
        "§2.1",
        "Payloads conform to the JSON Schema of PartAsPlanned",
    )
    .on(PartsAsPlanned, &["shape/", "format/"]),
    Clause::new("CX-0043/2.1/type-twin", "§2.1", "The data is served on the twin of a part type")
        .across("a twin that links PartAsPlanned or its sites", &["set/planned-aspect"]),
    Clause::new("CX-0043/2.1/consume", "§2.1", "Certified applications can consume such data")
        .organisational("`testSet` gives the payloads to try."),
    Clause::new(
        "CX-0043/2.1/hub",
        "§2.1",
        "The model is in the Semantic Hub, and its licence is kept",
    )
    .organisational("That is up to the association and the provider."),
    Clause::new("CX-0043/2.1/connector", "§2.1", "Data is exchanged through a connector")
        .live("Only a transfer shows it."),
];

//! CX-0045, the template for models that link twins.

use super::Clause;
use super::Scope::*;

pub static CLAUSES: &[Clause] = &[
    Clause::new("CX-0045/2/twin", "§2", "The object is a twin")
        .across(
            "a payload and its manufacturer's twins, or the option complete",
            &["set/missing-twin"],
        )
        .but("Only their registries show the twins of parts outside this set."),
    Clause::new(
        "CX-0045/2/structure",
        "§2",
        "It has a Catena-X ID, and each link has one and a BPNL as businessPartner",
    )
    .on(Links, &["shape/", "format/"]),
    Clause::new("CX-0045/2/not-empty", "§2", "A list of children or parents has at least one item")
        .on(Links, &["shape/empty", "link/empty"]),
    Clause::new(
        "CX-0045/2/partner",
        "§2",
        "The businessPartner says where the linked twin is found",
    )
    .across("a link, and the part that it leads to", &["chain/partner"]),
    Clause::new("CX-0045/2/no-cycle", "§2", "A chain can be walked to its end")
        .across("a link", &["chain/cycle", "link/self-reference"]),
    Clause::new(
        "CX-0045/2/extension",
        "§2",
        "An extension is published as a model of its own, with the structure of the template",
    )
    .organisational("`twinlint check-template` checks the schema of such a model."),
];

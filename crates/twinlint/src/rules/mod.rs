//! Every rule. A rule is one file, with its id, level, docs and check, which the `mod.rs` of its
//! group lists. The reference docs are generated from it, and tests run its example.

mod across;
pub mod asset;
pub mod battery;
pub mod chain;
mod context;
pub mod contract;
pub mod date;
mod findings;
pub mod format;
pub mod identifier;
pub mod json;
mod left_out;
pub mod link;
mod linked_data;
pub mod model;
pub mod policy;
pub mod push;
mod rule;
pub mod sample;
pub mod schema;
pub mod set;
mod settings;
pub mod shape;
pub mod submodel;
pub mod twin;
pub mod value;

use std::sync::LazyLock;

pub use across::{About, ChainFinding, SetContext};
pub use context::{Context, Slot};
pub use findings::{Finding, Findings};
pub use rule::{Example, Level, Rule, RuleExample, RuleInfo, SetExample, Trigger};
pub use settings::Settings;

static PAYLOAD_GROUPS: &[&[&Rule]] = &[
    json::RULES,
    model::RULES,
    shape::RULES,
    format::RULES,
    identifier::RULES,
    date::RULES,
    value::RULES,
    link::RULES,
    battery::RULES,
];

/// What `twinlint/lite` leaves out.
static OTHER_GROUPS: &[&[&Rule]] = &[
    twin::RULES,
    submodel::RULES,
    push::RULES,
    asset::RULES,
    policy::RULES,
    contract::RULES,
    schema::RULES,
    chain::RULES,
    set::RULES,
];

impl Rule {
    pub fn all() -> impl Iterator<Item = &'static Rule> + Clone {
        // Listed when it runs, or the compiler would unroll each loop over the rules.
        static ALL: LazyLock<Vec<&Rule>> = LazyLock::new(|| {
            let others = if cfg!(feature = "lite") { &[] } else { OTHER_GROUPS };
            [PAYLOAD_GROUPS, others].concat().concat()
        });
        ALL.iter().copied()
    }
}

/// All rules, as `rules()` lists them.
pub fn rules() -> Vec<RuleInfo> {
    Rule::all().map(Rule::info).collect()
}

/// What a rule's file needs.
mod prelude {
    pub use super::{Context, Example, Findings, Level, Rule, Slot, Trigger};
    pub use crate::json::{Edit, Member, Type, Value, describe};
    pub use crate::model::value::{Format, Moment, bpn, uuid};
    pub use crate::model::{
        Field, Kind, Model, Role, Shape, Subject, descriptor, notification, payload,
    };
    pub use crate::words::{closest, join, quote, same_letters};
}

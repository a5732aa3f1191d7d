//! Every rule. A rule is one file, with its id, level, docs and check, and one word in the list
//! below. The reference docs are generated from it, and tests run its example.

pub mod chain;
mod context;
mod findings;
pub mod json;
mod rule;
mod settings;

pub use context::{Context, Slot};
pub use findings::{Finding, Findings};
pub use rule::{Example, Level, Rule, RuleExample, RuleInfo, Trigger};
pub use settings::Settings;

macro_rules! rules {
    ($($group:ident: [$($name:ident),* $(,)?])*) => {
        $(pub mod $group { $(pub mod $name;)* })*
        static BY_FILE: &[&Rule] = &[$($(&$group::$name::RULE),*),*];
    };
}

rules! {
    model: [unknown, wrapped, ambiguous, outdated, unpublished]
    shape: [wrong_type, required, choice, unique, empty, unknown_property]
    format: [date_time, uuid, bpn, country, unit, identifier_key, battery_code, surrounding_text, text]
    identifier: [blank, padded, key_case, missing, repeated, contradictory, manufacturer_id, jis_call_date]
    date: [impossible, period, modified_before_created]
    value: [country_code, uuid_version, quantity, site_id, bpn_check]
    link: [self_reference, empty, customer]
    battery: [nesting, product_type]
    twin: [
        outdated_form, id, reused_id, missing_id, digital_twin_type, manufacturer_id, jis_call_date, intrinsic_id,
        jis_intrinsic_id, repeated_id, hidden_id, public_id, subject, missing_aspect, foreign_aspect,
    ]
    submodel: [id_short, semantic_id, outdated, href, subprotocol_body]
    push: [context, sent_time, item_kind, strict_receiver, item_id]
    asset: [namespace, dublin_core, kind, version, semantic_id, outdated_form]
    policy: [structure, namespace, required, operand, operator, value, purpose, open]
    schema: [keyword, template, template_gap]
}

impl Rule {
    pub fn all() -> impl Iterator<Item = &'static Rule> + Clone {
        json::RULES.iter().chain(BY_FILE).chain(chain::RULES).copied()
    }
}

/// All rules, as `rules()` lists them.
pub fn rules() -> Vec<RuleInfo> {
    Rule::all().map(Rule::info).collect()
}

/// What a rule's file needs.
mod prelude {
    pub use super::{Context, Example, Findings, Level, Rule, Slot, Trigger};
    pub use crate::json::{Edit, Member, Type, Value};
    pub use crate::model::value::{Format, Moment, bpn, uuid};
    pub use crate::model::{
        Field, Kind, Model, Role, Shape, Subject, descriptor, notification, payload,
    };
    pub use crate::words::{closest, describe, join, quote, same_letters};
}

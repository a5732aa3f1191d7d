//! Reads the facts of a policy, bare or inside a policy definition.

mod audience;
mod constraint;
mod hints;
mod keys;
mod operands;
mod reference;

pub use audience::Audience;
pub use constraint::{Constraint, LOGIC, Logic};
pub use hints::add_hints;
pub use keys::{Key, Part};
pub use operands::{
    GOVERNANCE, INDUSTRY_CORE, KnownTo, Operand, Place, Profile, REGISTRY, Values, takes_list,
};
pub use reference::{ConstraintInfo, constraints};
use serde::Deserialize;

use super::linked_data::{Context, all, is_prefixed, local, member, string_of, type_name};
use super::namespaces::{ODRL, PROFILE_2025, PROFILE_2405};
use crate::json::{Member, Value};

/// An access policy says who sees an offer, and a usage policy what its data may be used for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum PolicyKind {
    Access,
    #[default]
    Usage,
}

pub const TYPES: [&str; 4] = ["Set", "Offer", "Agreement", "Policy"];
pub const SECTIONS: [(&str, Place); 3] = [
    ("permission", Place::Permission),
    ("prohibition", Place::Prohibition),
    ("obligation", Place::Obligation),
];

pub fn is_policy(document: Value) -> bool {
    let is_rule = |rule: Value| {
        ["action", "constraint", "edctype"].iter().any(|name| member(rule, name).is_some())
    };
    let body = body(document);
    // Much other JSON has `permissions`, so it counts only in a policy.
    let is_marked = body.index() != document.index() || document.get("@context").is_some();
    let names = ["permission", "prohibition", "obligation"].into_iter();
    names
        .chain(is_marked.then_some("permissions"))
        .any(|name| all(body, name).into_iter().any(is_rule))
        || is_before_json_ld(document)
        || TYPES.contains(&type_name(document))
        || TYPES.contains(&type_name(body))
        || type_name(document).starts_with("PolicyDefinition")
}

/// The form of connectors before their version 0.4.
pub fn is_before_json_ld(document: Value) -> bool {
    let body = body(document);
    let is_old_rule = |rule: Value| {
        rule.get("edctype").is_some()
            || rule.get("action").is_some_and(|action| action.get("type").is_some())
    };
    let has_all_lists =
        ["permissions", "prohibitions", "obligations"].iter().all(|name| body.get(name).is_some());
    document.get("@context").or(body.get("@context")).is_none()
        && (body.list("permissions").any(is_old_rule) || has_all_lists)
}

/// The policy itself, without the definition or request around it.
pub fn body(document: Value<'_>) -> Value<'_> {
    all(document, "policy").into_iter().next().unwrap_or(document)
}

pub struct Policy<'a> {
    pub document: Value<'a>,
    pub body: Value<'a>,
    pub context: Context<'a>,
    pub profile: Profile,
    pub statements: Vec<Statement<'a>>,
    /// It stands in a catalogue or a request, where only usage policies do.
    pub is_offered: bool,
}

/// A permission, a prohibition or an obligation.
pub struct Statement<'a> {
    pub value: Value<'a>,
    pub place: Place,
    pub constraints: Vec<Constraint<'a>>,
    pub joins: Vec<Logic<'a>>,
}

impl<'a> Policy<'a> {
    pub fn of(document: Value<'a>) -> Self {
        Self::within(&[], document)
    }

    /// `outer` are the objects around it, whose contexts it inherits.
    pub fn within(outer: &[Value<'a>], document: Value<'a>) -> Self {
        let body = body(document);
        let statements = SECTIONS.iter().flat_map(|&(name, place)| {
            all(body, name).into_iter().map(move |value| Statement::of(value, place))
        });
        let mut policy = Self {
            document,
            body,
            context: Context::within(outer, &[document, body]),
            profile: Profile::default(),
            statements: statements.collect(),
            is_offered: !outer.is_empty(),
        };
        policy.profile = policy.shown_profile();
        for statement in policy.statements.iter_mut().filter(|_| outer.is_empty()) {
            if statement.place == Place::Permission && statement.is_for_access(policy.profile) {
                statement.place = Place::Access;
            }
        }
        policy
    }

    /// The operands' namespace tells, else the context, else what only 2025/9 has.
    fn shown_profile(&self) -> Profile {
        let of_iri = |iri: &str| match iri {
            _ if iri.starts_with(PROFILE_2025) => Some(Profile::V2025_9),
            _ => iri.starts_with(PROFILE_2405).then_some(Profile::V24_05),
        };
        let is_newer = |statement: &Statement| {
            statement.action() == Some("access")
                || statement.constraints.iter().any(|constraint| {
                    constraint.name == "UsagePurpose" && constraint.operator() == Some("isAnyOf")
                })
        };
        self.constraints()
            .find_map(|constraint| of_iri(&self.context.expand(constraint.left?.1)?))
            .or_else(|| self.context.remote.iter().rev().find_map(|address| of_iri(address)))
            .or_else(|| of_iri(&self.context.expand(string_of(self.body, "profile")?.1)?))
            .or_else(|| self.statements.iter().any(is_newer).then_some(Profile::V2025_9))
            .unwrap_or(Profile::V24_05)
    }

    pub fn is_2025(&self) -> bool {
        self.profile == Profile::V2025_9
    }

    /// Whether it is a body for the management API, and not a bare policy or a request's offer.
    pub fn is_definition(&self) -> bool {
        let name = type_name(self.document);
        let is_request = member(self.document, "counterPartyAddress").is_some();
        self.body.index() != self.document.index()
            && (name.starts_with("Policy") || (name.is_empty() && !is_request))
    }

    /// What contract definitions call it.
    pub fn id(&self) -> Option<&'a str> {
        self.document.text("@id")
    }

    /// Nothing if it has rules of both kinds. One without rules can only be for access.
    pub fn kind(&self) -> Option<PolicyKind> {
        let is_access = |statement: &&Statement| statement.place == Place::Access;
        match self.statements.iter().filter(is_access).count() {
            count if count == self.statements.len() => Some(PolicyKind::Access),
            0 => Some(PolicyKind::Usage),
            _ => None,
        }
    }

    pub fn permissions(&self) -> impl Iterator<Item = &Statement<'a>> {
        self.statements.iter().filter(|statement| statement.is_permission())
    }

    pub fn constraints(&self) -> impl Iterator<Item = &Constraint<'a>> {
        self.statements.iter().flat_map(|statement| &statement.constraints)
    }

    /// The constraints whose operand the profile knows.
    pub fn known_constraints(&self) -> Vec<(&Constraint<'a>, &'static Operand)> {
        self.constraints()
            .filter_map(|constraint| Some((constraint, self.profile.operand(constraint.name)?)))
            .collect()
    }

    /// The purposes that it permits, each with its place.
    pub fn purpose_values(&self) -> impl Iterator<Item = (Value<'a>, &'a str)> {
        self.permissions()
            .flat_map(|permission| &permission.constraints)
            .filter(|constraint| constraint.name == "UsagePurpose")
            .flat_map(Constraint::texts)
    }

    pub fn purposes(&self) -> Vec<&'a str> {
        self.purpose_values().map(|(_, text)| text).collect()
    }

    /// A connector demands all permissions, and skips an operand that was never expanded.
    pub fn audience(&self) -> Audience {
        let constraints = self.permissions().flat_map(|rule| all(rule.value, "constraint"));
        Audience::of(constraints.collect(), &|constraint| {
            member(constraint.value, "leftOperand").is_some_and(|left| !self.is_plain_text(left))
        })
    }

    /// Whether a name stays unexpanded. Only under ODRL's own terms is a text read as a name.
    pub fn is_plain_text(&self, member: Member) -> bool {
        let Some(text) = member.value.as_str() else { return false };
        let key = member.name();
        let is_term =
            !key.contains(':') && (self.context.has_term(key, ODRL) || self.context.defines(key));
        let is_operand_term = local(key) == "leftOperand" && self.is_2025() && !text.contains(':');
        !is_term && (is_prefixed(text) || is_operand_term)
    }
}

impl<'a> Statement<'a> {
    fn of(value: Value<'a>, place: Place) -> Self {
        let (mut constraints, mut joins) = (Vec::new(), Vec::new());
        for part in all(value, "constraint") {
            constraint::flatten(part, &mut constraints, &mut joins);
        }
        Self { value, place, constraints, joins }
    }

    /// The action's local name.
    pub fn action(&self) -> Option<&'a str> {
        string_of(self.value, "action").map(|(_, text)| local(text))
    }

    pub fn is_permission(&self) -> bool {
        matches!(self.place, Place::Access | Place::Permission)
    }

    fn is_for_access(&self, profile: Profile) -> bool {
        let has = |names: &[&str]| self.constraints.iter().any(|found| names.contains(&found.name));
        match self.action().map(str::to_ascii_lowercase).as_deref() {
            Some("access") => true,
            Some("use") if profile == Profile::V2025_9 => false,
            // Profile 24.05 has one action for both kinds, so the operands have to tell.
            _ => {
                self.constraints.is_empty()
                    || (has(&["Membership", "BusinessPartnerNumber", "BusinessPartnerGroup"])
                        && !has(&["UsagePurpose", "ContractReference"]))
            }
        }
    }
}

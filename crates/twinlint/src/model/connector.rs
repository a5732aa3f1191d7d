//! Reads the facts of a connector's assets and policies.

use super::linked_data::{self, Context, all, local, member, string_of};
use crate::json::{Member, Type, Value};

pub const PROFILE_2405: &str = "https://w3id.org/catenax/policy/";
pub const PROFILE_2025: &str = "https://w3id.org/catenax/2025/9/policy/";

fn type_name(document: Value<'_>) -> &str {
    string_of(document, "@type").map_or("", |(_, name)| local(name))
}

pub fn is_asset(document: Value) -> bool {
    let is_linked =
        ["@context", "@id", "dataAddress"].iter().any(|name| member(document, name).is_some());
    let has_properties = properties(document).index() != document.index();
    matches!(type_name(document), "Asset" | "Dataset")
        || (is_linked && has_properties)
        || has_kit_form(properties(document))
}

/// In a catalogue they stand in the dataset itself.
pub fn properties(asset: Value<'_>) -> Value<'_> {
    let inside = |outer, name| {
        all(outer, name).into_iter().find(|inner| inner.kind() == Type::Object).unwrap_or(outer)
    };
    inside(inside(asset, "asset"), "properties")
}

/// Whether there are properties in the current form to check. Others have their own message.
pub fn has_current_form(asset: Value) -> bool {
    asset.get("properties").is_none_or(|given| given.kind() == Type::Object)
        && !has_kit_form(properties(asset))
}

/// The KIT's older form, unless the current properties stand beside it.
pub fn has_kit_form(properties: Value) -> bool {
    let is_old = |member: Member| member.name().starts_with("asset:prop:");
    properties.members().any(is_old)
        && !properties.members().any(|member| !is_old(member) && local(member.name()) == "type")
}

pub fn is_policy(document: Value) -> bool {
    let has_rule = all(policy(document), "permission")
        .into_iter()
        .any(|rule| member(rule, "action").or(member(rule, "constraint")).is_some());
    has_rule
        || matches!(type_name(document), "Policy" | "Set" | "Offer" | "Agreement")
        || type_name(document).starts_with("PolicyDefinition")
}

/// The policy itself, bare or inside a policy definition.
pub fn policy(document: Value<'_>) -> Value<'_> {
    all(document, "policy").into_iter().next().unwrap_or(document)
}

/// Expanded JSON-LD puts even a lone document into a list.
pub fn unwrap_expanded(document: Value<'_>) -> Value<'_> {
    let mut items = document.items();
    match (items.next(), items.next()) {
        (Some(only), None) if only.list("@type").next().is_some() => only,
        _ => document,
    }
}

/// One comparison, with the logic around it taken apart.
pub struct Constraint<'a> {
    pub value: Value<'a>,
    /// As it is written, and its local name.
    pub left: Option<(Value<'a>, &'a str)>,
    pub name: &'a str,
    /// It stands in an `or` or an `xone` beside other operands, so it need not hold.
    pub is_optional: bool,
}

pub struct Permission<'a> {
    pub value: Value<'a>,
    pub constraints: Vec<Constraint<'a>>,
    pub is_access: bool,
}

pub struct Policy<'a> {
    pub value: Value<'a>,
    pub context: Context<'a>,
    pub is_2025: bool,
    pub permissions: Vec<Permission<'a>>,
}

impl<'a> Policy<'a> {
    pub fn of(document: Value<'a>) -> Self {
        let value = policy(document);
        let context = Context::of(&[document, value]);
        let mut permissions: Vec<_> =
            all(value, "permission").into_iter().map(Permission::of).collect();
        let mut operands = permissions
            .iter()
            .flat_map(|permission| &permission.constraints)
            .filter_map(|constraint| context.expand(constraint.left?.1));
        let is_2025 = match operands
            .find(|iri| iri.starts_with(PROFILE_2405) || iri.starts_with(PROFILE_2025))
        {
            Some(iri) => iri.starts_with(PROFILE_2025),
            None => context.remote.iter().any(|address| address.starts_with(PROFILE_2025)),
        };
        for permission in permissions.iter_mut().filter(|_| !is_2025) {
            // Profile 24.05 has one action for both kinds, so the operands have to tell.
            let has = |names: &[&str]| {
                permission.constraints.iter().any(|constraint| names.contains(&constraint.name))
            };
            let names_partners =
                has(&["Membership", "BusinessPartnerNumber", "BusinessPartnerGroup"]);
            permission.is_access |= permission.constraints.is_empty()
                || (names_partners && !has(&["UsagePurpose", "ContractReference"]));
        }
        Self { value, context, is_2025, permissions }
    }

    pub fn constraints(&self) -> impl Iterator<Item = &Constraint<'a>> {
        self.permissions.iter().flat_map(|permission| &permission.constraints)
    }
}

impl<'a> Permission<'a> {
    fn of(value: Value<'a>) -> Self {
        let mut constraints = Vec::new();
        all(value, "constraint")
            .into_iter()
            .for_each(|constraint| flatten(constraint, &mut constraints));
        Self {
            value,
            constraints,
            is_access: string_of(value, "action")
                .is_some_and(|(_, action)| local(action) == "access"),
        }
    }
}

fn flatten<'a>(value: Value<'a>, constraints: &mut Vec<Constraint<'a>>) {
    let Some(logic) = value
        .members()
        .find(|member| matches!(local(member.name()), "and" | "or" | "xone" | "andSequence"))
    else {
        let left = string_of(value, "leftOperand");
        return constraints.push(Constraint {
            value,
            left,
            name: left.map_or("", |(_, text)| local(text)),
            is_optional: false,
        });
    };
    let start = constraints.len();
    linked_data::each(logic.value).into_iter().for_each(|inner| flatten(inner, constraints));
    let choices = &mut constraints[start..];
    if !local(logic.name()).starts_with("and")
        && choices.iter().any(|choice| choice.name != choices[0].name)
    {
        choices.iter_mut().for_each(|choice| choice.is_optional = true);
    }
}

impl<'a> Constraint<'a> {
    /// The texts on the right.
    pub fn values(&self) -> Vec<(Value<'a>, &'a str)> {
        all(self.value, "rightOperand").into_iter().filter_map(linked_data::string).collect()
    }
}

/// What an asset says it is: the key, the value, and the local name in the value.
pub fn asset_type(asset: Value<'_>) -> Option<(Member<'_>, Value<'_>, &str)> {
    // Connectors have a plain `type` of their own, which says nothing to Catena-X.
    let context = Context::of(&[asset]);
    let is_ours = |name: &str| {
        name.starts_with("dc") || context.expand(name).is_some_and(|iri| iri.contains("purl.org"))
    };
    let is_type = |name: &str| local(name) == "type" && !name.starts_with("asset:prop:");
    let member = properties(asset)
        .members()
        .filter(|member| is_type(member.name()))
        .min_by_key(|member| !is_ours(member.name()))?;
    let (value, text) = linked_data::string(member.value)?;
    Some((member, value, local(text)))
}

/// The asset's version in Catena-X's sense, where a connector has one of its own too.
pub fn asset_version(asset: Value<'_>) -> Option<Member<'_>> {
    let context = Context::of(&[asset]);
    let is_ours = |name: &str| {
        name.starts_with("cx") || context.expand(name).is_some_and(|iri| iri.contains("catenax"))
    };
    properties(asset)
        .members()
        .filter(|member| local(member.name()) == "version")
        .min_by_key(|member| !is_ours(member.name()))
}

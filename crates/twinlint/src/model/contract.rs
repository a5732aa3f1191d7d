//! Reads the facts of a contract definition: two policies, and the assets that they hold for.

use std::collections::BTreeSet;

use super::asset::{ID_KEY, Properties};
use super::linked_data::{all, literal, local, member, string_of, type_name};
use crate::json::{Member, Value};
use crate::words::closest;

/// The first three are the usual ones.
pub const OPERATORS: [&str; 6] = ["=", "in", "like", "ilike", "!=", "contains"];

pub const KEYS: [&str; 3] = ["accessPolicyId", "contractPolicyId", "assetsSelector"];

pub fn is_contract_definition(document: Value) -> bool {
    type_name(document).starts_with("ContractDefinition")
        || KEYS.iter().any(|name| member(document, name).is_some())
}

pub fn id(definition: Value<'_>) -> Option<&str> {
    definition.text("@id")
}

pub fn access_policy(definition: Value<'_>) -> Option<(Value<'_>, &str)> {
    string_of(definition, "accessPolicyId")
}

pub fn usage_policy(definition: Value<'_>) -> Option<(Value<'_>, &str)> {
    string_of(definition, "contractPolicyId")
}

/// The members that a connector drops, each with the key that it is a slip for.
pub fn slips(definition: Value<'_>) -> impl Iterator<Item = (Member<'_>, &'static str)> {
    definition.members().filter_map(|found| {
        let meant = match local(found.name()) {
            "usagePolicyId" => KEYS[1],
            // Its name before JSON-LD.
            "criteria" => KEYS[2],
            name => closest(name, KEYS).filter(|meant| *meant != name)?,
        };
        Some((found, meant))
    })
}

pub fn criteria(definition: Value<'_>) -> Vec<Value<'_>> {
    all(definition, "assetsSelector")
}

/// The property that an `operandLeft` names, without the quotes and steps of a path.
pub fn property_key(operand: &str) -> &str {
    let path = ["privateProperties.", "properties."]
        .iter()
        .find_map(|start| operand.strip_prefix(start))
        .unwrap_or(operand);
    match path.strip_suffix(".'@id'").or(path.strip_suffix(".@id")).unwrap_or(path) {
        "id" => ID_KEY,
        key => key.trim_matches('\''),
    }
}

/// Which assets a contract definition offers. Without a criterion, all.
#[derive(Clone, Debug, Default)]
pub struct Selector(Vec<Criterion>);

#[derive(Clone, Debug)]
struct Criterion {
    key: String,
    operator: String,
    values: BTreeSet<String>,
}

impl Selector {
    pub fn of(definition: Value) -> Self {
        Self(criteria(definition).into_iter().map(Criterion::of).collect())
    }

    pub fn takes(&self, asset: &Properties) -> bool {
        self.0.iter().all(|criterion| asset.values(&criterion.key).any(|own| criterion.holds(own)))
    }

    /// The only IDs that it can take, if it lists them.
    pub fn ids(&self) -> Option<&BTreeSet<String>> {
        let lists_ids = |criterion: &&Criterion| {
            criterion.key == ID_KEY && matches!(criterion.operator.as_str(), "=" | "in")
        };
        self.0.iter().find(lists_ids).map(|criterion| &criterion.values)
    }
}

impl Criterion {
    fn of(criterion: Value) -> Self {
        let text = |name| string_of(criterion, name).map_or("", |(_, text)| text);
        let values = all(criterion, "operandRight").into_iter().map(literal);
        Self {
            key: property_key(text("operandLeft")).to_owned(),
            operator: text("operator").to_ascii_lowercase(),
            values: values.map(|value| value.as_str().unwrap_or(value.raw()).to_owned()).collect(),
        }
    }

    fn holds(&self, own: &str) -> bool {
        let mut patterns = self.values.iter();
        match self.operator.as_str() {
            "=" | "in" | "contains" => self.values.contains(own),
            "!=" => !self.values.contains(own),
            "like" => patterns.any(|pattern| is_like(own, pattern)),
            "ilike" => {
                patterns.any(|pattern| is_like(&own.to_lowercase(), &pattern.to_lowercase()))
            }
            _ => false,
        }
    }
}

/// `%` stands for any text.
fn is_like(text: &str, pattern: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('%') else { return text == pattern };
    let (middle, end) = rest.rsplit_once('%').unwrap_or(("", rest));
    let between = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    between
        .and_then(|text| {
            middle.split('%').try_fold(text, |text, part| Some(text.split_once(part)?.1))
        })
        .is_some()
}

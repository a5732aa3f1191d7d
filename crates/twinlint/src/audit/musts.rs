//! The warnings that stand for a broken MUST. One document may be on its way to conformance, so
//! `validate` lets them pass; a set that is handed over may not have them.

use std::collections::HashMap;

use super::report::ChangedRule;
use crate::json::Value;
use crate::model::families::SHELL_DESCRIPTOR;
use crate::model::policy::Policy;
use crate::model::{Model, Release, descriptor};
use crate::report::Severity;
use crate::rules::{ChainFinding, Level, Rule};
use crate::set::{Set, Symbol};

/// Errors in an audit.
pub const ALWAYS: &[&str] = &[
    "model/unpublished",
    "identifier/manufacturer-id",
    "identifier/jis-call-date",
    "link/empty",
    "twin/foreign-aspect",
    "twin/jis-intrinsic-id",
    "twin/public-id",
    "push/item-id",
    "asset/outdated-form",
    "policy/unexpanded",
];

/// Errors in an audit, if this is so.
pub const SOMETIMES: &[(&str, &str)] = &[
    ("model/outdated", "the part lacks the mandatory version beside it"),
    ("submodel/outdated", "the twin lacks the mandatory version beside it; for an asset, the set"),
    ("identifier/blank", "it is a specific asset ID"),
    ("identifier/repeated", "the part then has two manufacturers or two numbers"),
    ("twin/hidden-id", "a partner sees the twin, but nobody sees one of its mandatory IDs"),
    ("twin/repeated-id", "the two entries have different values"),
    ("policy/purpose", "none of its purposes is one of Catena-X"),
];

/// Infos in an audit: another use case names its own submodels.
pub const NOT_OURS: &[&str] = &["submodel/foreign-id-short"];

pub(super) struct Musts {
    release: Release,
    /// The user's word stands, and the report says so.
    chosen: HashMap<String, Level>,
}

/// An outdated model outside any twin. Whether the mandatory one is beside it shows at the end.
pub(super) struct Undecided {
    found: ChainFinding,
    mandatory: Model,
}

impl Musts {
    pub fn new(release: Release, chosen: Option<HashMap<String, Level>>) -> Self {
        Self { release, chosen: chosen.unwrap_or_default() }
    }

    pub fn levels(&self) -> HashMap<String, Level> {
        let raised = ALWAYS.iter().map(|id| ((*id).to_owned(), Level::Error));
        let lowered = NOT_OURS.iter().map(|id| ((*id).to_owned(), Level::Info));
        raised.chain(lowered).chain(self.chosen.clone()).collect()
    }

    pub fn changed_rules(&self) -> Vec<ChangedRule> {
        let changed =
            |rule: &Rule| Some(ChangedRule { rule: rule.id, level: *self.chosen.get(rule.id)? });
        Rule::all().filter_map(changed).collect()
    }

    /// Gives a finding of the document `root` its severity in an audit.
    pub fn judge(
        &self,
        set: &Set,
        found: ChainFinding,
        root: Value,
    ) -> Result<ChainFinding, Box<Undecided>> {
        let (rule, path) = (found.diagnostic.rule, found.diagnostic.path.as_str());
        if self.chosen.contains_key(rule) {
            return Ok(found);
        }
        let facts = &set.documents[found.source.document as usize];
        let is_lacking = |model| {
            facts.part.is_none_or(|part| !set.links(part, model) && !set.serves(part, model))
        };
        let is_broken = match rule {
            "model/outdated" => self.mandatory_for(facts.model).is_some_and(is_lacking),
            "submodel/outdated" => {
                let urn = root.at_pointer(path).and_then(Value::as_str);
                let named = urn.and_then(descriptor::aspect_named).map(|named| named.model);
                match (self.mandatory_for(named), facts.part) {
                    (None, _) => false,
                    (Some(mandatory), Some(part)) => !set.links(part, mandatory),
                    (Some(mandatory), None) => {
                        return Err(Box::new(Undecided { found, mandatory }));
                    }
                }
            }
            "identifier/blank" => facts.model.is_some_and(|it| it.family == &SHELL_DESCRIPTOR),
            "identifier/repeated" => has_two_identities(set, found.source.document),
            "policy/purpose" => !Policy::of(root).purposes().into_iter().any(is_of_catena_x),
            "twin/hidden-id" => hides_mandatory_id(set, found.source.document),
            "twin/repeated-id" => path.ends_with("/value"),
            _ => false,
        };
        Ok(raised(found, is_broken))
    }

    pub fn decide(&self, set: &Set, undecided: &[Undecided]) -> Vec<ChainFinding> {
        let mut offered: Vec<Model> = Vec::new();
        let alone = set.submodels.iter().filter(|submodel| submodel.twin.is_none());
        let of_assets = set.assets.iter().filter_map(|asset| asset.model);
        for model in alone.filter_map(|submodel| submodel.model).chain(of_assets) {
            if !offered.contains(&model) {
                offered.push(model);
            }
        }
        let decide = |it: &Undecided| raised(it.found.clone(), !offered.contains(&it.mandatory));
        undecided.iter().map(decide).collect()
    }

    fn mandatory_for(&self, model: Option<Model>) -> Option<Model> {
        Some(model?.current_in(self.release)).filter(|it| it.is_mandatory_in(self.release))
    }
}

fn raised(mut found: ChainFinding, is_broken: bool) -> ChainFinding {
    if is_broken {
        found.diagnostic.severity = Severity::Error;
    }
    found
}

/// The ODRL profile keeps gaining purposes, all with one of these starts.
fn is_of_catena_x(purpose: &str) -> bool {
    purpose.starts_with("cx.") || purpose.starts_with("purpose.")
}

fn has_two_identities(set: &Set, document: u32) -> bool {
    set.description_in(document).is_some_and(|payload| {
        payload.mandatory_ids().any(|name| {
            let first = set.value(payload, name);
            set.local_ids(payload, name).any(|id| set.symbols.some(id.value) != first)
        })
    })
}

/// A twin that shows nothing at all is its owner's alone, which the KIT allows.
fn hides_mandatory_id(set: &Set, document: u32) -> bool {
    set.description_in(document).is_some_and(|twin| {
        let is_hidden = |name| {
            let mut entries = set.local_ids(twin, name).peekable();
            entries.peek().is_some() && entries.all(|id| id.visible_to == Symbol::NONE)
        };
        !set.partners_on(twin).is_empty() && twin.mandatory_ids().any(is_hidden)
    })
}

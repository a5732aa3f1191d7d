//! Whether a model's schema follows the data chain template (CX-0045 §2).

use serde_json::json;
use twinlint::Violation;
use twinlint::json::Value;
use twinlint::words::quote;

use crate::schema::{Schema, to_tree};

const MUST: &str = "schema/template";
const GAP: &str = "schema/template-gap";

/// What a property is called in words, a value that it must take, and values that it must refuse.
type Probe = (&'static str, &'static [&'static str], &'static [&'static str]);

const ID: Probe = (
    "a UUID",
    &["urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01", "6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01"],
    &["PMP-0042"],
);
const PARTNER: Probe =
    ("a BPNL", &["BPNL00000003AYRE"], &["BPNS00000003AYRE", "BPNA00000003AYRE", "Pump Works"]);

pub fn check(root: Value<'_>) -> Vec<Violation<'_>> {
    let mut review = Review { root, found: Vec::new() };
    if let Err(error) = Schema::new(to_tree(root)) {
        review.note(
            MUST,
            root,
            error.message,
            "give the JSON Schema that SAMM generates for the aspect",
        );
        return review.found;
    }
    review.require(root, "the aspect", "catenaXId", ID);
    let lists: Vec<_> = ["childItems", "parentItems"]
        .into_iter()
        .filter_map(|name| Some((name, review.property(root, name)?)))
        .collect();
    if lists.is_empty() {
        review.note(
            MUST,
            root,
            "the aspect has neither \"childItems\" nor \"parentItems\"".to_owned(),
            "list the linked twins under one of these names",
        );
    }
    for &(name, list) in &lists {
        review.check_list(name, list, lists.iter().any(|(name, _)| review.is_required(root, name)));
    }
    review.found
}

struct Review<'a> {
    root: Value<'a>,
    found: Vec<Violation<'a>>,
}

impl<'a> Review<'a> {
    fn note(&mut self, rule: &'static str, value: Value<'a>, message: String, help: &str) {
        self.found.push(Violation {
            rule,
            value,
            missing: None,
            message,
            help: Some(help.to_owned()),
        });
    }

    /// A schema, and all that it includes through `$ref` and `allOf`.
    fn parts(&self, schema: Value<'a>) -> Vec<Value<'a>> {
        let (mut parts, mut seen) = (Vec::new(), std::collections::HashSet::new());
        let mut waiting = vec![schema];
        while let Some(part) = waiting.pop() {
            if seen.insert(part.index()) {
                parts.push(part);
                waiting.extend(
                    part.text("$ref")
                        .and_then(|target| self.root.at_pointer(target.strip_prefix('#')?)),
                );
                waiting.extend(part.list("allOf"));
            }
        }
        parts
    }

    fn keyword(&self, schema: Value<'a>, name: &str) -> Option<Value<'a>> {
        self.parts(schema).into_iter().find_map(|part| part.get(name))
    }

    fn property(&self, object: Value<'a>, name: &str) -> Option<Value<'a>> {
        self.parts(object).into_iter().find_map(|part| part.get("properties")?.get(name))
    }

    fn is_required(&self, object: Value<'a>, name: &str) -> bool {
        self.parts(object)
            .iter()
            .any(|part| part.list("required").any(|required| required.as_str() == Some(name)))
    }

    fn check_list(&mut self, name: &str, list: Value<'a>, is_required: bool) {
        let is_array = self.keyword(list, "type").and_then(Value::as_str) == Some("array");
        let Some(item) = self.keyword(list, "items").filter(|_| is_array) else {
            return self.note(
                MUST,
                list,
                format!("\"{name}\" is not a list of objects"),
                "make it a set of entities",
            );
        };
        let owner = format!("an item of \"{name}\"");
        self.require(item, &owner, "catenaXId", ID);
        self.require(item, &owner, "businessPartner", PARTNER);
        if !is_required {
            self.note(
                GAP,
                list,
                format!("\"{name}\" may be left out"),
                "a payload without it is no link in a chain",
            );
        } else if self
            .keyword(list, "minItems")
            .and_then(Value::as_f64)
            .is_none_or(|least| least < 1.0)
        {
            self.note(
                GAP,
                list,
                format!("\"{name}\" may be empty"),
                "payloads must have at least one item; a minimum length would enforce that",
            );
        }
    }

    fn require(&mut self, object: Value<'a>, owner: &str, name: &str, (words, good, bad): Probe) {
        let Some(property) = self.property(object, name) else {
            return self.note(
                MUST,
                object,
                format!("{owner} has no \"{name}\""),
                &format!("add it under exactly this name, as {words}"),
            );
        };
        if !self.is_required(object, name) {
            self.note(
                MUST,
                property,
                format!("\"{name}\" is optional in {owner}"),
                "make it mandatory",
            );
        }
        // Patterns are spelled in many ways, so they are judged by what they take.
        let Some(schema) = self.alone(property) else { return };
        let complaint = match bad.iter().find(|text| schema.accepts(&json!(text))) {
            Some(text) => format!("takes {}, which is not {words}", quote(text)),
            None if good.iter().any(|text| schema.accepts(&json!(text))) => return,
            None => format!("refuses {words}"),
        };
        self.note(
            MUST,
            property,
            format!("\"{name}\" of {owner} {complaint}"),
            &format!("constrain it to {words}, as the shared characteristics do"),
        );
    }

    /// A subschema by itself, with all that its references may lead to.
    fn alone(&self, subschema: Value) -> Option<Schema> {
        let mut tree = json!({ "allOf": [to_tree(subschema)] });
        for member in self.root.members().filter(|member| {
            matches!(member.name(), "$schema" | "components" | "definitions" | "$defs")
        }) {
            tree[member.name()] = to_tree(member.value);
        }
        Schema::new(tree).ok()
    }
}

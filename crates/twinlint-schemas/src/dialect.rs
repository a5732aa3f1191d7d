//! Which draft a schema is in, and the slips of its author that have only one meaning.

use std::collections::HashSet;

use jsonschema::Draft;
use serde_json::{Map, Value as Tree};

type Members = Map<String, Tree>;

/// Keywords whose value is a schema, or a list of them.
const APPLICATORS: &str = "additionalItems additionalProperties allOf anyOf contains else if items not oneOf \
    prefixItems propertyNames then unevaluatedItems unevaluatedProperties";
/// Keywords whose value has a schema under each name.
const MAPS: &str = "$defs definitions dependencies dependentSchemas patternProperties properties";
const OTHERS: &str = "$dynamicRef $recursiveRef $ref $schema const dependentRequired enum exclusiveMaximum \
    exclusiveMinimum format maxContains maxItems maxLength maxProperties maximum minContains minItems minLength \
    minProperties minimum multipleOf pattern required type uniqueItems";
/// Keywords that check nothing, and that a payload may well have too.
const NOTES: &str = "$anchor $comment $dynamicAnchor $id $recursiveAnchor $vocabulary contentEncoding \
    contentMediaType contentSchema default deprecated description examples id readOnly title writeOnly";
/// Keywords whose value is data.
const DATA: &str = "const default enum examples";

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|known| known == name)
}

/// Any object is a schema that passes everything, so a payload given by mistake would be too.
pub fn is_schema(tree: &Tree) -> bool {
    let Some(members) = tree.as_object() else { return tree.is_boolean() };
    let checks =
        |name: &String| [APPLICATORS, MAPS, OTHERS].iter().any(|list| is_among(list, name));
    let is_note = |name: &String| is_among(NOTES, name);
    let mut names = members.keys().filter(|name| !name.starts_with("x-"));
    members.keys().any(checks) || (names.clone().next().is_some() && names.all(is_note))
}

/// SAMM writes draft 4, under more than one spelling of its address.
pub fn draft_at(address: &Tree) -> Option<Draft> {
    let drafts = [
        ("draft-04", Draft::Draft4),
        ("draft-06", Draft::Draft6),
        ("draft-07", Draft::Draft7),
        ("2019-09", Draft::Draft201909),
        ("2020-12", Draft::Draft202012),
    ];
    let address = address.as_str()?;
    drafts.into_iter().find(|(name, _)| address.contains(name)).map(|(_, draft)| draft)
}

/// For a schema that names none. The newest that takes it ignores the fewest of its keywords.
pub fn likely_drafts(tree: &mut Tree) -> (Draft, &'static [Draft]) {
    let mut is_recursive = false;
    each_schema(tree, &mut |members| is_recursive |= members.contains_key("$recursiveRef"));
    let newest = if is_recursive { Draft::Draft201909 } else { Draft::Draft202012 };
    (newest, &[Draft::Draft201909, Draft::Draft7])
}

/// A name that is required twice is still required once.
pub fn drop_repeated_names(tree: &mut Tree) {
    let drop_repeats = |names: &mut Tree| {
        let mut seen = HashSet::new();
        if let Some(names) = names.as_array_mut() {
            names.retain(|name| name.as_str().is_none_or(|name| seen.insert(name.to_owned())));
        }
    };
    each_schema(tree, &mut |members| {
        for (keyword, value) in members {
            match (keyword.as_str(), value) {
                ("required", names) => drop_repeats(names),
                ("dependencies" | "dependentRequired", Tree::Object(lists)) => {
                    lists.values_mut().for_each(drop_repeats)
                }
                _ => {}
            }
        }
    });
}

/// Spells what only draft 4 has as the later drafts do.
pub fn renew(tree: &mut Tree) {
    each_schema(tree, &mut |members| {
        for (flag, bound) in [("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")] {
            let Some(is_exclusive) = members.get(flag).and_then(Tree::as_bool) else { continue };
            members.remove(flag);
            if is_exclusive && let Some(limit) = members.remove(bound) {
                members.insert(flag.to_owned(), limit);
            }
        }
        if members.get("id").is_some_and(Tree::is_string) && !members.contains_key("$id") {
            let id = members.remove("id").unwrap_or_default();
            members.insert("$id".to_owned(), id);
        }
    });
}

/// Also below unknown keywords, such as SAMM's `components`, since a `$ref` may lead there.
fn each_schema(tree: &mut Tree, visit: &mut dyn FnMut(&mut Members)) {
    match tree {
        Tree::Array(schemas) => schemas.iter_mut().for_each(|schema| each_schema(schema, visit)),
        Tree::Object(members) => {
            visit(members);
            for (keyword, value) in members.iter_mut().filter(|(name, _)| !is_among(DATA, name)) {
                match value {
                    Tree::Object(named) if is_among(MAPS, keyword) => {
                        named.values_mut().for_each(|schema| each_schema(schema, visit))
                    }
                    _ => each_schema(value, visit),
                }
            }
        }
        _ => {}
    }
}

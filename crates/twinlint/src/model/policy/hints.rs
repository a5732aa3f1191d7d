//! The table of constraints as JSON Schema, for completion in editors. JSON-LD spells a policy in
//! many ways, so these keywords describe and suggest, and refuse nothing.

use super::operands::{Operand, Place, Profile, takes_list};
use crate::json::Json;

/// The sections, each with the places whose constraints it may have.
const SECTIONS: [(&str, &[Place], &str); 3] = [
    (
        "permission",
        &[Place::Permission, Place::Access],
        "Who may see the offer, or how its data may be used.",
    ),
    ("prohibition", &[Place::Prohibition], "What the consumer must not do."),
    ("obligation", &[Place::Obligation], "What the provider must do."),
];

pub fn add_hints(schema: &mut Json) {
    schema.put("/definitions", Some(Json::object([])));
    for (section, places, about) in SECTIONS {
        let own = format!("#/definitions/{section}");
        let actions =
            if places.contains(&Place::Access) { &["use", "access"][..] } else { &["use"] };
        let rule = object([
            ("action", text("What the rule is about.", actions)),
            ("constraint", list("When the rule holds.", link(&own))),
        ]);
        schema.put(&format!("/properties/{section}"), Some(list(about, rule)));
        schema.put(&own[1..], Some(constraint(places, &own)));
    }
    let policy = Json::object([
        ("description", "In a policy definition, the policy itself.".into()),
        ("anyOf", Json::Array(vec![link("#"), Json::object([])])),
    ]);
    schema.put("/properties/policy", Some(policy));
}

/// The first option takes anything. Each further one is for one operand.
fn constraint(places: &[Place], own: &str) -> Json {
    let of = |profile: Profile| {
        let here = |operand: &&Operand| operand.places.iter().any(|place| places.contains(place));
        profile.operands().iter().filter(here).map(move |row| (row.written(profile), row))
    };
    let operands: Vec<_> = Profile::ALL.into_iter().flat_map(of).collect();
    let names: Vec<_> = operands.iter().map(|(name, _)| name.as_str()).collect();
    let any = object([
        ("and", list("Constraints that all have to hold.", link(own))),
        ("leftOperand", text("What is compared.", &names)),
        ("operator", text("How it is compared.", &["eq", "isAnyOf", "isAllOf", "isNoneOf"])),
        ("rightOperand", text("What it is compared with.", &[])),
    ]);
    let each = operands.iter().map(|(name, operand)| comparison(name, operand));
    Json::object([("anyOf", [any].into_iter().chain(each).collect())])
}

fn comparison(name: &str, operand: &Operand) -> Json {
    let mut left = text(operand.about, &[]);
    left.put("/enum", Some(Json::Array(vec![name.into()])));
    let value = text(operand.about, operand.values.listed());
    let (mut right, start) = match takes_list(operand.operators[0]) {
        true => (list(operand.about, value), "a list; each item is "),
        false => (value, ""),
    };
    right.put("/x-expected", Some(format!("{start}{}", operand.values.words()).as_str().into()));
    let operator = text("How it is compared.", operand.operators);
    object([("leftOperand", left), ("operator", operator), ("rightOperand", right)])
}

fn link(target: &str) -> Json {
    Json::object([("$ref", target.into())])
}

fn object<const N: usize>(properties: [(&str, Json); N]) -> Json {
    Json::object([("properties", Json::object(properties))])
}

fn list(about: &str, items: Json) -> Json {
    Json::object([("description", about.into()), ("x-type", "array".into()), ("items", items)])
}

fn text(about: &str, examples: &[&str]) -> Json {
    let examples = examples.iter().copied().map(Json::from).collect();
    Json::object([
        ("description", about.into()),
        ("x-type", "string".into()),
        ("examples", examples),
    ])
}

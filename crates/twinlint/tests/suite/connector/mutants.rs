//! Ways to spoil a constraint, and to change the structure of a policy.

use serde_json::{Value, json};

use crate::support::{mutate, with};

/// A constraint with other operators and values, and with keys besides.
pub fn spoilt(constraint: &Value) -> Vec<Value> {
    let right = &constraint["rightOperand"];
    let one = right.get(0).unwrap_or(right);
    let text = one.as_str().unwrap_or("1");
    let values = [
        json!(""),
        json!("nonsense"),
        json!(text.to_lowercase()),
        json!(text.to_uppercase()),
        json!(format!("{text} ")),
        json!(format!("0{text}")),
        json!(text.replace(":1", ":2")),
        json!(text.replace("+01:00", "")),
        json!(text.replace("+01:00", ".5Z")),
        json!(text.replace("-12-", "-13-")),
        json!(0),
        json!(1.5),
        json!(true),
        json!(null),
        json!({}),
        json!({ "@value": one }),
        one.clone(),
    ];
    let rights =
        values.iter().flat_map(|value| [value.clone(), json!([value]), json!([one, value])]);
    let operators = [
        "eq",
        "neq",
        "isAnyOf",
        "isAllOf",
        "isNoneOf",
        "gteq",
        "EQ",
        "in",
        "odrl:eq",
        "odrl:isAnyOf",
    ];
    let changes = rights
        .chain([json!([]), json!([[one]])])
        .map(|right| ("rightOperand", right))
        .chain(operators.map(|operator| ("operator", json!(operator))))
        .chain([("unit", json!("days")), ("@type", json!("Constraint"))]);
    let changed = |(key, value): (&str, Value)| {
        let mut changed = constraint.clone();
        changed[key] = value;
        changed
    };
    changes.map(changed).collect()
}

/// A policy with each of its values removed, emptied, wrapped, unwrapped, doubled or replaced.
pub fn reshaped(policy: &Value) -> Vec<Value> {
    let mut paths = Vec::new();
    mutate::paths(policy, "", &mut paths);
    paths.retain(|path| !path.is_empty() && !path.starts_with("/@context"));
    let mut mutants = Vec::new();
    for path in paths {
        let old = policy.pointer(&path).unwrap();
        let first = old.get(0).unwrap_or(old);
        mutants.push(with(policy.clone(), &path, Value::Null));
        for new in [
            json!(null),
            json!([]),
            json!({}),
            json!(7),
            json!("other"),
            json!([old]),
            first.clone(),
            json!([first, first]),
            json!([first, null]),
            json!({ "@id": old }),
            json!({ "and": [first] }),
            json!({ "or": [first] }),
            json!({ "xone": old }),
            json!({ "and": [] }),
            json!("use"),
            json!("access"),
        ] {
            let mut mutant = policy.clone();
            *mutant.pointer_mut(&path).unwrap() = new;
            mutants.push(mutant);
        }
    }
    mutants
}

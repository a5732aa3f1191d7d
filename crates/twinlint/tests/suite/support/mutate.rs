//! Seeded damage, of the kinds that a schema can tell apart.

use fastrand::Rng;
use serde_json::{Value, json};

const TEXTS: &[&str] = &[
    "",
    " ",
    "piece",
    "unit:piece",
    "unit:percent",
    "x unit:litre y",
    "DE",
    "DEU",
    "deu",
    "production",
    "Production",
    "product",
    "cell",
    "AsBuilt",
    "batchId",
    "BatchID",
    "van",
    "partInstanceId",
    "jisNumber",
    "customKey",
    "customKey:line_4",
    "customKey:ü",
    "customKey:",
    "manufacturerPartId",
    "BPNL00000003AYRE",
    "BPNL0000000AAYRE",
    "BPNS0000000000WN",
    "2024-02-29",
    "2023-02-29",
    "2022-02-04T14:48:54",
    "2022-02-04T24:00:00Z",
    "2022-02-04T14:48:54.120+14:00",
    "2022-13-04T14:48:54Z",
    "-12345-01-01T00:00:00",
    "on 2022-02-04T14:48:54 or so",
    "04.02.2022",
    "6f1c2a90-4b7e-4d35-9a10-000000000001",
    "urn:uuid:6F1C2A90-4B7E-1D35-9A10-000000000001",
    "1.5",
    "true",
];

const CHARACTERS: &[char] = &[
    '0', '1', '3', '6', '9', 'a', 'g', 'A', 'I', 'P', 'T', 'Z', '-', ':', '.', '+', '_', ' ', '\n',
    'é', '٣', '😀',
];

pub fn paths(value: &Value, path: &str, all: &mut Vec<String>) {
    all.push(path.to_owned());
    match value {
        Value::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(at, item)| paths(item, &format!("{path}/{at}"), all)),
        Value::Object(members) => members.iter().for_each(|(key, member)| {
            paths(member, &format!("{path}/{}", key.replace('~', "~0").replace('/', "~1")), all)
        }),
        _ => {}
    }
}

/// Inserts, removes or replaces one character.
pub fn mutate_text(text: &str, alphabet: &[char], rng: &mut Rng) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    let (at, new) = (rng.usize(..=characters.len()), alphabet[rng.usize(..alphabet.len())]);
    match rng.u8(..3) {
        0 if at < characters.len() => characters[at] = new,
        1 if at < characters.len() => drop(characters.drain(at..=at)),
        _ => characters.insert(at, new),
    }
    characters.into_iter().collect()
}

pub fn mutate_value_text(text: &str, rng: &mut Rng) -> String {
    let start = if rng.bool() { text } else { TEXTS[rng.usize(..TEXTS.len())] };
    (0..rng.u8(..3)).fold(start.to_owned(), |text, _| mutate_text(&text, CHARACTERS, rng))
}

/// A copy with one to three changes.
pub fn mutate(original: &Value, rng: &mut Rng) -> Value {
    let mut document = original.clone();
    for _ in 0..rng.u8(1..=3) {
        let mut all = Vec::new();
        paths(&document, "", &mut all);
        change(document.pointer_mut(&all[rng.usize(..all.len())]).unwrap(), rng);
    }
    document
}

fn change(value: &mut Value, rng: &mut Rng) {
    match (rng.u8(..8), &mut *value) {
        (1.., Value::String(text)) => *text = mutate_value_text(text, rng),
        (1..=4, Value::Array(items)) if !items.is_empty() => {
            items.push(items[rng.usize(..items.len())].clone())
        }
        (5.., Value::Array(items)) => items.truncate(rng.usize(..=items.len())),
        (1..=5, Value::Object(members)) if !members.is_empty() => {
            let key = members.keys().nth(rng.usize(..members.len())).unwrap().clone();
            let member = members.remove(&key).unwrap();
            match rng.u8(..4) {
                0 => members.insert(key.to_uppercase(), member),
                1 => members.insert(mutate_text(&key, CHARACTERS, rng), member),
                _ => None,
            };
        }
        (6.., Value::Object(members)) => {
            drop(members.insert("note/~".to_owned(), json!({"kept": [1.5, "as is"]})))
        }
        _ => {
            let others = [
                json!(null),
                json!(true),
                json!(0),
                json!(-2.5),
                json!("2"),
                json!("false"),
                json!([]),
                json!({}),
                json!([value]),
            ];
            *value = others[rng.usize(..others.len())].clone();
        }
    }
}

use serde_json::{Value, json};
use twinlint::build::Fresh;
use twinlint_sheets::{Import, Importer};

pub const MAKER: &str = "BPNL000000000065";
pub const OTHER: &str = "BPNL00000003AYRE";
pub const HEADER: &str = "partInstanceId;manufacturerPartId;nameAtManufacturer;manufacturingDate";

pub fn id(number: u32) -> String {
    format!("urn:uuid:6f1c2a90-4b7e-4d35-9a10-{number:012}")
}

pub fn importer(options: Value) -> Importer {
    let mut all = json!({ "manufacturerId": MAKER });
    all.as_object_mut().unwrap().extend(options.as_object().unwrap().clone());
    let zones = |name: &str, _| (name == "Asia/Tokyo").then_some(9 * 3600);
    Importer::new(serde_json::from_value(all).unwrap(), zones).unwrap()
}

pub fn finish<B: AsRef<[u8]>>(mut importer: Importer, files: &[(&str, B)], seed: &str) -> Import {
    files.iter().for_each(|(name, bytes)| importer.add(name, bytes.as_ref()));
    importer.finish(&Fresh { seed: seed.to_owned(), now: String::new() })
}

pub fn import_all<B: AsRef<[u8]>>(files: &[(&str, B)], options: Value) -> Import {
    finish(importer(options), files, "seed")
}

pub fn import(bytes: impl AsRef<[u8]>) -> Import {
    import_all(&[("list", bytes)], json!({}))
}

pub fn problems(import: &Import) -> Vec<String> {
    import.problems.iter().map(|problem| format!("{}: {}", problem.cell, problem.message)).collect()
}

/// The payloads of an import without any problem.
#[track_caller]
pub fn clean(import: &Import) -> Vec<Value> {
    assert_eq!(problems(import), [""; 0]);
    assert!(import.ok);
    let parse = |text: &str| serde_json::from_str(text).unwrap();
    import.payloads.iter().map(|payload| parse(&payload.text)).collect()
}

pub fn families(import: &Import) -> Vec<&str> {
    import.payloads.iter().map(|payload| payload.model.rsplit('#').next().unwrap()).collect()
}

/// Each problem starts as the first of a pair does, and holds the second.
#[track_caller]
pub fn assert_problems(import: &Import, expected: &[(&str, &str)]) {
    let found = problems(import);
    let fits = |(text, (cell, words)): (&String, &(&str, &str))| {
        text.starts_with(&format!("{cell}: ")) && text.contains(words)
    };
    assert!(found.len() == expected.len() && found.iter().zip(expected).all(fits), "{found:#?}");
}

//! The reference data, read where it lies: in `shared`, beside the checkout.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::Value;

pub struct Shared(PathBuf);

/// Nothing if the folder is absent. The test then says that it skipped, unless CI forbids that.
pub fn shared() -> Option<Shared> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared");
    if folder.join("reference").is_dir() {
        return Some(Shared(folder));
    }
    assert!(std::env::var_os("TWINLINT_REQUIRE_SHARED").is_none(), "../shared is missing");
    let test = std::thread::current().name().unwrap_or_default().to_owned();
    // Unlike `eprintln!`, this gets past the test runner's capture.
    std::io::stderr()
        .write_all(format!("skipped {test}: ../shared is not there\n").as_bytes())
        .unwrap();
    None
}

pub struct Published {
    pub urn: String,
    pub status: String,
    pub schema: Value,
    pub example: Value,
}

impl Shared {
    pub fn cases(&self) -> PathBuf {
        self.0.join("cases")
    }

    pub fn text(&self, path: &str) -> String {
        std::fs::read_to_string(self.0.join("reference").join(path)).unwrap()
    }

    /// The paths of what a folder holds.
    pub fn folders(&self, path: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.join("reference").join(path)).unwrap();
        entries.map(|entry| format!("{path}/{}", entry.unwrap().file_name().display())).collect()
    }

    pub fn json(&self, path: &str) -> Value {
        serde_json::from_str(&self.text(path)).unwrap()
    }

    pub fn list(&self, path: &str) -> Vec<Value> {
        let documents = serde_json::Deserializer::from_str(&self.text(path))
            .into_iter()
            .map(Result::unwrap)
            .collect::<Vec<Value>>();
        if let [Value::Array(items)] = &documents[..] { items.clone() } else { documents }
    }

    pub fn published(&self) -> Vec<Published> {
        let read = |entry: &Value| {
            let file =
                |name| self.json(&format!("models/{}/{name}", entry["folder"].as_str().unwrap()));
            Published {
                urn: entry["urn"].as_str().unwrap().to_owned(),
                status: entry["status"].as_str().unwrap().to_owned(),
                schema: file("schema.json"),
                example: file("example.json"),
            }
        };
        self.list("models/index.json").iter().map(read).collect()
    }
}

//! `twinlint.lock`: the mark of a provisioned folder, and what the next run cannot read elsewhere.
//! Its name does not end in `.json`, so that no command takes it for data.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

pub const PATH: &str = "twinlint.lock";
const FORMAT: &str = "twinlint provision";
const VERSION: u64 = 1;

#[derive(Deserialize, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Lock {
    format: String,
    version: u64,
    pub manufacturer_id: String,
    /// Each file of data, with the number of its lines.
    pub files: BTreeMap<String, usize>,
    /// The IDs of assets and policies, by what each is for. They are random, since an ID that
    /// followed from the customers would tell each of them who the others are.
    pub ids: BTreeMap<String, String>,
    /// The parts whose twins came from an input, and hold more than their payloads say.
    pub given_twins: BTreeSet<String>,
}

impl Default for Lock {
    fn default() -> Self {
        Self {
            format: FORMAT.to_owned(),
            version: VERSION,
            manufacturer_id: String::new(),
            files: BTreeMap::new(),
            ids: BTreeMap::new(),
            given_twins: BTreeSet::new(),
        }
    }
}

/// What every version starts with.
#[derive(Deserialize)]
struct Mark {
    format: String,
    version: u64,
}

impl Lock {
    /// Or why it cannot be used.
    pub fn parse(text: &str) -> Result<Self, String> {
        let damaged = |fault: serde_json::Error| format!("its {PATH} is damaged: {fault}");
        let text = text.trim_start_matches('\u{feff}');
        match serde_json::from_str(text).map_err(damaged)? {
            Mark { format, .. } if format != FORMAT => {
                Err(format!("its {PATH} is of another kind"))
            }
            Mark { version: VERSION, .. } => serde_json::from_str(text).map_err(damaged),
            Mark { version, .. } => Err(format!(
                "it has format {version}, and this twinlint reads format {VERSION}; use a later one"
            )),
        }
    }

    pub fn to_text(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default()
    }
}

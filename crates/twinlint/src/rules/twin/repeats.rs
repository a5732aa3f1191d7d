//! Who sees a specific asset ID that stands in several entries.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::json::Value;
use crate::model::descriptor::{AssetId, PUBLIC, asset_ids};

/// What an entry shares with the earlier ones of the same name and value.
#[derive(Clone, Copy, PartialEq)]
pub enum Overlap<'a> {
    /// It is for other partners.
    None,
    /// This partner sees one of them too.
    Partner(&'a str),
    /// One of them is for just the same partners.
    All,
}

#[derive(Default)]
struct Earlier<'a> {
    audiences: HashSet<BTreeSet<&'a str>>,
    subjects: BTreeSet<&'a str>,
}

/// The entries whose name and value have come before.
pub fn repeated_ids(shell: Value<'_>) -> Vec<(AssetId<'_>, Overlap<'_>)> {
    let ids: Vec<_> = asset_ids(shell).collect();
    let mut pairs: Vec<_> = ids.iter().map(|id| (id.name, id.text())).collect();
    pairs.sort_unstable();
    // Most twins have none, and are spared the sets.
    if pairs.windows(2).all(|two| two[0] != two[1]) {
        return Vec::new();
    }
    let mut by_pair: HashMap<_, Earlier> = HashMap::new();
    let with_overlap = |id| {
        let id: AssetId = id;
        let earlier = by_pair.entry((id.name, id.text())).or_default();
        let audience: BTreeSet<_> = id.subjects().filter_map(Value::as_str).collect();
        let overlap = earlier.overlap(&audience);
        earlier.subjects.extend(&audience);
        earlier.audiences.insert(audience);
        Some((id, overlap?))
    };
    ids.into_iter().filter_map(with_overlap).collect()
}

impl<'a> Earlier<'a> {
    /// Nothing for the first entry.
    fn overlap(&self, audience: &BTreeSet<&'a str>) -> Option<Overlap<'a>> {
        if self.audiences.contains(audience) {
            return Some(Overlap::All);
        }
        let seeing = |named: &BTreeSet<&'a str>, other: &BTreeSet<&'a str>| {
            let is_public = other.contains(PUBLIC);
            named
                .iter()
                .copied()
                .find(|name| *name != PUBLIC && (is_public || other.contains(name)))
        };
        let partner = seeing(audience, &self.subjects)
            .or_else(|| audience.contains(PUBLIC).then(|| seeing(&self.subjects, audience))?);
        (!self.audiences.is_empty()).then_some(partner.map_or(Overlap::None, Overlap::Partner))
    }
}

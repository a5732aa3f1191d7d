//! Tells the model from property names and identifier keys, never from whether it would pass.

mod features;
mod neighbours;

use std::cell::LazyCell;
use std::sync::LazyLock;

use features::{Features, INDEX, Paths, Profile};
use neighbours::is_other_model;
pub use neighbours::neighbour;

use super::families::{DATA_CHAIN, FAMILIES};
use super::{Model, Release, Subject, Version, payload};
use crate::json::{Type, Value, same_bytes};

#[derive(Debug)]
pub struct Detection {
    pub model: Model,
    /// The best version of each other family that fits as well.
    pub candidates: Vec<Model>,
}

/// Any JSON may have these names, so alone they show nothing.
static COMMON: LazyLock<Paths> = LazyLock::new(|| {
    INDEX.top_level_named(&["sites", "customers", "productType", "subcomponents", "validityPeriod"])
});
/// Catena-X models outside the Industry Core have these too.
static IDS: LazyLock<Paths> =
    LazyLock::new(|| INDEX.top_level_named(&["catenaXId", "globalAssetId"]));

pub fn detect(document: Value) -> Option<Detection> {
    detect_in(document, Release::default())
}

/// The release names the model, and its mandatory version wins a tie.
pub fn detect_in(document: Value, release: Release) -> Option<Detection> {
    if document.kind() != Type::Object {
        return None;
    }
    let features = INDEX.features(document);
    let top_level = features.present.and(INDEX.top_level());
    let has_id = top_level.and(*IDS).count() > 0;
    let is_aspect = top_level.without(*IDS).without(*COMMON).count() > 0
        || (has_id && (features.strangers == 0 || top_level.without(*IDS).count() > 0));
    if !is_aspect || (features.has_strangers && is_other_model(document, &features)) {
        return other_document(document).map(|model| Detection { model, candidates: Vec::new() });
    }
    let best = best_profiles(&features, document, INDEX.profiles.iter());
    let mut detection = break_ties(&best, &features, document, release)?;
    if !detection.model.subject().is_instance() && is_bare_template(document) {
        detection.candidates.insert(0, detection.model);
        detection.model = DATA_CHAIN.newest();
    }
    Some(detection)
}

/// The version of a payload whose family is known, with its forerunners and successors. `named`
/// wins a tie.
pub fn detect_as(payload: Value, named: Model, release: Release) -> Model {
    let features = INDEX.features(payload);
    let related = INDEX.profiles.iter().filter(|Profile { model, .. }| {
        model.family.current() == named.family.current() && model.subject() == named.subject()
    });
    let best = best_profiles(&features, payload, related);
    let least = best.iter().map(|profile| profile.missing(&features)).min();
    let is_named = |profile: &&Profile| {
        profile.model.is_like(named) && Some(profile.missing(&features)) == least
    };
    match break_ties(&best, &features, payload, release) {
        Some(detection) if !best.iter().any(is_named) => detection.model,
        _ => named,
    }
}

fn other_document(document: Value) -> Option<Model> {
    FAMILIES.iter().find_map(|family| family.recognise(document))
}

/// Links with an ID and a partner and nothing else are CX-0045's template itself.
fn is_bare_template(document: Value) -> bool {
    let is_bare = |link: Value| {
        link.members().count() == 2
            && link.get("catenaXId").and(link.get("businessPartner")).is_some()
    };
    let mut links =
        document.members().filter(|member| member.name() != "catenaXId").map(|member| member.value);
    let is_bare_list = |list: Value| list.items().next().is_some() && list.items().all(is_bare);
    links.clone().next().is_some() && links.all(is_bare_list)
}

/// The weight of a name that only other models have, against 1 for a missing one.
const FOREIGN: u32 = 16;

fn best_profiles<'p>(
    features: &Features,
    payload: Value,
    profiles: impl Iterator<Item = &'p Profile>,
) -> Vec<&'p Profile> {
    let keys = Keys::of(payload);
    let (index, present) = (&*INDEX, features.present);
    let absent_at_top = index.top_level().without(present);
    let hits = |profile: &Profile| present.and(profile.known).count();
    let most_hits = LazyCell::new(|| index.profiles.iter().map(hits).max().unwrap_or(0));
    // A small model has few places for a foreign name, which must not make it the best fit.
    let is_small = |profile| hits(profile) * 2 < present.count() && hits(profile) * 2 < *most_hits;
    let mut best: Vec<&Profile> = Vec::with_capacity(8);
    let mut least = u32::MAX;
    for profile in profiles {
        // One foreign name outweighs all that can be missing.
        if least < FOREIGN && !present.and(profile.foreign).is_empty() {
            continue;
        }
        let by_names = present.and(profile.foreign).count() * FOREIGN
            + profile.required.and(absent_at_top).count();
        if by_names > least || is_small(profile) {
            continue;
        }
        let misfit = by_names + keys.misfit(profile.model) * FOREIGN;
        if misfit < least {
            least = misfit;
            best.clear();
        }
        if misfit == least {
            best.push(profile);
        }
    }
    best
}

/// Profiles come by family, in the catalogue's order of preference.
fn break_ties(
    tied: &[&Profile],
    features: &Features,
    payload: Value,
    release: Release,
) -> Option<Detection> {
    // The usual case: one family, with its mandatory version among the best.
    if tied.first()?.model.family == tied.last()?.model.family
        && let Some(mandatory) = mandatory_of(tied, release)
    {
        return Some(Detection {
            model: mandatory.model.named_in(release),
            candidates: Vec::new(),
        });
    }
    let missing = |profile: &Profile| profile.missing(features);
    let families: Vec<_> = tied
        .chunk_by(|a, b| a.model.family == b.model.family)
        .filter_map(|versions| {
            let mandatory = mandatory_of(versions, release);
            mandatory.or_else(|| {
                versions.iter().rev().min_by_key(|p| (missing(p), refuses_a_key(p.model, payload)))
            })
        })
        .collect();
    let winner = families.iter().copied().min_by_key(|profile| missing(profile))?;
    // An outdated version is no likely reading when it would be missing more.
    let is_candidate = |profile: &&&Profile| {
        profile.model != winner.model
            && (!profile.model.is_outdated() || missing(profile) <= missing(winner))
    };
    Some(Detection {
        model: winner.model.named_in(release),
        candidates: families
            .into_iter()
            .filter(is_candidate)
            .map(|p| p.model.named_in(release))
            .collect(),
    })
}

/// Failing the release's own, the one that partners had to use before it.
fn mandatory_of<'p>(versions: &'p [&'p Profile], release: Release) -> Option<&'p &'p Profile> {
    let of =
        |release: Release| versions.iter().find(|profile| profile.is_mandatory[release as usize]);
    of(release).or_else(|| of(Release::V24_05))
}

fn refuses_a_key(model: Model, payload: Value) -> bool {
    let Some(format) = model.key_format() else { return false };
    payload::local_ids(payload)
        .any(|id| !format.accepts(id.key) && !format.choices().iter().any(|key| id.is(key)))
}

/// The identifier keys that tell serial parts, batches and just-in-sequence parts apart.
#[derive(Clone, Copy, Default, PartialEq)]
struct Keys {
    instance: bool,
    van: bool,
    batch: bool,
    jis: bool,
}

impl Keys {
    fn of(payload: Value) -> Self {
        let mut keys = Self::default();
        // Nearly all payloads have a manufacturerId, which says nothing here.
        for id in payload::local_ids(payload)
            .filter(|id| !same_bytes(id.key.as_bytes(), b"manufacturerId"))
        {
            keys.instance |= id.is("partInstanceId");
            keys.van |= id.is("van");
            keys.batch |= id.is("batchId");
            keys.jis |= id.is("jisNumber") || id.is("jisCallDate") || id.is("parentOrderNumber");
        }
        keys
    }

    /// Counted like foreign properties. Keys say what a part is, so they outweigh a few of those.
    fn misfit(self, model: Model) -> u32 {
        // Before 3.0.0, batches and JIS parts had their number as `partInstanceId` too.
        let is_legacy = model.version() < Version(3, 0, 0);
        let fits = match model.subject() {
            _ if self == Self::default() => true,
            Subject::SerialPart => (self.instance || self.van) && !(self.jis && is_legacy),
            Subject::Batch => !self.van && !self.jis && (is_legacy || !self.instance),
            Subject::JisPart => self.jis,
            _ => false,
        };
        if fits { 0 } else { 3 }
    }
}

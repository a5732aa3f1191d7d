//! Models outside the Industry Core that use some of its property names.

use super::features::{Features, INDEX};
use crate::json::Value;

struct Neighbour {
    name: &'static str,
    /// The properties at its top that models of ours have too.
    shares: &'static [&'static str],
    /// Names that give it away, at the top or one level down. No model of ours has them.
    signs: &'static [&'static str],
}

const NEIGHBOURS: &[Neighbour] = &[
    Neighbour {
        name: "AssetTrackerLinks",
        shares: &["catenaXId", "childItems"],
        signs: &["paired", "pairedOn", "unpairedOn"],
    },
    Neighbour {
        name: "PartAsSpecified",
        shares: &["catenaXId", "partTypeInformation", "validityPeriod"],
        signs: &["ownerPartId", "nameAtOwner"],
    },
    Neighbour {
        name: "SingleLevelBomAsSpecified",
        shares: &["childItems"],
        signs: &["childItemCategory", "childassetId", "childAssetId"],
    },
    Neighbour {
        name: "SingleLevelSceneNode",
        shares: &["catenaXId", "childItems"],
        signs: &["modelItems", "localTransform", "boundingVolume", "semanticTags", "customTags"],
    },
    Neighbour {
        name: "SpecialCharacteristicsMeasurement",
        shares: &["localIdentifiers"],
        signs: &["characteristicId"],
    },
];

/// The name of the model, if the document shows the signs of one of these.
pub fn neighbour(document: Value) -> Option<&'static str> {
    let shared = INDEX.features(document).present.and(INDEX.top_level());
    let fits = |neighbour: &&Neighbour| {
        let has_sign =
            |object: Value| object.members().any(|m| neighbour.signs.contains(&m.name()));
        let holds_sign = |value: Value| has_sign(value) || value.items().any(has_sign);
        shared.without(INDEX.top_level_named(neighbour.shares)).is_empty()
            && (has_sign(document) || document.members().any(|member| holds_sign(member.value)))
    };
    NEIGHBOURS.iter().find(fits).filter(|_| !shared.is_empty()).map(|neighbour| neighbour.name)
}

/// None of the published models outside the Industry Core has more of our property paths.
const MOST_SHARED: usize = 6;

/// Whether a document that has some of our names is of another model all the same. The schemas
/// allow any further property, so one that has all that a model requires stays ours.
#[cold]
pub fn is_other_model(document: Value, features: &Features) -> bool {
    let shared = features.present.count() as usize;
    if shared > MOST_SHARED {
        return false;
    }
    if INDEX.profiles.iter().any(|profile| profile.is_complete(features)) {
        // An ID and an empty list are all that a bill of material requires, and show little.
        return shared <= 2 && neighbour(document).is_some();
    }
    // A name of ours in the wrong place is a mistake, and no sign of another model.
    let mut aliens = document.members().filter(|member| !INDEX.knows(member.name()));
    neighbour(document).is_some() || aliens.nth(shared + 2).is_some()
}

//! Whether IDs and parts go together one to one.

use std::collections::HashMap;

use crate::chain::Chain;
use crate::chain::facts::{Description, Origin, Place};
use crate::chain::report::{About, Collector};
use crate::model::Subject;
use crate::model::value::uuid;
use crate::rules::chain::{DUPLICATE_TWIN, REUSED_ID, TWIN_MISMATCH};
use crate::words::quote;

/// What tells one part from the next. Customers' numbers differ from customer to customer.
const IDENTITY: [&str; 8] = [
    "manufacturerId",
    "manufacturerPartId",
    "partInstanceId",
    "batchId",
    "jisNumber",
    "parentOrderNumber",
    "jisCallDate",
    "van",
];

pub fn check(chain: &Chain, found: &mut Collector) {
    for description in &chain.descriptions {
        compare_with_best(chain, description, found);
    }
    if chain.descriptions.iter().any(|description| description.origin == Origin::Twin) {
        compare_twins(chain, found);
    }
}

fn noun(description: &Description) -> &'static str {
    match description.origin {
        Origin::Payload => "payload",
        Origin::Twin => "twin",
        Origin::Push => "notification",
    }
}

fn compare_with_best(chain: &Chain, description: &Description, found: &mut Collector) {
    let Some(best) =
        chain.description_of(description.part).filter(|best| !std::ptr::eq(*best, description))
    else {
        return;
    };
    let about = About::Part(description.part);
    for (place, name, own, other) in differences(chain, description, best) {
        let there = chain.elsewhere(best.place);
        if description.origin == best.origin {
            let message = format!(
                "the ID {} is on two parts: the {name} is {own} here, but {other} in {there}",
                quote(chain.id_of(description.part))
            );
            return found.add(
                chain,
                &REUSED_ID,
                description.place,
                about,
                message,
                "give each part an ID of its own",
            );
        }
        let message = format!(
            "the {name} is {own} in this {}, but {other} in the part's {} ({there})",
            noun(description),
            noun(best)
        );
        found.add(chain, &TWIN_MISMATCH, place, about, message, "correct the one that is wrong");
    }
}

fn differences(
    chain: &Chain,
    own: &Description,
    other: &Description,
) -> Vec<(Place, &'static str, String, String)> {
    let family = |description: &Description| {
        description.kind.and_then(Subject::family).map(|family| family.name)
    };
    // Old data calls a batch's number partInstanceId, so kinds differ only if the numbers do.
    if let Some((a, b)) = family(own)
        .zip(family(other))
        .filter(|(a, b)| a != b && chain.number(own) != chain.number(other))
    {
        return vec![(own.place, "kind", a.to_owned(), b.to_owned())];
    }
    let mut differences = Vec::new();
    for name in IDENTITY.into_iter().chain((own.origin != other.origin).then_some("customerPartId"))
    {
        let (Some(first), Some(expected)) = (chain.local_id(own, name), chain.value(other, name))
        else {
            continue;
        };
        if !own
            .ids
            .iter()
            .any(|id| id.name == first.name && chain.symbols.text(id.value) == expected)
        {
            differences.push((
                first.place,
                name,
                quote(chain.symbols.text(first.value)),
                quote(expected),
            ));
        }
    }
    differences
}

/// What a consumer would ask a registry for.
fn lookup_key(chain: &Chain, description: &Description) -> Option<String> {
    let value = |name| chain.value(description, name);
    let jis = [value("parentOrderNumber"), value("jisCallDate")].map(Option::unwrap_or_default);
    Some(
        [
            value("manufacturerId")?,
            value("manufacturerPartId")?,
            chain.number(description)?,
            description.kind?.twin_type()?,
            jis[0],
            jis[1],
        ]
        .join("\0"),
    )
}

fn compare_twins(chain: &Chain, found: &mut Collector) {
    let of_origin =
        |origin| chain.descriptions.iter().filter(move |description| description.origin == origin);
    // One table for payloads by lookup, twins by their ID, and twins by lookup and aspect.
    let mut first: HashMap<String, &Description> = HashMap::new();
    first.extend(
        of_origin(Origin::Payload)
            .filter_map(|payload| Some((lookup_key(chain, payload)?, payload))),
    );
    for twin in of_origin(Origin::Twin) {
        let (about, twin_id) = (About::Part(twin.part), chain.symbols.text(twin.twin_id));
        let same_id = *first.entry(uuid::key(twin_id)).or_insert(twin);
        if same_id.part != twin.part && !twin_id.is_empty() {
            let message = format!(
                "the twin's id {} is also that of another part's twin, in {}",
                quote(twin_id),
                chain.elsewhere(same_id.place)
            );
            found.add(
                chain,
                &REUSED_ID,
                twin.place,
                about,
                message,
                "give each twin an id of its own",
            );
        }
        let Some(key) = lookup_key(chain, twin) else { continue };
        let mut aspects = twin.aspects.iter().map(|aspect| chain.symbols.text(*aspect));
        let rival = aspects.find_map(|aspect| {
            let other = *first.entry([&key, "\0", aspect].concat()).or_insert(twin);
            (other.twin_id != twin.twin_id).then_some((aspect, other))
        });
        let lacks_payload =
            chain.description_of(twin.part).is_some_and(|best| best.origin != Origin::Payload);
        if let Some((aspect, other)) = rival {
            let message = format!(
                "the twin in {} has the same lookup IDs, and {} too",
                chain.elsewhere(other.place),
                quote(aspect)
            );
            found.add(
                chain,
                &DUPLICATE_TWIN,
                twin.place,
                about,
                message,
                "keep one twin for each part and aspect",
            );
        } else if let Some(payload) = first.get(&key).filter(|_| lacks_payload) {
            let message = format!(
                "the payload of this part has another Catena-X ID, {} ({})",
                quote(chain.id_of(payload.part)),
                chain.elsewhere(payload.place)
            );
            found.add(
                chain,
                &TWIN_MISMATCH,
                twin.place,
                about,
                message,
                "the globalAssetId is the payload's catenaXId",
            );
        }
    }
}

//! Gives each part its Catena-X ID: that of its cell, an earlier one, or a new one.

use std::collections::HashSet;

use twinlint::build::Fresh;
use twinlint::convert::{Change, ChangeKind};
use twinlint::model::value::uuid;
use twinlint::words::quote;

use super::documents::{Documents, Found};
use super::numbers::{Numbers, fits, is_shared};
use super::parts::{Part, own_number};
use crate::log::{Log, Note};

pub fn give_ids(
    parts: &mut [Part],
    maker: Option<&str>,
    documents: &Documents,
    fresh: &Fresh,
    log: &mut Log,
) {
    let mut taken: HashSet<_> =
        parts.iter().filter_map(|part| Some(uuid::key(part.given_id?.text))).collect();
    for (position, part) in parts.iter_mut().enumerate() {
        if let Some(id) = part.given_id {
            part.id = id.text.to_owned();
            continue;
        }
        part.id = fresh.uuid(position);
        let outcome = match &earlier(part, maker, documents)[..] {
            [] if part.is_faulty => continue,
            [] if part.is_foreign(maker) => {
                Err("this is another manufacturer's part, so only that one can give it an ID"
                    .to_owned())
            }
            [] => Ok((ChangeKind::Assumed, "the part had no Catena-X ID, and got a new one")),
            [only] if taken.insert(uuid::key(&only.id)) => {
                part.id = only.id.clone();
                Ok((
                    ChangeKind::Rewritten,
                    "the part keeps the Catena-X ID of the one with its numbers",
                ))
            }
            [only] => {
                Err(format!("the part's earlier ID, {}, belongs to another row", quote(&only.id)))
            }
            many => Err(format!("{} of the earlier parts have these numbers", many.len())),
        };
        let at = part.lines[0].start();
        match outcome {
            Ok((kind, reason)) => {
                let (path, after) = ("/catenaXId".to_owned(), Some(part.id.as_str().into()));
                log.add_change(
                    at,
                    Change { kind, path, to: None, before: None, after, reason: reason.to_owned() },
                )
            }
            Err(message) => {
                log.error(at, Note::new(message).help("give its ID in a column catenaXId"));
                part.is_faulty = true;
            }
        }
    }
}

fn earlier(part: &Part, maker: Option<&str>, documents: &Documents) -> Vec<Found> {
    let Some(own) = own_number(part.kind, &part.numbers) else { return Vec::new() };
    let shared = part.numbers.0.iter().filter(|(key, _)| is_shared(key)).copied();
    let own = (!part.is_type()).then_some((part.kind.own_number().name(), own));
    let mut found =
        documents.with_numbers(&Numbers(shared.chain(own).collect()), part.kind.stage());
    found.retain(|found| {
        found.kind.is_none_or(|kind| kind == part.kind)
            && fits(found.maker.as_deref(), part.maker(maker))
    });
    found
}

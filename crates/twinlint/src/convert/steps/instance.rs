//! Serial parts, batches and just-in-sequence parts.

use super::part_type::{classify, shorten_classification};
use crate::convert::node::{Data, Node};
use crate::convert::work::Work;
use crate::words::same_letters;

pub fn to_3<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    if part.peek("manufacturingInformation").is_some_and(Node::is_object)
        && let Some(sites) = part.take("sites")
        && let Some(manufacturing) = part.get("manufacturingInformation")
    {
        let sites = sites.moved("sites are now part of manufacturingInformation");
        match (manufacturing.list_of("sites"), sites.data) {
            (Some(present), Data::List(more)) => {
                present.extend(
                    more.into_iter()
                        .map(|site| site.moved("sites are now part of manufacturingInformation")),
                );
            }
            (_, data) => work.place(manufacturing, None, "sites", Node { data, ..sites }),
        }
    }
    classify(part, work);
}

pub fn to_4<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(part, "catenaXId", "globalAssetId");
    if let Some(manufacturing) = part.get("manufacturingInformation") {
        work.rename(manufacturing, "date", "productionDate");
        manufacturing.each("sites").for_each(|site| work.rename(site, "catenaXsiteId", "siteId"));
    }
    shorten_classification(part, work);
}

pub fn batch_to_2<'a>(batch: &mut Node<'a>, work: &mut Work<'a>) {
    number_batch(batch);
    let has_identifiers = batch.list_of("localIdentifiers").is_some();
    let Some(part_type) = batch.get("partTypeInformation") else { return };
    work.drop_member(part_type, "nameAtCustomer", "a batch no longer has a name at the customer");
    if has_identifiers
        && let Some(number) = part_type.take("customerPartId")
        && let Some(identifiers) = batch.list_of("localIdentifiers")
    {
        const REASON: &str = "a batch keeps its customerPartId among the local identifiers";
        identifiers.push(Node::object(vec![
            ("key", Node::derived("customerPartId", REASON)),
            ("value", number.moved(REASON)),
        ]));
    }
}

/// Data labelled 2.x often still has the properties and keys of 1.x.
pub fn batch_to_3<'a>(batch: &mut Node<'a>, work: &mut Work<'a>) {
    batch_to_2(batch, work);
    to_3(batch, work);
}

fn number_batch(batch: &mut Node) {
    let is = |key: &Node, name| key.text().is_some_and(|text| same_letters(text, name));
    let mut keys: Vec<_> =
        batch.each("localIdentifiers").filter_map(|entry| entry.get("key")).collect();
    if !keys.iter().any(|key| is(key, "batchId"))
        && let Some(key) = keys.iter_mut().find(|key| is(key, "partInstanceId"))
    {
        key.alter(Node::derived("batchId", "a batch's partInstanceId was its batch number"));
    }
}

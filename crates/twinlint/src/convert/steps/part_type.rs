//! Part types, and the classification that instances share with them.

use crate::convert::node::Node;
use crate::convert::tidy::tidy;
use crate::convert::work::Work;
use crate::model::families::PART_AS_PLANNED;
use crate::model::value::uuid;

/// No official mapping exists, so the old values get a scheme of their own.
const ASSUMED_STANDARD: &str = "Catena-X legacy classification";

pub fn planned_to_2<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    work.drop_member(part, "validityPeriod", "a part type no longer has a period of validity");
    merge_sites(part, work);
}

/// Data labelled 2.0.0 often still has the period of 1.x, and its sites apart.
pub fn from_planned<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    planned_to_2(part, work);
    classify(part, work);
}

pub fn to_2<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(part, "catenaXId", "globalAssetId");
    part.each("partSitesInformationAsPlanned")
        .for_each(|site| work.rename(site, "catenaXsiteId", "siteId"));
    shorten_classification(part, work);
}

fn merge_sites<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    const SITES: &str = "partSitesInformationAsPlanned";
    let related = work.related.sites(&uuid::key(part.text_of("catenaXId").unwrap_or_default()));
    if !related.is_empty() && part.peek(SITES).is_none() {
        part.insert(None, SITES, Node::list(Vec::new()));
    }
    let Some(sites) =
        part.list_of(SITES).filter(|sites| sites.iter().all(|site| site.origin.is_some()))
    else {
        return;
    };
    sites.extend(
        related.iter().map(|site| {
            Node::derived(site.clone(), "from the part's PartSiteInformationAsPlanned")
        }),
    );
    // Later steps rely on the names of this version, and the other model spells them its own way.
    if let Some((sites, field)) = part.get(SITES).zip(PART_AS_PLANNED.newest().shape().field(SITES))
    {
        tidy(sites, field.shape, work);
    }
}

/// Turns the one `classification` into an entry of `partClassification`.
pub fn classify<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    let Some(part_type) = part.get("partTypeInformation") else { return };
    let position = part_type.position("classification");
    let Some(class) = part_type.take("classification") else { return };
    let mut entry = Node::object(vec![(
        "classificationID",
        class.moved("the classification is now an entry of partClassification"),
    )]);
    let standard = match work.plan.classification_standard.as_deref() {
        Some(name) => Some(Node::derived(name, "from the classificationStandard option")),
        None => work
            .plan
            .assume
            .then(|| Node::assumed(ASSUMED_STANDARD, "the old classification names no standard")),
    };
    if let Some(standard) = standard {
        entry.insert(Some(0), "classificationStandard", standard);
    }
    match part_type.list_of("partClassification") {
        Some(entries) => entries.push(entry),
        None => work.place(part_type, position, "partClassification", Node::list(vec![entry])),
    }
}

pub fn shorten_classification<'a>(part: &mut Node<'a>, work: &mut Work<'a>) {
    for entry in part
        .get("partTypeInformation")
        .into_iter()
        .flat_map(|part_type| part_type.each("partClassification"))
    {
        work.rename(entry, "classificationStandard", "standard");
        work.rename(entry, "classificationID", "id");
        work.rename(entry, "classificationDescription", "description");
    }
}

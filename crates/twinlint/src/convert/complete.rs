//! Gives each value the format that the target wants, and fills in what the target requires.
//! What cannot be done is left, and shows as missing when the output is checked.

use std::collections::HashSet;

use super::dates;
use super::node::{Data, Node};
use super::options::Plan;
use super::work::Work;
use crate::json::{Document, Json, Layout, canonical_form};
use crate::model::value::{Format, Mend, uuid};
use crate::model::{Field, Kind, Role, Shape};

pub fn complete<'a>(node: &mut Node<'a>, shape: &Shape, work: &mut Work<'a>) {
    match (shape.kind, &mut node.data) {
        (Kind::Text(format), Data::Scalar(Json::String(text))) if !format.accepts(text) => {
            reformat(node, format, work.plan);
        }
        (Kind::List(list), Data::List(items)) => {
            items.iter_mut().for_each(|item| complete(item, list.items, work));
            // Equal links may be two parts, so only the caller can settle them.
            if list.unique && list.items.role != Role::Link && items.len() > 1 {
                drop_repeats(items, work);
            }
        }
        (Kind::Object(_) | Kind::Either(_), Data::Object(_)) => {
            shape.fields().iter().for_each(|field| complete_member(node, field, work));
        }
        _ => {}
    }
}

fn complete_member<'a>(object: &mut Node<'a>, field: &'static Field, work: &mut Work<'a>) {
    let is_usable = object.get(field.name).map(|member| {
        complete(member, field.shape, work);
        match field.shape.kind {
            Kind::Text(format) => member.text().is_some_and(|text| format.accepts(text)),
            // A list of customers that we made follows the parents as they are now.
            Kind::List(_) => member.origin.is_some() || member.alteration.is_none(),
            _ => true,
        }
    });
    if is_usable == Some(true) || !field.required {
        return;
    }
    match (supply(object, field, work), object.get(field.name)) {
        (Some(new), Some(unusable)) if unusable.origin.is_some() => unusable.alter(new),
        (Some(new), Some(outdated)) => *outdated = new,
        (Some(new), None) => object.insert(None, field.name, new),
        (None, _) => {}
    }
}

fn supply<'a>(object: &mut Node<'a>, field: &Field, work: &Work) -> Option<Node<'a>> {
    let assumed = |reason| work.plan.assume.then(|| Node::assumed(false, reason));
    match field.name {
        "hasAlternatives" => {
            assumed("the input does not say; taken to be the one part that was built in")
        }
        "isOnlyPotentialParent" => {
            assumed("the input does not say; taken to be the one part that it went into")
        }
        "businessPartner" => {
            partner(object.text_of("catenaXId").or_else(|| object.text_of("globalAssetId")), work)
        }
        "customers" => customers(object),
        "classificationStandard" | "standard" => {
            let name = work.plan.classification_standard.as_deref()?;
            Some(Node::derived(name, "from the classificationStandard option"))
        }
        _ => None,
    }
}

/// The more a source says about this very part, the earlier it is asked.
fn partner<'a>(linked_id: Option<&str>, work: &Work) -> Option<Node<'a>> {
    const FROM_OPTION: &str = "from the businessPartner option";
    let key = linked_id.map(uuid::key).unwrap_or_default();
    let mapped = work.plan.partners.get(&key).map(|partner| (partner.as_str(), FROM_OPTION));
    let (partner, reason) = mapped
        .or_else(|| {
            Some((
                work.related.manufacturer(&key)?,
                "the manufacturerId in the linked part's own document",
            ))
        })
        .or_else(|| Some((work.plan.any_partner.as_deref()?, FROM_OPTION)))?;
    Some(Node::derived(partner, reason))
}

fn customers<'a>(usage: &mut Node<'a>) -> Option<Node<'a>> {
    let mut seen = HashSet::new();
    let partners =
        usage.list_of("parentItems")?.iter().filter_map(|parent| parent.text_of("businessPartner"));
    let distinct: Json = partners
        .filter(|partner| Format::Bpnl.accepts(partner) && seen.insert(*partner))
        .map(Json::from)
        .collect();
    Some(Node::derived(distinct, "the business partners of the parents"))
}

fn reformat(node: &mut Node, format: Format, plan: &Plan) {
    let mut apply = |step: &dyn Fn(&str) -> Option<Node<'static>>| {
        if let Some(new) = node.text().filter(|text| !format.accepts(text)).and_then(step) {
            node.alter(new);
        }
    };
    if format.is_date() {
        apply(&|text| dates::to_iso(text, plan));
        apply(&|text| dates::with_offset(format, text, plan));
    }
    apply(&|text| mend(format, text, plan));
}

fn mend<'a>(format: Format, text: &str, plan: &Plan) -> Option<Node<'a>> {
    let mend = format.mend(text)?;
    let text = mend.text.as_str();
    match mend.assumption {
        None => Some(Node::derived(text, format!("the target wants {}", format.expected()))),
        // These lose detail, which the log keeps, but claim nothing new.
        Some(Mend::TIME_OF_DAY) => {
            Some(Node::derived(text, "the target has no room for the time of day"))
        }
        Some(Mend::KEY_NAME) => {
            Some(Node::derived(text, "the target has no room for the name of a custom key"))
        }
        Some(assumption) => plan.assuming(assumption, text),
    }
}

/// Mending can make two entries equal, such as the keys `batchId` and `BatchID`.
fn drop_repeats<'a>(items: &mut Vec<Node<'a>>, work: &mut Work<'a>) {
    let mut seen = HashSet::new();
    let mut is_repeat = |item: &mut Node| {
        let text = item.to_json().to_text(Layout::COMPACT);
        Document::parse(&text).is_ok_and(|document| !seen.insert(canonical_form(document.root())))
    };
    for repeat in items.extract_if(.., &mut is_repeat) {
        work.discard(repeat, "the list has the same entry already");
    }
}

//! Bills of material, as built and as planned.

use crate::convert::node::Node;
use crate::convert::work::Work;

pub fn from_relationship<'a>(bom: &mut Node<'a>, work: &mut Work<'a>) {
    let mut has_other_stage = false;
    for child in bom.each("childParts") {
        has_other_stage |= child
            .text_of("lifecycleContext")
            .is_some_and(|stage| !stage.eq_ignore_ascii_case("AsBuilt"));
        work.drop_member(child, "lifecycleContext", "the model's name now says the stage");
    }
    if has_other_stage {
        work.assume(
            "all links hold as built, though a lifecycleContext names another stage".to_owned(),
            "assume",
        );
    }
    to_items(bom, work);
}

pub fn to_items<'a>(bom: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(bom, "childParts", "childItems");
    bom.each("childItems").for_each(|child| work.rename(child, "childCatenaXId", "catenaXId"));
}

pub fn to_3<'a>(bom: &mut Node<'a>, work: &mut Work<'a>) {
    bom.each("childItems").for_each(|child| rename_quantity(child, work));
}

pub fn to_4<'a>(bom: &mut Node<'a>, work: &mut Work<'a>) {
    work.rename(bom, "catenaXId", "globalAssetId");
    bom.each("childItems").for_each(|child| work.rename(child, "catenaXId", "globalAssetId"));
}

pub fn rename_quantity<'a>(link: &mut Node<'a>, work: &mut Work<'a>) {
    if let Some(quantity) = link.get("quantity") {
        work.rename(quantity, "quantityNumber", "value");
        work.rename(quantity, "measurementUnit", "unit");
    }
}

//! Which kind a sheet is. Its header tells; where that leaves it open, its name or its rows do.

use std::collections::HashMap;

use twinlint::model::{Stage, Subject};

use super::Header;
use super::field::Field::{self, *};
use super::meaning::letters;

/// What the names of the sheet and of the file say, the first before the second.
fn named<T: Copy>(names: [&str; 2], words: &[(&str, T)]) -> Option<T> {
    names.into_iter().map(letters).find_map(|name| {
        words.iter().find(|(word, _)| name.contains(word)).map(|(_, meant)| *meant)
    })
}

/// The likeliest kind comes first, and then others that the header allows.
pub fn part_kind(header: &Header, file: &str) -> Vec<Subject> {
    use Subject::{Batch, JisPart, PartType, SerialPart};
    let has_any = |fields: &[Field]| fields.iter().any(|field| header.has(*field));
    let is_batch = || {
        let words = [("serial", false), ("batch", true)];
        named([&header.sheet.name, file], &words).unwrap_or_else(|| {
            !has_any(&[Van, CustomerPartId, NameAtCustomer, OtherKey]) && !shares_batches(header)
        })
    };
    match (header.has(PartInstanceId), header.has(BatchId)) {
        _ if has_any(&[JisNumber, JisCallDate, ParentOrderNumber]) => vec![JisPart],
        // The Simple Data Exchanger gives a batch a partInstanceId too.
        (true, true) if is_batch() => vec![Batch, SerialPart],
        (true, _) => vec![SerialPart, Batch],
        (false, true) => vec![Batch],
        _ if has_any(&[Date, Van, OtherKey]) => vec![SerialPart, Batch, JisPart],
        _ => vec![PartType],
    }
}

/// Whether one batch holds several serial numbers.
fn shares_batches(header: &Header) -> bool {
    let [batch, serial] = [BatchId, PartInstanceId].map(|field| header.columns_of(field).next());
    let mut seen = HashMap::new();
    let mut pairs =
        header.body().filter_map(|row| Some((row.cell(batch?)?.text, row.cell(serial?)?.text)));
    pairs.any(|(batch, serial)| *seen.entry(batch).or_insert(serial) != serial)
}

/// As [`part_kind`], and whether the first is more than a guess at the stage.
pub fn link_kind(
    header: &Header,
    file: &str,
    stage_of_id: impl Fn(&str) -> Option<Stage>,
) -> (Vec<Subject>, bool) {
    let names = [header.sheet.name.as_str(), file];
    let stated_usage = match (header.has(Alternatives), header.has(Potential)) {
        (false, false) if header.spells("childitems") => Some(false),
        (false, false) => header.spells("parentitems").then_some(true),
        (is_bom, _) => Some(!is_bom),
    };
    let words = [("usage", true), ("bom", false), ("billofmaterial", false), ("assembly", false)];
    let is_usage =
        stated_usage.or_else(|| named(names, &words)).unwrap_or_else(|| looks_like_usage(header));

    let is_built = header.has(Alternatives)
        || header.has(Potential)
        || header.fields().any(Field::is_instance_number);
    let stated_stage = match is_built {
        true => Some(Stage::Built),
        false => (header.has(ValidFrom) || header.has(ValidTo)).then_some(Stage::Planned),
    };
    let of_parts = || {
        let columns: Vec<_> = header.columns_of(Id).take(2).collect();
        header.body().find_map(|row| columns.iter().find_map(|at| stage_of_id(row.cell(*at)?.text)))
    };
    let stage = stated_stage
        .or_else(of_parts)
        .or_else(|| named(names, &[("planned", Stage::Planned), ("built", Stage::Built)]))
        .or(header.has(ManufacturerPartId).then_some(Stage::Planned));

    let likeliest = stage.unwrap_or(Stage::Built);
    let stages = [likeliest, if likeliest == Stage::Built { Stage::Planned } else { Stage::Built }];
    let mut kinds = Vec::new();
    for &stage in &stages[..if stated_stage.is_some() { 1 } else { 2 }] {
        for &is_usage in &[is_usage, !is_usage][..if stated_usage.is_some() { 1 } else { 2 }] {
            kinds.push(if is_usage { Subject::Usage(stage) } else { Subject::Bom(stage) });
        }
    }
    (kinds, stage.is_some())
}

/// A usage has `customers`. In the Simple Data Exchanger it has the columns of a bill of material
/// and both UUIDs, which only the oldest bills had, beside a lifecycle context.
fn looks_like_usage(header: &Header) -> bool {
    let is_exchangers = ["parentuuid", "uuid", "parentpartinstanceid", "parentoptionalidentifier"];
    let is_of_bom = ["manufacturerid", "lifecyclecontext", "assembledon"];
    header.spells("customers")
        || (is_exchangers.iter().all(|name| header.spells(name))
            && !is_of_bom.iter().any(|name| header.spells(name)))
}

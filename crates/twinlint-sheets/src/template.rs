//! An empty workbook with a sheet for each kind, from the models' tables.

use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DocProperties, ExcelDateTime, Format as Style,
    Formula, Note, Workbook, Worksheet, XlsxError,
};
use twinlint::error::{Error, ErrorCode};
use twinlint::model::value::{Format, UNITS};
use twinlint::model::{self, Role, Stage};

use crate::layout::{End, Field, KINDS, Kind, Meaning};

const LAST_ROW: u32 = 1_048_575;
const UNITS_SHEET: &str = "Units";
const GUIDE: &[&str] = &[
    "Catena-X parts list",
    "Fill in the sheets that you need, and leave the others empty.",
    "A column with * is required. Point at a header to see what it takes.",
    "One row is one part, or one link. Repeat a part's row to give it further sites or classes.",
    "A link names each of its two parts by its numbers, or by its Catena-X ID.",
    "Then run: twinlint import FILE.xlsx --manufacturer-id YOUR-BPNL",
];

pub fn workbook_template() -> Result<Vec<u8>, Error> {
    workbook().map_err(|error| Error::new(ErrorCode::Internal, error.to_string()))
}

fn workbook() -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    // A fixed date keeps the bytes the same from run to run.
    let made = ExcelDateTime::from_ymd(2025, 1, 1)?;
    book.set_properties(&DocProperties::new().set_title(GUIDE[0]).set_creation_datetime(&made));
    let guide = book.add_worksheet().set_name("Read me")?.set_column_width(0, 90)?;
    guide.write_column(0, 0, GUIDE.iter().copied())?;
    guide.set_cell_format(0, 0, &Style::new().set_bold().set_font_size(14))?;
    for kind in &KINDS {
        let sheet = book.add_worksheet().set_name(kind.title)?.set_freeze_panes(1, 0)?;
        for (meaning, column) in columns(kind).iter().zip(0..) {
            write_column(sheet, column, kind, meaning)?;
        }
    }
    // The units are too many to stand within a cell's list.
    let units = book.add_worksheet().set_name(UNITS_SHEET)?.set_hidden(true);
    units.write_column(0, 0, UNITS.iter().copied())?;
    book.save_to_buffer()
}

fn columns(kind: &Kind) -> Vec<Meaning> {
    let plain = |field| Meaning::new(field, None);
    let slots = kind.slots().map(|slot| slot.0).filter(|field| kind.property(*field).is_some());
    let numbers = kind.numbers.iter().copied();
    let Some((owner, _)) = kind.owner() else {
        let last = [Field::Customer, Field::ManufacturerId, Field::Id];
        return numbers.chain(slots).chain(last).map(plain).collect();
    };
    let end =
        |end| numbers.clone().chain([Field::Id]).map(move |field| Meaning::new(field, Some(end)));
    let customers = (owner == End::Child).then_some(Field::Customer);
    end(owner).chain(end(owner.other())).chain(slots.chain(customers).map(plain)).collect()
}

/// Whether it is required, and what it takes.
fn describe(kind: &Kind, meaning: &Meaning) -> (bool, String) {
    let field = meaning.field;
    let about = match field {
        _ if meaning.end.is_some() => {
            let numbers = if kind.stage() == Stage::Built {
                "its serial, batch or call-off number, with the number of its type if that is needed"
            } else {
                "the number of its type"
            };
            return (
                false,
                format!(
                    "Name the {} by {numbers}, or by its Catena-X ID.",
                    meaning.end.map_or("", End::name)
                ),
            );
        }
        Field::Id => "The part's ID in Catena-X. A part without one gets a new one.",
        Field::ManufacturerId => "The manufacturer's BPNL, unless --manufacturer-id gives it.",
        Field::Customer => {
            "The BPNL of each company that may see the part, with commas between them."
        }
        Field::PartInstanceId => "The serial number.",
        Field::BatchId => "The number of the batch.",
        Field::JisNumber => "The number of the just-in-sequence call-off.",
        Field::ParentOrderNumber => "The number of the customer's order.",
        Field::JisCallDate => "The date of the call-off.",
        Field::Van => "The anonymised number of a vehicle.",
        _ => "",
    };
    let Some(property) = kind.property(field) else {
        return (field == kind.own_number(), about.to_owned());
    };
    let form = match (field, property.shape.kind) {
        (Field::Partner, _) => "Needed unless that part's manufacturer is known.".to_owned(),
        (_, model::Kind::Boolean) => "Yes or no; empty is taken as no.".to_owned(),
        (_, model::Kind::Text(Format::Any)) => format!("Such as {}.", property.shape.example),
        _ if property.shape.role == Role::Moment => "A date, or a date and a time.".to_owned(),
        _ => format!("Give {}.", property.shape.expected()),
    };
    let is_supplied = matches!(field, Field::Partner | Field::Alternatives | Field::Potential);
    (property.required && !is_supplied, format!("{} {form}", property.about))
}

fn write_column(
    sheet: &mut Worksheet,
    column: u16,
    kind: &Kind,
    meaning: &Meaning,
) -> Result<(), XlsxError> {
    let (is_required, about) = describe(kind, meaning);
    // The model's own word tells a usage from a bill of material.
    let name = if meaning.field == Field::Customer && kind.owner().is_some() {
        "customers".to_owned()
    } else {
        meaning.name()
    };
    let (mark, fill) = if is_required { (" *", "#FFE699") } else { ("", "#E7E6E6") };
    let shape = kind.shape(meaning.field);
    let number_format = match shape.kind {
        _ if shape.role == Role::Moment => "yyyy-mm-dd hh:mm:ss",
        model::Kind::Number => "General",
        _ => "@",
    };
    sheet.set_column_format(column, &Style::new().set_num_format(number_format))?;
    sheet.set_column_width(
        column,
        if meaning.field == Field::Id { 46.0 } else { name.len().max(16) as f64 + 4.0 },
    )?;
    sheet.write_with_format(
        0,
        column,
        [&name, mark].concat(),
        &Style::new().set_bold().set_background_color(fill),
    )?;
    sheet.insert_note(
        0,
        column,
        &Note::new(about).add_author_prefix(false).set_width(280).set_height(110),
    )?;

    let list = DataValidation::new().set_error_style(DataValidationErrorStyle::Warning);
    let list = match shape.kind {
        model::Kind::Boolean => list.allow_list_strings(&["yes", "no"])?,
        model::Kind::Text(Format::OneOf(choices)) => list.allow_list_strings(choices)?,
        model::Kind::Text(Format::Unit) => {
            list.allow_list_formula(Formula::new(format!("={UNITS_SHEET}!$A$1:$A${}", UNITS.len())))
        }
        _ => return Ok(()),
    };
    sheet.add_data_validation(1, column, LAST_ROW, column, &list).map(drop)
}

//! Excel's workbooks, through calamine.

use std::io::Cursor;

use calamine::{
    Data, DataRef, Dimensions, ExcelDateTime, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx,
    XlsxError,
};

use super::biff;
use super::mask::Mask;
use crate::budget::{Budget, Refusal};
use crate::grid::{Content, Merge, Sheet, SheetBuilder};
use crate::limits::MAX_CELLS;

type Place = (u32, u32);

/// The cells of a sheet whose format is a mask.
#[derive(Default)]
pub struct Masked(pub Vec<(Place, usize)>);

impl Masked {
    fn mask<'m>(&self, at: Place, masks: &'m [Option<Mask>]) -> Option<&'m Mask> {
        let found = self.0.binary_search_by_key(&at, |(place, _)| *place).ok()?;
        masks.get(self.0[found].1)?.as_ref()
    }
}

/// Streams the cells, since the range that a sheet claims may be of any size.
pub fn read_xlsx(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, Refusal> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(xlsx_fault)?;
    let mut sheets = Vec::new();
    for name in worksheets(book.sheets_metadata())? {
        let mut styled = book.worksheet_cells_reader(&name).map_err(xlsx_fault)?;
        let formats = styled.styles().iter().map(|style| style.number_format.as_ref());
        let masks: Vec<_> = formats.map(|format| Mask::parse(&format?.format_code)).collect();
        let mut masked = Masked::default();
        if masks.iter().any(Option::is_some) {
            while let Some((row, column, style)) = styled.next_style_id().map_err(xlsx_fault)? {
                masked.0.extend(masks[style].as_ref().map(|_| ((row, column), style)));
            }
            masked.0.sort_unstable();
        }
        drop(styled);

        let mut sheet = SheetBuilder::new(&name, budget);
        let mut cells = book.worksheet_cells_reader(&name).map_err(xlsx_fault)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(xlsx_fault)? {
            match cell.value {
                DataRef::Empty if cell.formula.is_some() => {
                    sheet.add(cell.pos, Content::Uncalculated, "=")?
                }
                DataRef::SharedString(text) => sheet.add(cell.pos, Content::Text, text)?,
                value => add(&mut sheet, cell.pos, &value.into(), masked.mask(cell.pos, &masks))?,
            }
        }
        drop(cells);
        let merges = book.merge_cells_by_sheet_name(&name).map_err(xlsx_fault)?;
        sheets.push(sheet.finish(merges.iter().map(merge))?);
    }
    Ok(sheets)
}

pub fn read_xls(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, Refusal> {
    let survey = biff::survey(bytes, budget)?;
    let mut options = XlsOptions::default();
    options.max_cells = budget.room_for(size_of::<Data>()).min(MAX_CELLS);
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(xls_fault)?;
    let all = book.sheet_names();
    let mut sheets = Vec::new();
    for name in worksheets(book.sheets_metadata())? {
        let masked =
            all.iter().position(|other| *other == name).and_then(|at| survey.sheets.get(at));
        let range = book.worksheet_range(&name).map_err(xls_fault)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut sheet = SheetBuilder::new(&name, budget);
        for (row, column, value) in range.used_cells() {
            let at = (top + row as u32, left + column as u32);
            add(&mut sheet, at, value, masked.and_then(|cells| cells.mask(at, &survey.masks)))?;
        }
        let merges = book.merge_cells_by_sheet_name(&name).map_err(xls_fault)?;
        sheets.push(sheet.finish(merges.iter().map(merge))?);
    }
    Ok(sheets)
}

fn worksheets(all: &[calamine::Sheet]) -> Result<Vec<String>, Refusal> {
    Budget::allows_sheets(all.len())?;
    let with_cells = all.iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    Ok(with_cells.map(|sheet| sheet.name.clone()).collect())
}

fn merge(area: &Dimensions) -> Merge {
    Merge { column: area.start.1, top: area.start.0, bottom: area.end.0 }
}

fn add(
    sheet: &mut SheetBuilder,
    at: Place,
    value: &Data,
    mask: Option<&Mask>,
) -> Result<(), Refusal> {
    let mut add_number =
        |number| sheet.add_number(at, number, mask.and_then(|mask| mask.show(number)).as_deref());
    match value {
        Data::Empty => Ok(()),
        Data::Int(number) => add_number(*number as f64),
        Data::Float(number) => add_number(*number),
        Data::String(text) => sheet.add(at, Content::Text, text),
        Data::Bool(value) => sheet.add(at, Content::Boolean, &value.to_string()),
        Data::DateTime(moment) => match iso(moment) {
            Some(text) => sheet.add_date(at, &text),
            None => sheet.add(at, Content::Time, &moment.as_f64().to_string()),
        },
        Data::DateTimeIso(text) => sheet.add_date(at, text),
        Data::DurationIso(text) => sheet.add(at, Content::Time, text),
        Data::Error(error) => sheet.add(at, Content::Error, &error.to_string()),
    }
}

fn iso(moment: &ExcelDateTime) -> Option<String> {
    const DAYS_UNTIL_10000: f64 = 2_957_004.0;
    if moment.is_duration() || !(1.0..DAYS_UNTIL_10000).contains(&moment.as_f64()) {
        return None;
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let text = format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}");
    Some(if milli == 0 { text } else { format!("{text}.{milli:03}") })
}

fn xlsx_fault(error: XlsxError) -> Refusal {
    match error {
        XlsxError::Password => Refusal::locked(),
        other => Refusal::damaged(other),
    }
}

fn xls_fault(error: XlsError) -> Refusal {
    match error {
        XlsError::Password => Refusal::locked(),
        XlsError::CellLimitExceeded { max, .. } => Refusal::too_large(format!(
            "the sheets span more than {max} cells, the limit for a file of this size"
        )),
        other => Refusal::damaged(other),
    }
}

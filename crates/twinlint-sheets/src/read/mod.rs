//! From bytes to sheets. The content tells the format, since names often lie.

mod biff;
mod delimited;
mod encoding;
mod excel;
mod mask;
mod ods;

use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8};
use twinlint::json::Input;
use zip::ZipArchive;

use crate::budget::{Budget, Refusal};
use crate::grid::Sheet;

pub struct Book {
    pub sheets: Vec<Sheet>,
    /// A text file's encoding, if it had to be told from the bytes.
    pub guessed_encoding: Option<&'static str>,
}

/// `is_header` knows the names of columns, and so shows which separator a text file has.
pub fn read(
    input: Input,
    encoding: Option<&'static Encoding>,
    is_header: &dyn Fn(&str) -> bool,
    budget: &mut Budget,
) -> Result<Book, Refusal> {
    let (bytes, encoding) = match input {
        Input::Text(text) => (text.as_bytes(), Some(UTF_8)),
        Input::Bytes(bytes) | Input::Decoded { bytes, .. } => (bytes, encoding),
        Input::Unwritable(_) => return Err(unknown_format("neither text nor bytes")),
        Input::Oversized => return Err(Refusal::oversized()),
    };
    budget.open(bytes.len())?;
    let sheets = match bytes {
        [b'P', b'K', 3, 4, ..] => read_archive(bytes, budget)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => excel::read_xls(bytes, budget)?,
        _ => {
            let (text, guessed_encoding) = encoding::decode(bytes, encoding)?;
            let sheets = vec![delimited::read(&text, is_header, budget)?];
            return Ok(Book { sheets, guessed_encoding });
        }
    };
    Ok(Book { sheets, guessed_encoding: None })
}

fn read_archive(bytes: &[u8], budget: &mut Budget) -> Result<Vec<Sheet>, Refusal> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(Refusal::damaged)?;
    check_sizes(&mut archive, budget)?;
    let has = |name| archive.index_for_name(name).is_some();
    if has("encrypted-package") {
        Err(Refusal::locked())
    } else if has("content.xml") {
        ods::read(&mut archive, budget)
    } else if has("[Content_Types].xml") && !has("xl/workbook.bin") && !has("word/document.xml") {
        excel::read_xlsx(bytes, budget)
    } else {
        Err(unknown_format("an archive, but no workbook of a kind that can be read"))
    }
}

/// An archive states its sizes, but only unpacking it shows that they are true.
fn check_sizes(archive: &mut ZipArchive<Cursor<&[u8]>>, budget: &Budget) -> Result<(), Refusal> {
    let mut total = 0u64;
    for position in 0..archive.len() {
        let entry = archive.by_index_raw(position).map_err(Refusal::damaged)?;
        total = total.saturating_add(entry.size());
        budget.allows(total)?;
    }
    for position in 0..archive.len() {
        let entry = archive.by_index(position).map_err(Refusal::damaged)?;
        let stated = entry.size();
        let found = io::copy(&mut entry.take(stated + 1), &mut io::sink());
        if found.map_err(Refusal::damaged)? > stated {
            return Err(Refusal::damaged("it unpacks to more than it states"));
        }
    }
    Ok(())
}

fn unknown_format(what: &str) -> Refusal {
    Refusal { message: format!("this is {what}"), help: "give an .xlsx, .xls, .ods or .csv file" }
}

//! LibreOffice opens the template, and what it saves is read.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::json;
use twinlint_sheets::workbook_template;

use crate::support::*;
use crate::workbooks::{LOSSES, TIDY, destroyed, edited, untidy};

/// With one serial part.
fn filled_template() -> Vec<u8> {
    let cells = [("A", "007"), ("C", "P"), ("D", "Düse"), ("G", "2025-03-11")];
    let cells = cells
        .map(|(at, text)| format!("<c r=\"{at}2\" t=\"inlineStr\"><is><t>{text}</t></is></c>"));
    let row = format!("<row r=\"2\">{}</row></sheetData>", cells.concat());
    edited(&workbook_template().unwrap(), "sheet2.xml", "</sheetData>", &row)
}

/// Nothing without LibreOffice. The test then says that it skipped, unless CI forbids that.
fn workplace() -> Option<PathBuf> {
    if Command::new("soffice").arg("--version").output().is_err() {
        assert!(env::var_os("TWINLINT_REQUIRE_LIBREOFFICE").is_none(), "soffice is missing");
        std::io::stderr().write_all(b"skipped libreoffice: soffice is not there\n").unwrap();
        return None;
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("libreoffice");
    drop(fs::remove_dir_all(folder.join("saved")));
    fs::create_dir_all(&folder).unwrap();
    Some(folder)
}

fn save_as(folder: &Path, filter: &str, names: &[&str]) {
    let profile =
        format!("-env:UserInstallation=file://{}/profile", folder.display()).replace(' ', "%20");
    let arguments = [&profile, "--headless", "--convert-to", filter, "--outdir", "saved"];
    let run =
        Command::new("soffice").args(arguments).args(names).current_dir(folder).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
}

#[test]
fn the_template_has_a_sheet_for_each_kind() {
    let import = import(workbook_template().unwrap());
    assert_problems(&import, &[("", "no row")]);
    let mut families: Vec<_> = import.sheets.iter().filter_map(|sheet| sheet.model).collect();
    families.sort_unstable();
    families.dedup();
    assert_eq!(families.len(), 8);
    let headers = import.sheets[1].columns.iter().map(|column| column.header.as_str());
    let required: Vec<_> = headers.filter_map(|header| header.strip_suffix(" *")).collect();
    assert_eq!(
        required,
        ["partInstanceId", "manufacturerPartId", "nameAtManufacturer", "manufacturingDate"]
    );
}

#[test]
fn what_libreoffice_saves_is_read() {
    let Some(folder) = workplace() else { return };
    let books = [
        ("template.xlsx", filled_template()),
        ("untidy.xlsx", untidy()),
        ("destroyed.xlsx", destroyed()),
    ];
    books.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
    let saved = |name: &str| fs::read(folder.join("saved").join(name)).unwrap();
    let one_part = clean(&import(format!("{HEADER}\n007;P;Düse;2025-03-11")));

    for format in ["xlsx", "xls", "ods"] {
        save_as(&folder, format, &books.each_ref().map(|(name, _)| *name));
        let [template, untidy, destroyed] = ["template", "untidy", "destroyed"]
            .map(|name| import(saved(&format!("{name}.{format}"))));
        assert_eq!(clean(&template), one_part, "{format}");
        assert_eq!(template.sheets.iter().filter_map(|sheet| sheet.model).count(), 8);
        assert_eq!(clean(&untidy), clean(&import_all(&TIDY, json!({}))), "{format}");
        assert_problems(&destroyed, &LOSSES);
    }
    // A separator, a quotation mark and an encoding; the last number is the sheet.
    for options in ["44,34,76", "59,34,1", "9,34,65535"] {
        let filter =
            format!("csv:Text - txt - csv (StarCalc):{options},1,,0,false,true,true,false,false,2");
        save_as(&folder, &filter, &["template.xlsx"]);
        assert_eq!(clean(&import(saved("template-Serial parts.csv"))), one_part, "{options}");
    }
}

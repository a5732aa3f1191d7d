//! An audit as one HTML file to hand over: no script, no request, and no time of day.

mod clauses;
mod findings;
mod page;
mod summary;

use super::report::Audit;
use crate::words::number;
use page::Page;

/// The most rows of the list of files, and of each section.
const MOST_ROWS: usize = 5000;

const HEAD: &str = concat!(
    "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n",
    "<meta http-equiv=Content-Security-Policy ",
    "content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n",
    "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n",
    // Else a browser asks the host for one.
    "<link rel=icon href=\"data:,\">\n",
    "<style>\n",
    include_str!("report.css"),
    "</style>\n",
);

/// What a caller has to say besides the audit, in plain text. Without rows it is a note.
#[derive(Clone, Debug, Default)]
pub struct Section {
    pub title: String,
    pub intro: String,
    pub columns: Vec<&'static str>,
    pub rows: Vec<Vec<String>>,
}

/// The sections follow the summary.
pub fn report(audit: &Audit, sections: &[Section]) -> String {
    let mut page = Page::default();
    page.markup(HEAD);
    page.leaf("title", &format!("Catena-X data audit: {}", summary::verdict(audit)));
    page.within("main", |page| {
        summary::write(page, audit);
        sections.iter().for_each(|section| write_section(page, section));
        clauses::write_checked(page, audit);
        findings::write_advice(page, audit);
        clauses::write_unchecked(page, audit);
        write_files(page, audit);
    });
    page.markup("\n</html>\n");
    page.finish()
}

fn write_section(page: &mut Page, Section { title, intro, columns, rows }: &Section) {
    page.leaf("h2", title);
    if !intro.is_empty() {
        page.leaf("p", intro);
    }
    if !rows.is_empty() {
        write_rows(page, "table", columns, rows, |page, cells| {
            cells.iter().for_each(|cell| page.leaf("td", cell));
        });
    }
}

fn write_files(page: &mut Page, audit: &Audit) {
    page.leaf("h2", "Files");
    page.leaf("p", "The report holds for these bytes alone. To compare a file, run sha256sum.");
    let columns = ["File", "Documents", "SHA-256"];
    write_rows(page, "table class=files", &columns, &audit.files, |page, file| {
        page.leaf("td", &file.name);
        page.leaf("td", &number(file.documents));
        page.within("td", |page| page.leaf("code", &file.sha256));
    });
}

fn write_rows<Row>(
    page: &mut Page,
    tag: &'static str,
    columns: &[&str],
    rows: &[Row],
    cells: impl Fn(&mut Page, &Row),
) {
    page.table(tag, columns, |page| {
        for row in rows.iter().take(MOST_ROWS) {
            page.within("tr", |page| cells(page, row));
        }
    });
    if rows.len() > MOST_ROWS {
        let (shown, all) = (number(MOST_ROWS), number(rows.len()));
        let note = format!("These are the first {shown} of {all}. The JSON format has more.");
        page.leaf("p class=aside", &note);
    }
}

//! The way from files to payloads.

use encoding_rs::Encoding;
use twinlint::build::Fresh;
use twinlint::convert::ChangeKind;
use twinlint::error::Error;
use twinlint::json::Input;
use twinlint::model::Subject;
use twinlint::model::value::bpn;
use twinlint::model::value::zone::ZoneRules;
use twinlint::report::Severity;

use crate::budget::Budget;
use crate::build::{Documents, Finisher, Known, Links, draft_part, gather_parts, give_ids};
use crate::grid::Sheet;
use crate::layout::{Table, Vocabulary, field_names};
use crate::log::{At, Log, Note};
use crate::options::ImportOptions;
use crate::read::read;
use crate::result::{Import, SheetPayload};
use crate::survey::Survey;
use crate::values::{Dates, Line, read_lines};

/// Takes any number of files, since links may lead from one to another, and then gives the result.
pub struct Importer {
    options: ImportOptions,
    model: Option<Subject>,
    encoding: Option<&'static Encoding>,
    vocabulary: Vocabulary,
    finisher: Finisher,
    with: Documents,
    sheets: Vec<Sheet>,
    budget: Budget,
    log: Log,
}

impl Importer {
    pub fn new(options: ImportOptions, zones: ZoneRules) -> Result<Self, Error> {
        if let Some(number) = &options.manufacturer_id {
            bpn::bpnl("manufacturerId", number)?;
        }
        let model = options.named_model()?;
        Ok(Self {
            model: model.map(|named| named.model.subject()),
            encoding: options.text_encoding()?,
            vocabulary: Vocabulary::new(&options.columns.clone().unwrap_or_default())?,
            finisher: Finisher::new(&options.for_convert(), model, zones)?,
            with: Documents::new()?,
            sheets: Vec::new(),
            budget: Budget::default(),
            log: Log::default(),
            options,
        })
    }

    /// Takes payloads, twins and pushes: the `with` option.
    pub fn learn<'a>(
        &mut self,
        input: impl Into<Input<'a>>,
        ndjson: Option<bool>,
    ) -> Result<(), Error> {
        self.with.add(input.into(), ndjson)
    }

    pub fn add<'a>(&mut self, file: &str, input: impl Into<Input<'a>>) {
        let is_header = |text: &str| self.vocabulary.meaning(text).is_some();
        let mut budget = self.budget.clone();
        let book = match read(input.into(), self.encoding, &is_header, &mut budget) {
            Ok(book) => book,
            Err(refusal) => {
                let note = Note::new(refusal.message).help(refusal.help);
                return self.log.add_for_file(Severity::Error, file, note);
            }
        };
        self.budget = budget;
        let first = At { sheet: self.sheets.len(), row: 0, column: 0 };
        for sheet in book.sheets.into_iter().filter(|sheet| sheet.rows().next().is_some()) {
            self.log.add_sheet(file, &sheet.name);
            self.sheets.push(sheet);
        }
        let guess = book
            .guessed_encoding
            .map(|name| format!("the file is not UTF-8, and its bytes look like {name}"));
        match guess {
            _ if self.sheets.len() == first.sheet => {
                self.log.add_for_file(Severity::Error, file, Note::new("the file is empty"))
            }
            Some(guess) if self.options.assume == Some(false) => self.log.add_for_file(
                Severity::Error,
                file,
                Note::new(guess).help("name the encoding").option("encoding"),
            ),
            Some(guess) => self.log.change(first, ChangeKind::Assumed, &guess, None, None),
            None => {}
        }
    }

    /// `fresh` gives the IDs of parts that have none.
    pub fn finish(mut self, fresh: &Fresh) -> Import {
        let mut log = std::mem::take(&mut self.log);
        let survey = Survey::new(&self.sheets, &self.vocabulary, self.model, &mut log);
        survey.check_mapping(
            self.options.columns.iter().flatten().map(|(header, _)| header),
            &mut log,
        );
        let maker = self.options.manufacturer_id.as_deref();

        let part_tables = survey.part_tables(&mut log);
        let part_lines = self.lines(&part_tables, &mut log);
        let mut parts = gather_parts(&part_lines, maker, &mut log);
        give_ids(&mut parts, maker, &self.with, fresh, &mut log);
        let known = Known::new(parts, maker, &self.with);
        let link_tables = survey.link_tables(|id| Some(known.with_id(id)?.kind?.stage()), &mut log);
        let link_lines = self.lines(&link_tables, &mut log);
        let payloads = self.payloads(&known, &link_lines, &mut log);

        if part_lines.is_empty() && link_lines.is_empty() && log.errors == 0 {
            let file = self.sheets.first().map_or("", |_| log.file(0)).to_owned();
            log.add_for_file(
                Severity::Error,
                &file,
                Note::new("there is no row to import").help("enter the parts below the header"),
            );
        }
        log.problems.sort_by_key(|problem| (problem.sheet, problem.row, problem.column));
        let preview = self.options.preview.unwrap_or(0) as usize;
        Import {
            ok: log.errors == 0 && (log.warnings == 0 || self.options.strict != Some(true)),
            payloads,
            sheets: survey.summaries(part_tables.iter().chain(&link_tables), preview, &log),
            fields: field_names(),
            truncated: log.truncated,
            problems: log.problems,
            changes: log.changes,
        }
    }

    fn lines<'a>(&self, tables: &'a [Table], log: &mut Log) -> Vec<Line<'a>> {
        let dates = Dates {
            order: self.options.date_order,
            may_assume: self.options.assume != Some(false),
        };
        tables.iter().flat_map(|table| read_lines(table, dates, log)).collect()
    }

    fn payloads<'a>(
        &self,
        known: &Known<'a>,
        link_lines: &'a [Line],
        log: &mut Log,
    ) -> Vec<SheetPayload> {
        let (mut payloads, mut links) = (Vec::new(), Links::default());
        link_lines.iter().for_each(|line| links.add(line, known, log));
        for part in &known.parts {
            // Its payload could not say whose it is.
            if part.is_type() && part.is_foreign(known.maker) {
                const REASON: &str =
                    "another manufacturer's part type only serves to resolve links";
                log.change(part.lines[0].start(), ChangeKind::Dropped, REASON, None, None);
                continue;
            }
            let draft = draft_part(part, part.maker(known.maker), log);
            payloads.extend(self.finisher.finish(draft, log));
            for (line, customers) in part.customers() {
                links.add_customers(&part.id, part.kind.stage(), line, customers.text);
            }
        }
        for draft in links.drafts() {
            payloads.extend(self.finisher.finish(draft(log), log));
        }
        payloads
    }
}

//! Which sheets hold a table, of which kind, and which of their columns are not understood.

use std::collections::{BTreeSet, HashMap, HashSet};

use twinlint::convert::ChangeKind;
use twinlint::model::{Stage, Subject};
use twinlint::report::Severity;
use twinlint::words::quote;

use crate::grid::{Row, Sheet, column_name};
use crate::layout::{Header, Kind, Table, Vocabulary, link_kind, part_kind};
use crate::log::{At, Log, Note};
use crate::result::{SheetColumn, SheetRow, SheetSummary};

pub struct Survey<'a> {
    /// One for each sheet.
    headers: Vec<Header<'a>>,
    model: Option<Subject>,
}

fn start(sheet: usize, header: &Header) -> At {
    At { sheet, row: header.row, column: header.titles.first().map_or(0, |title| title.column) }
}

impl<'a> Survey<'a> {
    pub fn new(
        sheets: &'a [Sheet],
        vocabulary: &Vocabulary,
        model: Option<Subject>,
        log: &mut Log,
    ) -> Self {
        let headers: Vec<_> = sheets.iter().map(|sheet| Header::find(sheet, vocabulary)).collect();
        let known = headers.iter().enumerate().filter(|(_, header)| header.is_known());
        let usable: HashSet<_> = known.map(|(sheet, _)| log.file(sheet).to_owned()).collect();
        for (sheet, header) in headers.iter().enumerate() {
            let (at, is_lost) = (start(sheet, header), !usable.contains(log.file(sheet)));
            if header.is_known() || (is_lost && header.is_table()) {
                report_unknown_columns(sheet, header, vocabulary, log);
            }
            let note = Note::new("no header with known names was found, so the sheet is left out")
                .help("name the columns as the template does, or say which field each is")
                .option("columns");
            match (is_lost, header.is_table()) {
                _ if header.is_known() => {}
                (true, _) => log.error(at, note),
                (false, true) => log.add(Severity::Warning, at, note),
                (false, false) => {
                    log.change(at, ChangeKind::Dropped, "the sheet holds no table", None, None)
                }
            }
        }
        Self { headers, model }
    }

    /// A mapping that fits no header is most likely a slip.
    pub fn check_mapping<'m>(&self, mapped: impl Iterator<Item = &'m String>, log: &mut Log) {
        let titles = self.headers.iter().flat_map(|header| &header.titles);
        let present: HashSet<_> = titles.map(|title| Vocabulary::own_key(title.text)).collect();
        for (name, first) in mapped.zip(self.headers.first().into_iter().cycle()) {
            if !present.contains(&Vocabulary::own_key(name)) {
                let note = Note::new(format!(
                    "a field is given for the column {}, but no sheet has it",
                    quote(name)
                ));
                log.add(Severity::Warning, start(0, first), note.option("columns"));
            }
        }
    }

    fn known(&self) -> impl Iterator<Item = (usize, &Header<'a>)> {
        self.headers.iter().enumerate().filter(|(_, header)| header.is_known())
    }

    /// The option decides among the kinds that the header allows, and for a lone table among all.
    fn named(&self, allowed: &[Subject], header: &Header) -> Option<&'static Kind> {
        let kind = Kind::of(self.model?)?;
        let is_alone =
            self.known().nth(1).is_none() && kind.owner().is_some() == header.is_of_links();
        (is_alone || allowed.contains(&kind.subject())).then_some(kind)
    }

    pub fn part_tables(&self, log: &mut Log) -> Vec<Table<'_>> {
        let table = |(sheet, header): (usize, _)| {
            let allowed = part_kind(header, log.file(sheet));
            let kind = self.named(&allowed, header).or(Kind::of(allowed[0]))?;
            Some(self.table(sheet, kind, log))
        };
        self.known().filter(|(_, header)| !header.is_of_links()).filter_map(table).collect()
    }

    pub fn link_tables(
        &self,
        stage_of_id: impl Fn(&str) -> Option<Stage>,
        log: &mut Log,
    ) -> Vec<Table<'_>> {
        let table = |(sheet, header): (usize, &Header)| {
            let (allowed, is_sure) = link_kind(header, log.file(sheet), &stage_of_id);
            let Some(kind) =
                self.named(&allowed, header).or(Kind::of(allowed[0]).filter(|_| is_sure))
            else {
                let note =
                    Note::new("nothing shows whether these links are as built or as planned");
                log.error(
                    start(sheet, header),
                    note.help("name the model, such as SingleLevelBomAsBuilt").option("model"),
                );
                return None;
            };
            Some(self.table(sheet, kind, log))
        };
        self.known().filter(|(_, header)| header.is_of_links()).filter_map(table).collect()
    }

    fn table(&self, sheet: usize, kind: &'static Kind, log: &mut Log) -> Table<'_> {
        let header = &self.headers[sheet];
        let named = self
            .model
            .and_then(Kind::of)
            .filter(|named| *named != kind && self.known().nth(1).is_none());
        if let Some(named) = named {
            let [named, found] = [named, kind].map(|kind| kind.model().family.name);
            log.error(
                start(sheet, header),
                Note::new(format!("the header is that of a {found}, not of a {named}"))
                    .option("model"),
            );
        }
        Table::new(sheet, header, kind, log)
    }

    pub fn summaries<'t>(
        &self,
        tables: impl Iterator<Item = &'t Table<'t>>,
        preview: usize,
        log: &Log,
    ) -> Vec<SheetSummary> {
        let kinds: HashMap<_, _> = tables.map(|table| (table.position, table.kind)).collect();
        let summary = |(sheet, header): (usize, &Header)| {
            let problems = log.problems.iter().filter(|problem| problem.sheet == Some(sheet));
            let faulty = problems
                .filter_map(|problem| Some(problem.row? - 1))
                .filter(|row| *row > header.row);
            let mut shown = BTreeSet::new();
            for row in faulty.chain(header.body().map(|row| row.number)) {
                if shown.len() == preview {
                    break;
                }
                shown.insert(row);
            }
            let cells = |row: Row| {
                let text = |column| row.cell(column).map_or("", |cell| cell.text).to_owned();
                SheetRow {
                    row: row.number.saturating_add(1),
                    cells: header.titles.iter().map(|title| text(title.column)).collect(),
                }
            };
            let columns = header.titles.iter().map(|title| SheetColumn {
                column: title.column.saturating_add(1),
                letter: column_name(title.column),
                header: title.text.to_owned(),
                field: title.meaning.as_ref().map(|meaning| meaning.name()),
            });
            SheetSummary {
                file: log.file(sheet).to_owned(),
                name: header.sheet.name.clone(),
                model: kinds.get(&sheet).map(|kind| kind.model().family.name),
                header_row: header.row.saturating_add(1),
                row_count: header.body().count(),
                columns: columns.collect(),
                rows: header.body().filter(|row| shown.contains(&row.number)).map(cells).collect(),
            }
        };
        self.headers.iter().enumerate().map(summary).collect()
    }
}

fn report_unknown_columns(sheet: usize, header: &Header, vocabulary: &Vocabulary, log: &mut Log) {
    for title in header.titles.iter().filter(|title| title.meaning.is_none()) {
        let at = At { sheet, row: header.row, column: title.column };
        if vocabulary.is_left_out(title.text) {
            log.change(
                at,
                ChangeKind::Dropped,
                "the column is left out, as asked",
                Some(title.text),
                None,
            );
            continue;
        }
        let help = match vocabulary.suggest(title.text) {
            Some(meant) => format!("did you mean {meant}?"),
            None => "rename it, say which field it is, or give it none".to_owned(),
        };
        let note =
            Note::new(format!("the column {} is not known, so it is left out", quote(title.text)));
        log.add(Severity::Warning, at, note.help(help).option("columns"));
    }
}

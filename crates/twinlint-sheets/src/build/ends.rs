//! Which part a row of links means by its parent, and by its child.

use twinlint::model::Stage;
use twinlint::model::value::uuid;
use twinlint::words::{join, printable, quote};

use super::documents::Found;
use super::known::Known;
use super::numbers::Numbers;
use crate::layout::{End, Field, Meaning};
use crate::log::{At, Log, Note};
use crate::values::{Line, Sourced};

/// Whether a row has anything in the columns of this end.
pub fn is_named(line: &Line, end: End) -> bool {
    line.values().any(|(column, _)| column.meaning.end == Some(end))
}

fn cells<'a>(line: &'a Line, end: End) -> impl Iterator<Item = At> + 'a {
    let columns = line.table.columns.iter().filter(move |column| column.meaning.end == Some(end));
    columns.map(|column| line.table.at(line.row, column.number))
}

/// The part, and the cell that names it. Without one, an error has been logged.
/// Of several with the same numbers, that of the `likely` manufacturer is meant.
pub fn resolve<'a>(
    line: &'a Line,
    end: End,
    likely: Option<&str>,
    known: &Known<'a>,
    log: &mut Log,
) -> Option<(Found, At)> {
    let (numbers, is_sound) = Numbers::of(line, Some(end), log);
    if !is_sound || cells(line, end).any(|at| log.has_error(at)) {
        return None;
    }
    let stage = line.table.kind.stage();
    let result = match (line.get(Field::Id, Some(end)), numbers.leading(stage)) {
        (Some(id), _) => by_id(id, &numbers, stage, known, log).map(|found| (found, id.at)),
        (None, Some((_, lead))) => {
            let found = by_numbers(&numbers, stage, likely, known, |at| log.name(at, lead.at));
            found.map(|found| (found, lead.at)).map_err(|note| (lead.at, note))
        }
        (None, None) => Err(unnamed(line, end)),
    };
    let (mut found, at) = result.map_err(|(at, note)| log.error(at, note)).ok()?;
    found.maker = found.maker.or(numbers.text(Field::ManufacturerId).map(str::to_owned));
    Some((found, at))
}

fn unnamed(line: &Line, end: End) -> (At, Note) {
    let kind = line.table.kind;
    let naming = kind
        .numbers
        .iter()
        .filter(|field| kind.stage() == Stage::Planned || **field != Field::ManufacturerPartId);
    let fields: Vec<_> = naming.chain(&[Field::Id]).copied().collect();
    let names: Vec<_> = fields.iter().map(|field| Meaning::new(*field, Some(end)).name()).collect();
    let help = format!("give {}", join(&names, "or"));
    match fields.iter().find_map(|field| line.at(*field, Some(end))) {
        Some(at) => (at, Note::new(format!("the row does not name its {}", end.name())).help(help)),
        None => (
            line.table.start_of(line.table.header.row),
            Note::new(format!("no column names the {}", end.name())).help(help).option("columns"),
        ),
    }
}

fn by_id<'a>(
    id: Sourced,
    numbers: &Numbers<'a>,
    stage: Stage,
    known: &Known<'a>,
    log: &Log,
) -> Result<Found, (At, Note)> {
    let unknown = || Found { id: id.text.to_owned(), maker: None, kind: None, part: None };
    let found = known.with_id(id.text).unwrap_or_else(unknown);
    if let Some(kind) = found.kind.filter(|kind| kind.stage() != stage) {
        let wanted = if stage == Stage::Built {
            "as built joins parts that were made"
        } else {
            "as planned joins part types"
        };
        return Err((
            id.at,
            Note::new(format!(
                "this is the ID of a {}, but a link {wanted}",
                kind.model().family.name
            )),
        ));
    }
    let differs = |at: At, what: String| Err((at, Note::new(what).help("correct one of the two")));
    if let Some(part) = found.part.map(|position| &known.parts[position]) {
        let misfit =
            numbers.0.iter().find(|(key, value)| known.has(part, key, value.text) == Some(false));
        let Some((key, value)) = misfit else { return Ok(found) };
        let there = part.numbers.get(key).map_or(part.lines[0].start(), |own| own.at);
        let (id_cell, there) = (log.name(id.at, value.at), log.name(there, value.at));
        return differs(
            value.at,
            format!(
                "{} is {} here, but the ID in {id_cell} belongs to the part in {there}",
                printable(key),
                quote(value.text)
            ),
        );
    }
    let stated = numbers.get(Field::ManufacturerId.name());
    if let Some((stated, maker)) = stated.zip(found.maker.as_deref()).filter(|(a, b)| a.text != *b)
    {
        return differs(
            stated.at,
            format!("the part with this row's ID is made by {}", quote(maker)),
        );
    }
    // A number alone may be anyone's, but with that of its type it is this part's.
    let others =
        numbers.text(Field::ManufacturerPartId).map(|_| known.with_numbers(numbers, stage));
    match others.as_deref().unwrap_or_default() {
        [other] if !uuid::same(&other.id, id.text) => {
            let place = describe(other, known, |at| log.name(at, id.at));
            differs(
                id.at,
                format!(
                    "the numbers in this row are those of {place}, which does not have this ID"
                ),
            )
        }
        _ => Ok(found),
    }
}

fn by_numbers<'a>(
    numbers: &Numbers<'a>,
    stage: Stage,
    likely: Option<&str>,
    known: &Known<'a>,
    name: impl Fn(At) -> String,
) -> Result<Found, Note> {
    let mut found = known.with_numbers(numbers, stage);
    let is_likely = |found: &Found| likely.is_some() && found.maker.as_deref() == likely;
    if found.iter().any(is_likely) {
        found.retain(is_likely);
    }
    match &found[..] {
        [only] => Ok(only.clone()),
        [] => {
            let what = if stage == Stage::Built { "part" } else { "part type" };
            Err(Note::new(format!("no {what} has the {}", numbers.describe()))
                .help("add it to a sheet, give its Catena-X ID, or give its payload, twin or push")
                .option("with"))
        }
        [first, second, ..] => {
            let [first, second] = [first, second].map(|found| describe(found, known, &name));
            Err(Note::new(format!("both {first} and {second} have the {}", numbers.describe()))
                .help("add its manufacturerPartId, manufacturerId or Catena-X ID"))
        }
    }
}

fn describe(found: &Found, known: &Known, name: impl Fn(At) -> String) -> String {
    match found.part {
        Some(position) => format!("the part in {}", name(known.parts[position].lines[0].start())),
        None => format!("the part {}", quote(&found.id)),
    }
}

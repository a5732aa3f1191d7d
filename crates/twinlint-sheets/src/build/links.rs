//! Bills of material and usages: the rows of one part become one payload.

use std::collections::HashMap;

use twinlint::json::Json;
use twinlint::model::value::uuid;
use twinlint::model::{Stage, Subject};
use twinlint::report::Severity;
use twinlint::words::quote;

use super::documents::Found;
use super::draft::{Draft, Group, Item, frame, put};
use super::ends::{is_named, resolve};
use super::known::Known;
use crate::layout::{End, Field, Kind, Slot};
use crate::log::{At, Log, Note};
use crate::values::Line;

/// Stands in for a part that was not found, so that the rest of its row is still checked.
const STAND_IN: &str = "BPNL000000000000";

#[derive(Default)]
pub struct Links<'a> {
    lists: Vec<List<'a>>,
    /// By kind and Catena-X ID.
    positions: HashMap<(usize, String), usize>,
}

struct List<'a> {
    kind: &'static Kind,
    /// Nothing if the part was not found.
    owner: Option<String>,
    first: &'a Line<'a>,
    links: Vec<(&'a Line<'a>, Option<(Found, At)>)>,
    customers: Vec<&'a str>,
    is_faulty: bool,
}

impl<'a> Links<'a> {
    fn list(&mut self, kind: &'static Kind, owner: Option<&str>, first: &'a Line) -> &mut List<'a> {
        let next = self.lists.len();
        let position = owner.map_or(next, |id| {
            *self.positions.entry((kind.position(), uuid::key(id))).or_insert(next)
        });
        if position == next {
            let (owner, links, customers) = (owner.map(str::to_owned), Vec::new(), Vec::new());
            self.lists.push(List {
                kind,
                is_faulty: owner.is_none(),
                owner,
                first,
                links,
                customers,
            });
        }
        &mut self.lists[position]
    }

    /// A part's customers are those of its usage, which may name nothing else: CX-0127 §3.5.1.
    pub fn add_customers(&mut self, id: &str, stage: Stage, line: &'a Line, customers: &'a str) {
        if let Some(kind) = Kind::of(Subject::Usage(stage)) {
            self.list(kind, Some(id), line).customers.extend(customers.split(' '));
        }
    }

    pub fn add(&mut self, line: &'a Line, known: &Known<'a>, log: &mut Log) {
        let kind = line.table.kind;
        let Some((own_end, _)) = kind.owner() else { return };
        let owner = resolve(line, own_end, known.maker, known, log).map(|(found, _)| found.id);
        let customers = line.get(Field::Customer, None);
        if let Some((id, customers)) = owner.as_deref().zip(customers) {
            self.add_customers(id, kind.stage(), line, customers.text);
        }
        let is_link = own_end == End::Parent
            || customers.is_none()
            || is_named(line, End::Parent)
            || kind.slots().any(|slot| line.get(slot.0, None).is_some());
        let partner = line.get(Field::Partner, None);
        let likely = partner.map(|partner| partner.text);
        let link = is_link.then(|| (line, resolve(line, own_end.other(), likely, known, log)));
        let maker = link.as_ref().and_then(|(_, end)| end.as_ref()?.0.maker.as_deref());
        if let Some((partner, maker)) = partner.zip(maker).filter(|(a, b)| a.text != *b) {
            let note = Note::new(format!("the linked part is made by {}", quote(maker)));
            log.add(
                Severity::Warning,
                partner.at,
                note.help("its twin is looked up at this partner"),
            );
        }
        let list = self.list(kind, owner.as_deref(), line);
        list.is_faulty |= line.is_faulty;
        list.links.reserve_exact(usize::from(list.links.is_empty()));
        list.links.extend(link);
    }

    pub fn drafts(self) -> impl Iterator<Item = impl FnOnce(&mut Log) -> Draft<'a>> {
        self.lists.into_iter().map(|list| |log: &mut Log| list.into_draft(log))
    }
}

impl<'a> List<'a> {
    fn into_draft(self, log: &mut Log) -> Draft<'a> {
        let (kind, list) = (self.kind, self.kind.owner().map_or("", |(_, list)| list));
        let mut draft = Draft::new(kind, &self.owner.unwrap_or_else(|| stand_in_id(0)), self.first);
        let mut group = Group { list, slots: kind.slots().collect(), items: Vec::new() };
        draft.is_faulty = self.is_faulty;
        let (mut objects, mut seen) = (Vec::new(), HashMap::new());
        for (line, end) in self.links {
            let mut item = Item::new(line, &group.slots);
            draft.is_faulty |= end.is_none();
            let (id, maker) = match end {
                Some((found, at)) => {
                    item.at = at;
                    (found.id, found.maker)
                }
                None => (stand_in_id(objects.len() + 1), Some(STAND_IN.to_owned())),
            };
            let when = [Field::CreatedOn, Field::ValidFrom]
                .map(|field| line.get(field, None).map(|it| it.text));
            let position = *seen.entry((uuid::key(&id), when)).or_insert(objects.len());
            if let Some(first) = group.items.get_mut(position) {
                report_repeat(first, &item, &group.slots, log);
                draft.is_faulty = true;
                continue;
            }
            let mut object = Json::object([("catenaXId", Json::String(id))]);
            if let Some(links) = kind.model().shape().field(list) {
                frame(links.shape, &mut object);
            }
            item.write(kind, &group.slots, &mut object);
            if let Some(maker) = maker.filter(|_| line.get(Field::Partner, None).is_none()) {
                put(&mut object, "businessPartner", Json::String(maker));
            }
            objects.push(object);
            group.items.push(item);
        }
        let has_links = !objects.is_empty();
        put(&mut draft.json, list, Json::Array(objects));
        draft.groups.push(group);
        draft.customers = self.customers;
        draft.customers.sort_unstable();
        draft.customers.dedup();
        if !has_links {
            put(&mut draft.json, "customers", draft.customers.drain(..).map(Json::from).collect());
        }
        draft
    }
}

fn stand_in_id(number: usize) -> String {
    format!("urn:uuid:00000000-0000-4000-8000-{number:012}")
}

/// Two equal rows may be one row twice or two parts, so only the user can settle them.
fn report_repeat<'a>(first: &mut Item<'a>, repeat: &Item<'a>, slots: &[Slot], log: &mut Log) {
    if first.merge(repeat, slots, "link", log) {
        let message = format!("this link stands in {} already", log.name(first.at, repeat.at));
        log.error(repeat.at, Note::new(message).help("keep one row, with the whole quantity"));
    }
}

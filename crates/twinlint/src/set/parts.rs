//! What the index knows about a part.

use std::collections::BTreeSet;

use super::Set;
use super::facts::{Description, LocalId, Origin, Payload, Submodel};
use super::place::Place;
use super::symbols::Symbol;
use crate::model::Subject;
use crate::model::descriptor::PUBLIC;
use crate::model::value::uuid;
use crate::words::quote;

/// What tells one part from the next. Customers' numbers differ from customer to customer.
const IDENTITY: [&str; 8] = [
    "manufacturerId",
    "manufacturerPartId",
    "partInstanceId",
    "batchId",
    "jisNumber",
    "parentOrderNumber",
    "jisCallDate",
    "van",
];

/// Something on which two descriptions disagree, in the words of a message.
pub struct Difference {
    pub place: Place,
    pub name: &'static str,
    pub own: String,
    pub other: String,
}

/// What a consumer would ask a registry for.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LookupKey {
    /// A part type's payload does not name it.
    pub manufacturer: Option<Symbol>,
    pub is_instance: bool,
    numbers: [Symbol; 4],
}

impl Difference {
    pub fn in_kind(own: &Description, other: &Description) -> Self {
        let place = own.id.place;
        let [own, other] = [own, other].map(|description| description.family().to_owned());
        Self { place, name: "kind", own, other }
    }
}

impl LookupKey {
    pub fn without_manufacturer(self) -> Self {
        Self { manufacturer: None, ..self }
    }
}

impl Set {
    pub fn part_with_id(&self, id: &str) -> Option<u32> {
        self.part_by_key.get(&self.symbols.find(&uuid::key(id))?).copied()
    }

    pub fn id_of(&self, part: u32) -> &str {
        self.symbols.text(self.parts[part as usize].id)
    }

    pub fn description_of(&self, part: u32) -> Option<&Description> {
        Some(&self.descriptions[self.parts[part as usize].description? as usize])
    }

    pub fn kind_of(&self, part: u32) -> Option<Subject> {
        self.description_of(part)?.kind
    }

    pub fn described_by(&self, origin: Origin) -> impl Iterator<Item = &Description> + Clone {
        self.descriptions.iter().filter(move |description| description.origin == origin)
    }

    pub fn twins_of(&self, part: u32) -> impl Iterator<Item = &Description> + Clone {
        self.parts[part as usize].twins.iter().map(|&at| &self.descriptions[at as usize])
    }

    pub fn payloads_of(&self, part: u32) -> impl Iterator<Item = &Payload> + Clone {
        self.parts[part as usize].payloads.iter().map(|&at| &self.payloads[at as usize])
    }

    pub fn submodels_on(&self, twin: &Description) -> &[Submodel] {
        &self.submodels[twin.submodels.clone()]
    }

    /// Of all its twins.
    pub fn submodels_of(&self, part: u32) -> impl Iterator<Item = &Submodel> + Clone {
        self.twins_of(part).flat_map(|twin| self.submodels_on(twin))
    }

    pub fn twin_with(&self, submodel: &Submodel) -> Option<&Description> {
        Some(&self.descriptions[submodel.twin? as usize])
    }

    /// The one that is shown to this partner, else the first.
    pub fn twin_for(&self, part: u32, partner: Symbol) -> Option<&Description> {
        // So many come only from an ID that is used again and again, which has its own message.
        const MOST_TWINS: usize = 256;
        let mut twins = self.twins_of(part).take(MOST_TWINS);
        twins.clone().find(|twin| twin.is_shown_to(partner)).or_else(|| twins.next())
    }

    /// The partners to whom a twin shows an ID, without its manufacturer.
    pub fn partners_on(&self, twin: &Description) -> BTreeSet<&str> {
        let maker = self.value(twin, "manufacturerId");
        let named = twin.ids.iter().filter_map(|id| self.symbols.some(id.visible_to));
        named.filter(|partner| *partner != PUBLIC && Some(*partner) != maker).collect()
    }

    /// [`Self::partners_on`] all its twins.
    pub fn partners_of(&self, part: u32) -> BTreeSet<&str> {
        self.twins_of(part).flat_map(|twin| self.partners_on(twin)).collect()
    }

    /// Those that its usages name.
    pub fn customers_of(&self, part: u32) -> BTreeSet<&str> {
        let named = self.payloads_of(part).flat_map(|payload| &payload.customers);
        named.map(|customer| self.symbols.text(*customer)).collect()
    }

    pub fn local_ids<'a>(
        &'a self,
        description: &'a Description,
        name: &'a str,
    ) -> impl Iterator<Item = &'a LocalId> + Clone {
        let is_named = move |id: &&LocalId| self.symbols.text(id.name).eq_ignore_ascii_case(name);
        description.ids.iter().filter(is_named)
    }

    fn symbol(&self, description: &Description, name: &str) -> Option<Symbol> {
        Some(self.local_ids(description, name).next()?.value).filter(|value| *value != Symbol::NONE)
    }

    pub fn value(&self, description: &Description, name: &str) -> Option<&str> {
        Some(self.symbols.text(self.symbol(description, name)?))
    }

    fn number_symbol(&self, description: &Description) -> Option<Symbol> {
        let key = description.kind.and_then(Subject::number_key).unwrap_or("manufacturerPartId");
        self.symbol(description, key).or_else(|| self.symbol(description, "partInstanceId"))
    }

    /// The serial, batch or call-off number, or the number of a part type.
    pub fn number(&self, description: &Description) -> Option<&str> {
        Some(self.symbols.text(self.number_symbol(description)?))
    }

    pub fn manufacturer_of(&self, part: u32) -> Option<&str> {
        let stated = self
            .description_of(part)
            .and_then(|description| self.value(description, "manufacturerId"));
        stated.or_else(|| self.symbols.some(self.parts[part as usize].owner))
    }

    pub fn lookup_key(&self, description: &Description) -> Option<LookupKey> {
        let symbol = |name| self.symbol(description, name);
        Some(LookupKey {
            manufacturer: symbol("manufacturerId"),
            is_instance: description.kind?.is_instance(),
            numbers: [
                symbol("manufacturerPartId")?,
                self.number_symbol(description)?,
                symbol("parentOrderNumber").unwrap_or_default(),
                symbol("jisCallDate").unwrap_or_default(),
            ],
        })
    }

    /// Old data calls a batch's number partInstanceId, so kinds differ only if the numbers do.
    pub fn kinds_differ(&self, own: &Description, other: &Description) -> bool {
        own.kind.zip(other.kind).is_some_and(|(a, b)| a != b)
            && self.number(own) != self.number(other)
    }

    /// Where `own` says something else than `other`. What only one of them says is no difference.
    pub fn differences(&self, own: &Description, other: &Description) -> Vec<Difference> {
        if self.kinds_differ(own, other) {
            return vec![Difference::in_kind(own, other)];
        }
        let of_customer = (own.origin != other.origin).then_some("customerPartId");
        let compare = |name| {
            let (mut given, expected) = (self.local_ids(own, name), self.symbol(other, name)?);
            let first = given.clone().next()?;
            given.all(|id| id.value != expected).then(|| Difference {
                place: first.place,
                name,
                own: quote(self.symbols.text(first.value)),
                other: quote(self.symbols.text(expected)),
            })
        };
        IDENTITY.into_iter().chain(of_customer).filter_map(compare).collect()
    }

    /// A part as messages name it.
    pub fn label(&self, part: u32) -> String {
        let described = self
            .description_of(part)
            .map(|description| (self.symbols.some(description.name), self.number(description)));
        match described {
            Some((Some(name), Some(number))) => {
                format!("{} ({})", quote(name), quote(number).trim_matches('"'))
            }
            Some((name, number)) if name.or(number).is_some() => {
                quote(name.or(number).unwrap_or_default())
            }
            _ => quote(self.id_of(part)),
        }
    }
}

impl Description {
    pub fn is_shown_to(&self, partner: Symbol) -> bool {
        self.ids.iter().any(|id| id.visible_to == partner)
    }

    /// The specific asset IDs that a twin of its kind must have.
    pub fn mandatory_ids(&self) -> impl Iterator<Item = &'static str> {
        let of_instance = self.kind.and_then(Subject::number_key).map(|key| [key, "intrinsicId"]);
        let of_all = ["manufacturerId", "manufacturerPartId", "digitalTwinType"];
        of_all.into_iter().chain(of_instance.into_iter().flatten())
    }

    /// The name of the model for its kind of part.
    pub fn family(&self) -> &'static str {
        self.kind.and_then(Subject::family).map_or("", |family| family.name)
    }
}

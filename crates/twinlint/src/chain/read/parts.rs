//! What payloads, twins and notifications say that a part is.

use super::Reader;
use crate::chain::facts::{Description, LocalId, Origin, Place};
use crate::chain::symbols::Symbol;
use crate::identity::Identifiers;
use crate::json::{Pointers, Value};
use crate::model::{Stage, Subject, descriptor, notification};

impl Reader<'_, '_> {
    pub(super) fn describe(
        &mut self,
        part: u32,
        id: Value,
        origin: Origin,
        document: Value,
        kind: Option<Subject>,
        pointers: &mut Pointers,
    ) -> Description {
        let ids = match origin {
            Origin::Twin => self.asset_ids(document, pointers),
            Origin::Payload | Origin::Push => self.local_ids(document, kind, pointers),
        };
        let inner = |object, name| document.get(object)?.text(name);
        let made_on = inner("manufacturingInformation", "date")
            .or(inner("manufacturingInformation", "productionDate"));
        let name = inner("partTypeInformation", "nameAtManufacturer")
            .or(inner("partTypeInformation", "nameAtCustomer"));
        Description {
            part,
            origin,
            kind,
            place: self.place(pointers, id),
            name: self.symbol(name.or(document.text("idShort"))),
            made_on: self.symbol(made_on),
            ids: ids.into(),
            twin_id: Symbol::NONE,
            aspects: Box::default(),
        }
    }

    fn local_ids(
        &mut self,
        document: Value,
        kind: Option<Subject>,
        pointers: &mut Pointers,
    ) -> Vec<LocalId> {
        let identifiers = Identifiers::of(document);
        let mut ids = Vec::new();
        for ((name, text), value) in identifiers.pairs.iter().zip(&identifiers.places) {
            let (name, place) = (self.symbol(Some(name)), self.place(pointers, *value));
            ids.push(LocalId {
                name,
                value: self.symbol(Some(text)),
                visible_to: Symbol::NONE,
                place,
            });
        }
        // A twin of this part would have these too.
        let intrinsic_id = identifiers.intrinsic_id(kind, None).ok();
        for (name, text) in [
            ("intrinsicId", intrinsic_id.as_deref()),
            ("digitalTwinType", kind.and_then(Subject::twin_type)),
        ] {
            if text.is_some() {
                ids.push(LocalId {
                    name: self.symbol(Some(name)),
                    value: self.symbol(text),
                    visible_to: Symbol::NONE,
                    place: Place::default(),
                });
            }
        }
        ids
    }

    fn asset_ids(&mut self, shell: Value, pointers: &mut Pointers) -> Vec<LocalId> {
        let mut ids = Vec::new();
        for id in descriptor::asset_ids(shell) {
            let (name, value, place) = (
                self.symbol(Some(id.name)),
                self.symbol(Some(id.text())),
                self.place(pointers, id.value),
            );
            let mut subjects: Vec<_> =
                id.subjects().map(|subject| self.symbol(subject.as_str())).collect();
            subjects.resize(subjects.len().max(1), Symbol::NONE);
            ids.extend(subjects.into_iter().map(|visible_to| LocalId {
                name,
                value,
                visible_to,
                place,
            }));
        }
        ids
    }

    pub(super) fn keep(&mut self, description: Description) {
        if self
            .chain
            .description_of(description.part)
            .is_none_or(|best| description.origin < best.origin)
        {
            self.chain.parts[description.part as usize].description =
                Some(self.chain.descriptions.len() as u32);
        }
        self.chain.descriptions.push(description);
    }

    pub(super) fn read_twin(
        &mut self,
        part: u32,
        id: Value,
        shell: Value,
        pointers: &mut Pointers,
    ) {
        let mut description =
            self.describe(part, id, Origin::Twin, shell, descriptor::kind(shell), pointers);
        let linked = shell.list("submodelDescriptors").filter_map(descriptor::semantic_id);
        description.aspects = linked.map(|(_, urn)| self.symbol(Some(urn))).collect();
        description.twin_id = self.symbol(descriptor::id(shell).and_then(Value::as_str));
        self.keep(description);
    }

    pub(super) fn read_push(&mut self, message: Value, pointers: &mut Pointers) {
        let header = |name| notification::header(message, name);
        let receiver = self.symbol(header("receiverBpn").or(header("recipientBPN")));
        let is_type = notification::twin_type(message) == Some("PartType");
        for item in notification::items(message) {
            let Some((part, id)) = self.own_part(notification::item_id(item)) else { continue };
            if item.get("parentItems").is_some() {
                self.read_links(
                    part,
                    item,
                    if is_type { Stage::Planned } else { Stage::Built },
                    false,
                    pointers,
                );
                continue;
            }
            let kind = descriptor::kind_by_numbers(&|name| item.text(name))
                .or(is_type.then_some(Subject::PartType));
            let mut description = self.describe(part, id, Origin::Push, item, kind, pointers);
            description.ids.iter_mut().for_each(|id| id.visible_to = receiver);
            self.keep(description);
        }
    }
}

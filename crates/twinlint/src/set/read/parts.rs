//! What payloads, twins and notifications say that a part is.

use super::Reader;
use crate::identity::Identifiers;
use crate::json::{Pointers, Value};
use crate::model::{Stage, Subject, descriptor, notification};
use crate::set::facts::{Description, LocalId, Origin, Push};
use crate::set::place::{Place, Stated};
use crate::set::symbols::Symbol;

impl Reader<'_, '_> {
    pub(super) fn describe(
        &mut self,
        part: u32,
        id: Stated,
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
            id,
            name: self.symbol(name.or(document.text("idShort"))),
            made_on: self.symbol(made_on),
            ids: ids.into(),
            twin_id: Stated::default(),
            submodels: 0..0,
            is_old_form: origin == Origin::Twin && descriptor::old_sign(document).is_some(),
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
            .set
            .description_of(description.part)
            .is_none_or(|best| description.origin < best.origin)
        {
            self.set.parts[description.part as usize].description =
                Some(self.set.descriptions.len() as u32);
        }
        self.set.descriptions.push(description);
    }

    pub(super) fn read_twin(
        &mut self,
        part: u32,
        id: Stated,
        shell: Value,
        pointers: &mut Pointers,
    ) {
        let mut description =
            self.describe(part, id, Origin::Twin, shell, descriptor::kind(shell), pointers);
        let (twin, first) = (self.set.descriptions.len() as u32, self.set.submodels.len());
        for submodel in shell.list("submodelDescriptors") {
            self.read_submodel(Some(twin), submodel, pointers);
        }
        description.submodels = first..self.set.submodels.len();
        description.twin_id = self.stated(pointers, descriptor::id(shell));
        let facts = &mut self.set.parts[part as usize];
        facts.twins.push(twin);
        for model in self.set.submodels[first..].iter().filter_map(|submodel| submodel.model) {
            facts.linked.add(model);
        }
        self.keep(description);
    }

    pub(super) fn read_push(&mut self, message: Value, pointers: &mut Pointers) {
        let mut header = |names: [&str; 2]| {
            let value = names.iter().find_map(|name| message.get("header")?.get(name));
            self.stated(pointers, value)
        };
        let mut push = Push {
            message_id: header(["messageId", "notificationId"]),
            sender: header(["senderBpn", "senderBPN"]),
            receiver: header(["receiverBpn", "recipientBPN"]),
            items: self.set.descriptions.len()..0,
        };
        let is_type = notification::twin_type(message) == Some("PartType");
        // A feedback names parts, but says nothing about them.
        let is_push = notification::Operation::of(message).is_push();
        for item in notification::items(message).filter(|_| is_push) {
            let Some((part, id)) = self.own_part(notification::item_id(item), pointers) else {
                continue;
            };
            if item.get("parentItems").is_some() {
                let stage = if is_type { Stage::Planned } else { Stage::Built };
                self.read_links(part, item, stage, false, pointers);
                continue;
            }
            let kind = descriptor::kind_by_numbers(&|name| item.text(name))
                .or(is_type.then_some(Subject::PartType));
            let mut description = self.describe(part, id, Origin::Push, item, kind, pointers);
            description.ids.iter_mut().for_each(|id| id.visible_to = push.receiver.text);
            self.keep(description);
        }
        push.items.end = self.set.descriptions.len();
        self.set.pushes.push(push);
    }
}

//! The kinds of sheet. Each says where its fields go; all else comes from the model's table.

use twinlint::model::families::{
    BATCH, BOM_AS_BUILT, BOM_AS_PLANNED, JUST_IN_SEQUENCE_PART, PART_AS_PLANNED, SERIAL_PART,
    USAGE_AS_BUILT, USAGE_AS_PLANNED,
};
use twinlint::model::value::Format;
use twinlint::model::{self, Family, Model, Role, Shape, Stage, Subject, Version};

use super::end::End;
use super::field::Field::{self, *};

pub struct Kind {
    /// The name of its sheet in the template.
    pub title: &'static str,
    /// Rows are read as this version, whose steps also know the old columns.
    family: &'static Family,
    version: Version,
    /// The local identifiers, or what names an end of a link. The first is a part's own number.
    pub numbers: &'static [Field],
    slots: &'static [&'static [Slot]],
}

/// A field, and its path in a payload or, for links, in one link. `*` is an item of a list.
#[derive(Clone, Copy)]
pub struct Slot(pub Field, pub &'static str);

const OWN_TYPE: &[Slot] = &[
    Slot(ManufacturerPartId, "partTypeInformation/manufacturerPartId"),
    Slot(NameAtManufacturer, "partTypeInformation/nameAtManufacturer"),
];
const SOLD_TYPE: &[Slot] = &[
    Slot(CustomerPartId, "partTypeInformation/customerPartId"),
    Slot(NameAtCustomer, "partTypeInformation/nameAtCustomer"),
];
const MAKING: &[Slot] = &[
    Slot(Date, "manufacturingInformation/date"),
    Slot(Country, "manufacturingInformation/country"),
    Slot(SiteId, "manufacturingInformation/sites/*/catenaXsiteId"),
    Slot(Function, "manufacturingInformation/sites/*/function"),
];
const PLANNED_SITES: &[Slot] = &[
    Slot(SiteId, "partSitesInformationAsPlanned/*/catenaXsiteId"),
    Slot(Function, "partSitesInformationAsPlanned/*/function"),
    Slot(FunctionFrom, "partSitesInformationAsPlanned/*/functionValidFrom"),
    Slot(FunctionUntil, "partSitesInformationAsPlanned/*/functionValidUntil"),
];
const CLASSES: &[Slot] = &[
    Slot(Standard, "partTypeInformation/partClassification/*/classificationStandard"),
    Slot(Class, "partTypeInformation/partClassification/*/classificationID"),
    Slot(ClassNote, "partTypeInformation/partClassification/*/classificationDescription"),
    Slot(OldClassification, "partTypeInformation/classification"),
];
const LINK: &[Slot] = &[
    Slot(Quantity, "quantity/value"),
    Slot(Unit, "quantity/unit"),
    Slot(Partner, "businessPartner"),
    Slot(CreatedOn, "createdOn"),
    Slot(ModifiedOn, "lastModifiedOn"),
];
const VALIDITY: &[Slot] =
    &[Slot(ValidFrom, "validityPeriod/validFrom"), Slot(ValidTo, "validityPeriod/validTo")];

const INSTANCE: &[&[Slot]] = &[OWN_TYPE, SOLD_TYPE, MAKING, CLASSES];
const BUILT_END: &[Field] = &[PartInstanceId, BatchId, JisNumber, ManufacturerPartId];

const fn kind(
    title: &'static str,
    (family, major, patch): (&'static Family, u16, u16),
    numbers: &'static [Field],
    slots: &'static [&'static [Slot]],
) -> Kind {
    Kind { title, family, version: Version(major, 0, patch), numbers, slots }
}

pub static KINDS: [Kind; 8] = [
    kind("Serial parts", (&SERIAL_PART, 2, 0), &[PartInstanceId, Van], INSTANCE),
    kind("Batches", (&BATCH, 2, 1), &[BatchId], INSTANCE),
    kind(
        "Just-in-sequence parts",
        (&JUST_IN_SEQUENCE_PART, 2, 0),
        &[JisNumber, ParentOrderNumber, JisCallDate],
        INSTANCE,
    ),
    kind("Part types", (&PART_AS_PLANNED, 2, 0), &[], &[OWN_TYPE, PLANNED_SITES, CLASSES]),
    kind(
        "BoM as built",
        (&BOM_AS_BUILT, 3, 0),
        BUILT_END,
        &[LINK, &[Slot(Alternatives, "hasAlternatives")]],
    ),
    kind("BoM as planned", (&BOM_AS_PLANNED, 3, 0), &[ManufacturerPartId], &[LINK, VALIDITY]),
    kind(
        "Usage as built",
        (&USAGE_AS_BUILT, 3, 0),
        BUILT_END,
        &[LINK, &[Slot(Potential, "isOnlyPotentialParent")]],
    ),
    kind("Usage as planned", (&USAGE_AS_PLANNED, 2, 0), &[ManufacturerPartId], &[LINK, VALIDITY]),
];

impl Kind {
    pub fn of(subject: Subject) -> Option<&'static Self> {
        KINDS.iter().find(|kind| kind.subject() == subject)
    }

    pub fn position(&self) -> usize {
        KINDS.iter().take_while(|other| *other != self).count()
    }

    pub fn subject(&self) -> Subject {
        self.family.subject
    }

    pub fn read_as(&self) -> Model {
        self.family.model(self.version).unwrap_or_else(|| self.model())
    }

    /// The version whose table describes the columns.
    pub fn model(&self) -> Model {
        self.family.current().default_model()
    }

    /// What tells one such part from the next.
    pub fn own_number(&self) -> Field {
        self.numbers.first().copied().unwrap_or(ManufacturerPartId)
    }

    pub fn stage(&self) -> Stage {
        if self.subject().twin_type() == Some("PartType") { Stage::Planned } else { Stage::Built }
    }

    /// For links: the end that has the payload, and the list of its other ends.
    pub fn owner(&self) -> Option<(End, &'static str)> {
        match self.subject() {
            Subject::Bom(_) => Some((End::Parent, "childItems")),
            Subject::Usage(_) => Some((End::Child, "parentItems")),
            _ => None,
        }
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> + Clone + use<> {
        self.slots.iter().flat_map(|group| *group).copied()
    }

    pub fn has_place_for(&self, field: Field) -> bool {
        let is_number = match self.stage() {
            Stage::Built => field.identifies() || (field == CustomKey && self.owner().is_none()),
            Stage::Planned => matches!(field, Id | ManufacturerId | ManufacturerPartId),
        };
        is_number || field == Customer || self.slots().any(|slot| slot.0 == field)
    }

    pub fn is_of_parts(field: Field) -> bool {
        KINDS.iter().any(|kind| kind.owner().is_none() && kind.slots().any(|slot| slot.0 == field))
    }

    /// The model's property for a field, which is required if all on the way to it are.
    pub fn property(&self, field: Field) -> Option<model::Field> {
        let Slot(_, path) = self.slots().find(|slot| slot.0 == field)?;
        let list = self.owner().map(|(_, list)| list);
        let mut names = list.into_iter().chain(path.split('/')).filter(|name| *name != "*");
        let first = *self.model().shape().field(names.next()?)?;
        names.try_fold(first, |outer, name| {
            let inner = *outer.shape.field(name)?;
            Some(if outer.required { inner } else { inner.now_optional() })
        })
    }

    /// What a cell of this field must look like.
    pub fn shape(&self, field: Field) -> Shape {
        match field {
            Id => Shape::text(Format::Uuid, "").role(Role::CatenaXId),
            ManufacturerId | Customer => Shape::text(Format::Bpnl, "").role(Role::Partner),
            JisCallDate => Shape::text(Format::DateOrTimestamp, "").role(Role::Moment),
            _ => self
                .property(field)
                .map_or(Shape::text(Format::Any, "").role(Role::Identifier), |property| {
                    *property.shape
                }),
        }
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

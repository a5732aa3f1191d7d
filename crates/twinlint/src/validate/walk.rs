//! Walks a document and its model's table side by side.

use std::ops::ControlFlow;

use crate::json::{Member, Type, Value, same_bytes};
use crate::model::value::Format;
use crate::model::{Either, Field, Kind, List, Role, Shape};
use crate::rules::{Context, Slot, format, shape};

/// Most values are texts, and a call for each would take a tenth of the time.
#[inline(always)]
pub fn check(cx: &mut Context, slot: &Slot, shape: &'static Shape, value: Value) {
    match (value.kind(), shape.kind) {
        (Type::String, Kind::Text(Format::Any))
        | (Type::Number, Kind::Number)
        | (Type::Boolean, Kind::Boolean) => {}
        (Type::String, Kind::Text(format)) => {
            let text = value.as_str().unwrap_or_default();
            if !format.accepts(text) {
                return report_format(cx, *slot, format, value, text);
            }
        }
        (Type::Object, Kind::Object(fields)) => check_object(cx, shape, fields, value),
        (Type::Object, Kind::Either(either)) => check_chosen(cx, slot, either, value),
        (Type::Array, Kind::List(list)) => {
            if check_list(cx, slot, list, value).is_break() {
                return;
            }
        }
        _ => return shape::wrong_type::report(cx, *slot, shape, value),
    }
    if shape.role != Role::Plain {
        cx.run_checks(shape.role, value);
    }
}

fn check_chosen(cx: &mut Context, slot: &Slot, either: &Either, value: Value) {
    check(cx, slot, (either.choose)(value), value);
}

/// Breaks off when the report is full.
fn check_list(cx: &mut Context, slot: &Slot, list: List, value: Value) -> ControlFlow<()> {
    let item_slot = Slot::Item(slot.name());
    for item in value.items() {
        check(cx, &item_slot, list.items, item);
        if cx.findings.is_full() {
            return ControlFlow::Break(());
        }
    }
    if list.unique {
        shape::unique::check(cx, *slot, value);
    }
    if list.non_empty && value.is_empty() {
        shape::empty::report(cx, *slot, value);
    }
    ControlFlow::Continue(())
}

/// Members mostly come in the model's order, so `likely` is tried first.
#[inline(always)]
fn position(fields: &[Field], member: Member, likely: usize) -> Option<usize> {
    let name = member.key.bytes();
    let is_it = |field: &Field| same_bytes(field.name.as_bytes(), name);
    if fields.get(likely).is_some_and(is_it) { Some(likely) } else { fields.iter().position(is_it) }
}

fn check_object(cx: &mut Context, shape: &Shape, fields: &'static [Field], object: Value) {
    let is_open = shape.is_open;
    let (mut present, mut is_irregular, mut next) = (0_u32, false, 0);
    for member in object.members() {
        let Some(at) = position(fields, member, next) else {
            is_irregular |= !is_open;
            continue;
        };
        present |= 1 << at;
        next = at + 1;
        check(cx, &Slot::Member(&fields[at], member), fields[at].shape, member.value);
    }
    if is_irregular || shape.required & !present != 0 {
        let absent = fields.iter().enumerate().filter(|(at, _)| present & 1 << at == 0);
        report_names(cx, fields, is_open, absent.map(|(_, field)| field).collect(), object);
    }
}

/// Pairs unknown names with absent properties, so that a misspelt name is one mistake.
#[cold]
fn report_names(
    cx: &mut Context,
    fields: &'static [Field],
    is_open: bool,
    mut absent: Vec<&'static Field>,
    object: Value,
) {
    for member in object.members().filter(|member| position(fields, *member, 0).is_none()) {
        let meant = shape::unknown_property::meant(member.name(), &absent);
        absent.retain(|field| meant.is_none_or(|meant| meant.name != field.name));
        match meant {
            Some(field) if field.required => {
                shape::required::report(cx, object, field, Some(member))
            }
            _ if is_open => {}
            _ => shape::unknown_property::report(cx, fields, member, meant),
        }
    }
    absent
        .into_iter()
        .filter(|field| field.required)
        .for_each(|field| shape::required::report(cx, object, field, None));
}

#[cold]
fn report_format(cx: &mut Context, slot: Slot, format: Format, value: Value, text: &str) {
    use Format::*;
    match format {
        Any | OneOf(_) => shape::choice::report(cx, slot, format, value, text),
        Uuid | BareUuid | UuidUrn => format::uuid::report(cx, format, value, text),
        Timestamp | DateOrTimestamp | DateOrZonedTime | Date => {
            format::date_time::report(cx, format, value, text)
        }
        AtMost(_) | Name(_) | IdShort | Language | Counter | Version => {
            format::text::report(cx, slot, format, value, text)
        }
        Country => format::country::report(cx, value, text),
        Bpnl | NumericBpnl | Bpns => format::bpn::report(cx, format, value, text),
        Curie | Unit => format::unit::report(cx, format, value, text),
        BatteryCode => format::battery_code::report(cx, value, text),
        Key(_) | KeyOrCustom(_) => format::identifier_key::report(cx, format, value, text),
    }
}

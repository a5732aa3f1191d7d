//! Brings names and JSON types in line with a shape. Real data is often invalid under its own
//! version, and the steps rely on finding things where that version has them.

use super::node::{Data, Node};
use super::work::Work;
use crate::model::{Field, Kind, Shape, is_early_name, is_other_name};
use crate::words::same_letters;

pub fn tidy<'a>(node: &mut Node<'a>, shape: &Shape, work: &mut Work<'a>) {
    if let Some(origin) =
        node.origin.filter(|origin| origin.kind() != shape.json_type() && node.alteration.is_none())
    {
        if let Some(meant) = shape.coerce(origin) {
            node.alter(Node::derived(meant, "the value had the wrong JSON type"));
        } else if shape.is_lone_item(origin) {
            let item = std::mem::replace(node, Node::list(Vec::new()));
            *node = Node::list(vec![item.moved("a list is expected here")]);
        }
    }
    match (shape.kind, &mut node.data) {
        (Kind::List(list), Data::List(items)) => {
            for null in items.extract_if(.., |item| item.is_null()) {
                work.discard(null, "null is no item");
            }
            items.iter_mut().for_each(|item| tidy(item, list.items, work));
        }
        (Kind::Object(_) | Kind::Either(_), Data::Object(_)) => {
            shape.fields().iter().for_each(|field| tidy_member(node, shape, field, work));
        }
        _ => {}
    }
}

fn tidy_member<'a>(
    object: &mut Node<'a>,
    shape: &Shape,
    field: &'static Field,
    work: &mut Work<'a>,
) {
    if object.peek(field.name).is_some_and(Node::is_null) {
        work.drop_member(object, field.name, "null is no value");
    }
    if let (None, Data::Object(members)) = (object.position(field.name), &object.data) {
        let is_meant = |name: &str| {
            same_letters(name, field.name)
                || is_early_name(name, field.name)
                || (field.required && is_other_name(name, field.name))
        };
        let found = members.iter().find(|(name, value)| {
            is_meant(name) && !value.is_null() && shape.field(name).is_none()
        });
        if let Some(name) = found.map(|(name, _)| name.clone()) {
            work.rename_because(
                object,
                &name,
                field.name,
                format!("the model spells it {}", field.name).into(),
            );
        }
    }
    if let Some(member) = object.get(field.name) {
        tidy(member, field.shape, work);
    }
}

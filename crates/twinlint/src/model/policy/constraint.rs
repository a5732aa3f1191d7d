//! The constraints of a policy: comparisons, and the logic that joins them.

use crate::json::{Member, Value};
use crate::model::linked_data::{self, all, local, member, string_of};

pub const LOGIC: [&str; 4] = ["and", "or", "xone", "andSequence"];

/// One comparison.
pub struct Constraint<'a> {
    pub value: Value<'a>,
    /// The left operand as it is written.
    pub left: Option<(Value<'a>, &'a str)>,
    /// Its local name.
    pub name: &'a str,
    /// It stands in an `or` or an `xone` beside other operands, so it need not hold.
    pub is_optional: bool,
}

/// An object that joins constraints, with its `and` or the like.
#[derive(Clone, Copy)]
pub struct Logic<'a> {
    pub value: Value<'a>,
    pub member: Member<'a>,
}

impl<'a> Logic<'a> {
    pub fn of(value: Value<'a>) -> Option<Self> {
        let member = value.members().find(|member| LOGIC.contains(&local(member.name())))?;
        Some(Self { value, member })
    }

    pub fn name(self) -> &'a str {
        local(self.member.name())
    }

    pub fn is_choice(self) -> bool {
        !self.name().starts_with("and")
    }

    pub fn parts(self) -> Vec<Value<'a>> {
        all(self.value, self.name())
    }
}

impl<'a> Constraint<'a> {
    pub fn of(value: Value<'a>) -> Self {
        let left = string_of(value, "leftOperand");
        Self { value, left, name: left.map_or("", |(_, text)| local(text)), is_optional: false }
    }

    /// The operator's local name.
    pub fn operator(&self) -> Option<&'a str> {
        string_of(self.value, "operator").map(|(_, text)| local(text))
    }

    pub fn right(&self) -> Option<Value<'a>> {
        member(self.value, "rightOperand").map(|member| member.value)
    }

    /// The values on the right, whatever their type.
    pub fn values(&self) -> impl Iterator<Item = Value<'a>> + use<'a> {
        all(self.value, "rightOperand").into_iter().map(linked_data::literal)
    }

    pub fn texts(&self) -> impl Iterator<Item = (Value<'a>, &'a str)> + use<'a> {
        self.values().filter_map(|value| Some((value, value.as_str()?)))
    }
}

/// Takes a constraint apart.
pub fn flatten<'a>(value: Value<'a>, found: &mut Vec<Constraint<'a>>, joins: &mut Vec<Logic<'a>>) {
    let Some(logic) = Logic::of(value) else { return found.push(Constraint::of(value)) };
    joins.push(logic);
    let start = found.len();
    logic.parts().into_iter().for_each(|part| flatten(part, found, joins));
    let choices = &mut found[start..];
    if logic.is_choice() && choices.iter().any(|choice| choice.name != choices[0].name) {
        choices.iter_mut().for_each(|choice| choice.is_optional = true);
    }
}

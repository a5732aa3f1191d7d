//! Which keys each object of a policy may have. A connector drops all others without a word.

use super::{LOGIC, Policy};
use crate::json::{Member, Value};
use crate::model::linked_data::local;
use crate::words::closest;

/// An object of a policy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Definition,
    Body,
    Statement,
    Logic,
    Comparison,
}

/// What a key is to the object that has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Key {
    /// It carries what the policy demands.
    Essential,
    /// It may stand here, and changes no verdict.
    Other,
    Misspelt(&'static str),
    /// It is essential to that part.
    Misplaced(Part),
    Unknown,
}

impl Part {
    const ALL: [Self; 5] =
        [Self::Definition, Self::Body, Self::Statement, Self::Logic, Self::Comparison];

    pub fn essential(self) -> &'static [&'static str] {
        match self {
            Self::Definition => &["policy"],
            Self::Body => &["permission", "prohibition", "obligation"],
            Self::Statement => &["action", "constraint"],
            Self::Logic => &LOGIC,
            Self::Comparison => &["leftOperand", "operator", "rightOperand"],
        }
    }

    /// Profile 24.05 has more of ODRL than 2025/9.
    fn others(self, is_2025: bool) -> &'static str {
        match (self, is_2025) {
            (Self::Definition, _) => "id createdAt privateProperties",
            (Self::Body, _) => {
                "uid type profile target assigner assignee timestamp conflict inheritFrom \
                 extensibleProperties providerId consumerId"
            }
            (Self::Statement, true) => "uid type target assigner assignee",
            (Self::Statement, false) => "uid type target assigner assignee duty remedy consequence",
            (Self::Logic, _) => "uid type",
            (Self::Comparison, true) => "",
            (Self::Comparison, false) => "uid type unit dataType status",
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::Definition => "a policy definition",
            Self::Body => "the policy",
            Self::Statement => "a permission, prohibition or obligation",
            Self::Logic => "an object that joins constraints",
            Self::Comparison => "a comparison",
        }
    }

    pub fn key(self, name: &str, is_2025: bool) -> Key {
        let own = local(name);
        // A misspelt `and` leaves an object that looks like a comparison.
        let also = if self == Self::Comparison { &LOGIC[..] } else { &[] };
        if self.essential().contains(&own) {
            Key::Essential
        } else if name.starts_with('@') || self.others(is_2025).split_whitespace().any(|n| n == own)
        {
            Key::Other
        } else if let Some(meant) = closest(own, self.essential().iter().chain(also).copied()) {
            Key::Misspelt(meant)
        } else {
            let home = Self::ALL.into_iter().find(|part| part.essential().contains(&own));
            home.map_or(Key::Unknown, Key::Misplaced)
        }
    }
}

impl<'a> Policy<'a> {
    /// Each of its objects, outermost first.
    pub fn parts(&self) -> Vec<(Part, Value<'a>)> {
        let mut parts =
            Vec::from_iter(self.is_definition().then_some((Part::Definition, self.document)));
        parts.push((Part::Body, self.body));
        for statement in &self.statements {
            parts.push((Part::Statement, statement.value));
            parts.extend(statement.joins.iter().map(|logic| (Part::Logic, logic.value)));
            parts.extend(statement.constraints.iter().map(|test| (Part::Comparison, test.value)));
        }
        parts
    }

    pub fn keys(&self) -> Vec<(Part, Member<'a>, Key)> {
        let mut keys = Vec::new();
        for (part, object) in self.parts() {
            for member in object.members() {
                keys.push((part, member, part.key(member.name(), self.is_2025())));
            }
        }
        keys
    }

    /// The keys that repeat an essential one under another prefix, or join constraints once more.
    pub fn doubled_keys(&self) -> Vec<Member<'a>> {
        let mut doubled = Vec::new();
        for (part, object) in self.parts() {
            let mut seen = Vec::new();
            for member in object.members() {
                let name = local(member.name());
                match part.essential().contains(&name) {
                    true if seen.contains(&name) || (part == Part::Logic && !seen.is_empty()) => {
                        doubled.push(member)
                    }
                    true => seen.push(name),
                    false => {}
                }
            }
        }
        doubled
    }

    /// Whether an object has a key that a connector would drop, which explains what it lacks.
    pub fn has_slip(&self, part: Part, object: Value) -> bool {
        object.members().any(|member| part.key(member.name(), self.is_2025()).is_slip())
    }

    pub fn has_any_slip(&self) -> bool {
        self.keys().iter().any(|(.., key)| key.is_slip())
    }
}

impl Key {
    fn is_slip(self) -> bool {
        matches!(self, Self::Misspelt(_) | Self::Misplaced(_))
    }
}

//! Which partners a policy admits.

use std::collections::BTreeSet;

use super::constraint::{Constraint, Logic};
use crate::json::Value;

/// Membership and agreements count as met, since any partner can meet them.
#[derive(Clone, Debug)]
pub struct Audience {
    test: Test,
    partners: Option<BTreeSet<String>>,
}

#[derive(Clone, Debug)]
enum Test {
    Everyone,
    Only(BTreeSet<String>),
    AllBut(BTreeSet<String>),
    /// Only the connector knows who is in a group.
    Unknown,
    All(Vec<Test>),
    Any(Vec<Test>),
}

/// Whether a connector heeds a constraint.
type Heeds<'h, 'a> = &'h dyn Fn(&Constraint<'a>) -> bool;

impl Audience {
    /// All of the constraints have to hold.
    pub(super) fn of<'a>(constraints: Vec<Value<'a>>, heeds: Heeds<'_, 'a>) -> Self {
        let test = Test::All(Test::each(constraints, heeds));
        let mut partners = test.bound();
        if let Some(partners) = &mut partners {
            partners.retain(|partner| test.admits(partner) != Some(false));
        }
        Self { test, partners }
    }

    /// Nothing if a partner group decides.
    pub fn admits(&self, bpnl: &str) -> Option<bool> {
        self.test.admits(bpnl)
    }

    /// The only partners that it can admit, if it lists them.
    pub fn partners(&self) -> Option<&BTreeSet<String>> {
        self.partners.as_ref()
    }
}

impl Test {
    fn each<'a>(constraints: Vec<Value<'a>>, heeds: Heeds<'_, 'a>) -> Vec<Self> {
        constraints.into_iter().map(|constraint| Self::of(constraint, heeds)).collect()
    }

    fn of<'a>(value: Value<'a>, heeds: Heeds<'_, 'a>) -> Self {
        match Logic::of(value).map(|logic| (logic.is_choice(), Self::each(logic.parts(), heeds))) {
            Some((true, tests)) if !tests.is_empty() => return Self::any(tests),
            Some((_, tests)) => return Self::All(tests),
            None => {}
        }
        let constraint = Constraint::of(value);
        let listed = || constraint.texts().map(|(_, text)| text.to_owned()).collect();
        match (constraint.name, constraint.operator()) {
            _ if !heeds(&constraint) => Self::Everyone,
            ("BusinessPartnerNumber", Some("neq" | "isNoneOf")) => Self::AllBut(listed()),
            ("BusinessPartnerNumber", _) => Self::Only(listed()),
            ("BusinessPartnerGroup", _) => Self::Unknown,
            _ => Self::Everyone,
        }
    }

    /// Profile 24.05 lists partners as a long `or`, which becomes one set.
    fn any(tests: Vec<Self>) -> Self {
        let is_list = tests.iter().all(|test| matches!(test, Self::Only(_)));
        let any = Self::Any(tests);
        any.bound().filter(|_| is_list).map_or(any, Self::Only)
    }

    fn admits(&self, bpnl: &str) -> Option<bool> {
        // One test with the deciding answer is enough, whatever the unknown ones say.
        let decide = |tests: &[Self], deciding: bool| {
            let answers: Vec<_> = tests.iter().map(|test| test.admits(bpnl)).collect();
            match answers.contains(&Some(deciding)) {
                true => Some(deciding),
                false => (!answers.contains(&None)).then_some(!deciding),
            }
        };
        match self {
            Self::Everyone => Some(true),
            Self::Only(partners) => Some(partners.contains(bpnl)),
            Self::AllBut(partners) => Some(!partners.contains(bpnl)),
            Self::Unknown => None,
            Self::All(tests) => decide(tests, false),
            Self::Any(tests) => decide(tests, true),
        }
    }

    /// A list outside which nobody is admitted.
    fn bound(&self) -> Option<BTreeSet<String>> {
        match self {
            Self::Only(partners) => Some(partners.clone()),
            Self::All(tests) => tests.iter().find_map(Self::bound),
            Self::Any(tests) => {
                let bounds: Option<Vec<_>> = tests.iter().map(Self::bound).collect();
                Some(bounds?.into_iter().flatten().collect())
            }
            _ => None,
        }
    }
}

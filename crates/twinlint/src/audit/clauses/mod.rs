//! The demands of the standards, in our own words, each with the rules that check it. The audit's
//! report and `docs/conformance.md` are both read off these tables.

mod chain_template;
mod industry_core;
mod kit;
mod part_as_planned;
mod scope;

use std::collections::HashMap;

pub use scope::Scope;

use super::report::{AuditClause, ClauseStatus};
use crate::rules::{ChainFinding, Rule, Settings, Trigger};
use crate::set::Set;

pub struct Standard {
    pub name: &'static str,
    pub clauses: &'static [Clause],
}

pub static STANDARDS: [Standard; 4] = [
    Standard { name: "CX-0127 and CX-0126", clauses: industry_core::CLAUSES },
    Standard { name: "CX-0045", clauses: chain_template::CLAUSES },
    Standard { name: "CX-0043", clauses: part_as_planned::CLAUSES },
    Standard { name: "Traceability KIT", clauses: kit::CLAUSES },
];

pub struct Clause {
    /// Reports carry it, so it never changes.
    pub id: &'static str,
    pub section: &'static str,
    pub demand: &'static str,
    pub means: Means,
    /// One that ends in `/` stands for those of its group that the standard names nowhere else.
    pub rules: &'static [&'static str],
    /// What no document can show, and why.
    pub unchecked: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub enum Means {
    /// Rules about single documents, on these.
    Documents(Scope),
    /// Rules across documents, when the set has this.
    Across(&'static str),
    Live,
    Organisational,
}

impl Clause {
    const fn new(id: &'static str, section: &'static str, demand: &'static str) -> Self {
        Self { id, section, demand, means: Means::Live, rules: &[], unchecked: None }
    }

    const fn on(self, scope: Scope, rules: &'static [&'static str]) -> Self {
        Self { means: Means::Documents(scope), rules, ..self }
    }

    const fn across(self, needs: &'static str, rules: &'static [&'static str]) -> Self {
        Self { means: Means::Across(needs), rules, ..self }
    }

    const fn but(self, unchecked: &'static str) -> Self {
        Self { unchecked: Some(unchecked), ..self }
    }

    const fn live(self, why: &'static str) -> Self {
        Self { means: Means::Live, ..self.but(why) }
    }

    const fn organisational(self, why: &'static str) -> Self {
        Self { means: Means::Organisational, ..self.but(why) }
    }

    fn names_group_of(&self, rule: &str) -> bool {
        self.rules.iter().any(|group| group.ends_with('/') && rule.starts_with(group))
    }

    fn is_about(&self, set: &Set, found: &ChainFinding) -> bool {
        match self.means {
            Means::Documents(scope) => {
                scope.reaches(set, found.source.document, &found.diagnostic.path)
            }
            _ => true,
        }
    }

    pub(super) fn judge(
        &'static self,
        set: &Set,
        settings: &Settings,
        checked_across: &HashMap<&str, usize>,
        [errors, warnings]: [usize; 2],
    ) -> AuditClause {
        let own = |rule: &&Rule| self.rules.contains(&rule.id) || self.names_group_of(rule.id);
        let (on, off): (Vec<_>, Vec<_>) =
            Rule::all().filter(own).partition(|rule| settings.severity(rule).is_some());
        let off: Vec<_> =
            off.iter().filter(|rule| rule.level.severity().is_some()).map(|rule| rule.id).collect();
        let (checked, needs) = match self.means {
            Means::Documents(scope)
                if on.iter().any(|it| !matches!(it.trigger, Trigger::Across(_))) =>
            {
                (scope.count(set), scope.words())
            }
            Means::Across(needs) => {
                let counts = on.iter().filter_map(|rule| checked_across.get(rule.id));
                (counts.copied().max().unwrap_or(0), needs)
            }
            _ => (0, ""),
        };
        let status = match self.means {
            Means::Live => ClauseStatus::Live,
            Means::Organisational => ClauseStatus::Organisational,
            _ if errors > 0 => ClauseStatus::Broken,
            _ if checked > 0 => ClauseStatus::Met,
            _ => ClauseStatus::NoData,
        };
        let lacks = status == ClauseStatus::NoData && !on.is_empty() && !needs.is_empty();
        let reasons = [
            lacks.then(|| format!("This takes {needs}.")),
            (!off.is_empty()).then(|| format!("Turned off: {}.", off.join(", "))),
            self.unchecked.map(str::to_owned),
        ];
        let reasons: Vec<_> = reasons.into_iter().flatten().collect();
        let has_it = |standard: &&Standard| standard.clauses.iter().any(|it| it.id == self.id);
        AuditClause {
            id: self.id,
            standard: STANDARDS.iter().find(has_it).map_or("", |standard| standard.name),
            section: self.section,
            demand: self.demand,
            rules: self.rules,
            status,
            checked: checked.max(usize::from(errors > 0)),
            errors,
            warnings,
            unchecked: (!reasons.is_empty()).then(|| reasons.join(" ")),
        }
    }
}

pub fn all() -> impl Iterator<Item = &'static Clause> + Clone {
    STANDARDS.iter().flat_map(|standard| standard.clauses)
}

/// The ids of the clauses that a finding is about.
pub(super) fn bearing_on(set: &Set, found: &ChainFinding) -> Vec<&'static str> {
    let (rule, mut ids) = (found.diagnostic.rule, Vec::new());
    for standard in &STANDARDS {
        let matching = |names: &dyn Fn(&Clause) -> bool| -> Vec<_> {
            let named = standard.clauses.iter().filter(|it| names(it) && it.is_about(set, found));
            named.map(|clause| clause.id).collect()
        };
        match matching(&|clause| clause.rules.contains(&rule)) {
            exact if exact.is_empty() => {
                ids.extend(matching(&|clause| clause.names_group_of(rule)))
            }
            exact => ids.extend(exact),
        }
    }
    ids
}

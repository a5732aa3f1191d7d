//! Counts every finding by rule and by clause, and keeps the first of each rule.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use super::clauses::{self, Clause};
use super::report::{AuditClause, AuditCounts, Finding, RuleTally};
use crate::report::{MAX_DIAGNOSTICS, Severity};
use crate::rules::{ChainFinding, Rule, Settings};
use crate::set::{Origin, Set};

#[derive(Clone, Default)]
pub struct Ledger {
    kept: Vec<ChainFinding>,
    by_rule: BTreeMap<(&'static str, Severity), usize>,
    by_clause: BTreeMap<(&'static str, Severity), usize>,
    pub is_truncated: bool,
}

impl Ledger {
    /// The limit is for each rule, so that a flood of one mistake cannot hide another.
    pub fn add(&mut self, set: &Set, found: ChainFinding) {
        let (rule, severity) = (found.diagnostic.rule, found.diagnostic.severity);
        for clause in clauses::bearing_on(set, &found) {
            *self.by_clause.entry((clause, severity)).or_default() += 1;
        }
        let count = self.by_rule.entry((rule, severity)).or_default();
        *count += 1;
        match *count <= MAX_DIAGNOSTICS {
            true => self.kept.push(found),
            false => self.is_truncated = true,
        }
    }

    /// `checked` has what each rule across documents judged.
    pub fn clauses(
        &self,
        set: &Set,
        settings: &Settings,
        checked: &HashMap<&str, usize>,
    ) -> Vec<AuditClause> {
        let judge = |clause: &'static Clause| {
            let count = |severity| self.by_clause.get(&(clause.id, severity)).copied().unwrap_or(0);
            clause.judge(set, settings, checked, [Severity::Error, Severity::Warning].map(count))
        };
        clauses::all().map(judge).collect()
    }

    pub fn tally(&self) -> Vec<RuleTally> {
        let summary = |id| Rule::all().find(|rule| rule.id == id).map_or("", |rule| rule.summary);
        let mut tally: Vec<RuleTally> = Vec::new();
        for (&(rule, severity), &count) in &self.by_rule {
            let comes_first =
                |row: &RuleTally| (row.severity, Reverse(row.count)) <= (severity, Reverse(count));
            let row = RuleTally { rule, severity, summary: summary(rule), count };
            tally.insert(tally.partition_point(comes_first), row);
        }
        tally
    }

    pub fn counts(&self, set: &Set) -> AuditCounts {
        let total = |wanted| {
            let rows = self.by_rule.iter().filter(|((_, severity), _)| *severity == wanted);
            rows.map(|(_, count)| count).sum()
        };
        AuditCounts {
            documents: set.documents.len(),
            parts: set.parts.iter().filter(|part| part.is_in_set).count(),
            links: set.edges().all.len(),
            payloads: set.payloads.len(),
            twins: set.described_by(Origin::Twin).count(),
            pushes: set.pushes.len(),
            assets: set.assets.len(),
            policies: set.policies.len(),
            contracts: set.contracts.len(),
            errors: total(Severity::Error),
            warnings: total(Severity::Warning),
            infos: total(Severity::Info),
        }
    }

    pub fn into_findings(mut self, set: &Set) -> Vec<Finding> {
        ChainFinding::sort(&mut self.kept);
        let with_clauses = |found| Finding { clauses: clauses::bearing_on(set, &found), found };
        self.kept.into_iter().map(with_clauses).collect()
    }
}

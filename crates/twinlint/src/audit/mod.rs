//! One verdict for a whole data set, clause by clause.

pub mod clauses;
mod files;
pub mod html;
mod ledger;
pub mod musts;
mod payloads;
mod report;

use std::collections::HashMap;

use serde::Deserialize;

use files::Files;
use ledger::Ledger;
use musts::{Musts, Undecided};
use payloads::FirstLook;
pub use report::{
    Audit, AuditClause, AuditCounts, AuditFile, ChangedRule, ClauseStatus, Finding, RuleTally,
};

use crate::chain::{Chain, ChainOptions};
use crate::error::Error;
use crate::json::Input;
use crate::model::Release;
use crate::report::MAX_DIAGNOSTICS;
use crate::rules::{self, ChainFinding, Findings, Level, SetContext};
use crate::set::ChainInput;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(deny_unknown_fields)]
pub struct AuditOptions {
    /// The set claims to be everything, so a missing twin, payload, asset or offer is an error.
    pub complete: Option<bool>,
    /// Warnings fail the audit too.
    pub strict: Option<bool>,
    /// The level of single rules, by id. The report lists them.
    pub rules: Option<HashMap<String, Level>>,
    /// The release of the standards, which says what is mandatory. By default 24.05.
    pub release: Option<Release>,
}

/// Takes a data set piece by piece. Of payloads it keeps the text, since their twins may yet come.
pub struct Auditor {
    chain: Chain,
    options: AuditOptions,
    musts: Musts,
    files: Files,
    /// What is certain about the documents so far.
    ledger: Ledger,
    undecided: Vec<Undecided>,
    /// For each payload of the set.
    first_looks: Vec<FirstLook>,
}

impl Auditor {
    pub fn new(options: AuditOptions) -> Result<Self, Error> {
        let AuditOptions { strict, release, .. } = options;
        let musts = Musts::new(release.unwrap_or_default(), options.rules.clone());
        Ok(Self {
            chain: Chain::new(ChainOptions { strict, rules: Some(musts.levels()), release })?,
            options,
            musts,
            files: Files::default(),
            ledger: Ledger::default(),
            undecided: Vec::new(),
            first_looks: Vec::new(),
        })
    }

    /// The same documents, for walks and lookups.
    pub fn chain(&self) -> &Chain {
        &self.chain
    }

    /// A piece with a `line` or an `offset` goes on with the file before it.
    pub fn add<'a>(&mut self, input: impl Into<Input<'a>>, about: &ChainInput) {
        let input = input.into();
        let file = self.files.add(input, about);
        self.chain.read(input, file, about, &mut |validator, reader, source, record| {
            let findings = Findings::new(&validator.settings, MAX_DIAGNOSTICS);
            let outcome = validator.check_record(source, record, findings);
            let document = reader.read(record, &outcome.recognised());
            let is_payload = reader.set.payloads.len() > self.first_looks.len();
            if is_payload {
                reader.keep_text(record);
                let is_clean = outcome.findings.is_empty();
                self.first_looks.push(FirstLook { label: record.label, is_clean });
            }
            if outcome.findings.is_empty() {
                return;
            }
            let report = outcome.into_report(Some(record.value), &mut reader.locator);
            self.ledger.is_truncated |= report.truncated;
            for diagnostic in report.diagnostics {
                if is_payload && !payloads::is_about_text(&diagnostic) {
                    continue;
                }
                let diagnostic = about.corner().moved(diagnostic);
                let found = ChainFinding::in_document(reader.set, document, diagnostic);
                match self.musts.judge(reader.set, found, record.value) {
                    Ok(found) => self.ledger.add(reader.set, found),
                    Err(undecided) => self.undecided.push(*undecided),
                }
            }
        });
    }

    /// For a file that is not added byte for byte: all up to [`Self::end_file`] is that file.
    pub fn begin_file(&mut self, name: String) {
        self.files.begin(name);
    }

    pub fn end_file(&mut self, sha256: String) {
        self.files.end(sha256);
    }

    /// The verdict on all that was added so far.
    pub fn audit(&mut self) -> Audit {
        let mut ledger = self.ledger.clone();
        let (set, settings) = self.chain.set_with_settings();
        payloads::check(set, settings, &self.first_looks, &self.musts, &mut ledger);
        let set = &*set;
        for found in self.musts.decide(set, &self.undecided) {
            ledger.add(set, found);
        }
        let complete = self.options.complete == Some(true);
        let mut keep = |found| ledger.add(set, found);
        let mut cx = SetContext::new(set, settings, &mut keep);
        cx.is_complete = complete;
        cx.report_unreadable();
        let across = rules::chain::RULES.iter().chain(rules::set::RULES);
        let checked = across.map(|rule| (rule.id, cx.run(rule))).collect();

        let counts = ledger.counts(set);
        let strict = self.options.strict == Some(true);
        Audit {
            conforms: counts.errors == 0 && !(strict && counts.warnings > 0),
            clauses: ledger.clauses(set, settings, &checked),
            files: self.files.list(set),
            version: env!("CARGO_PKG_VERSION"),
            truncated: ledger.is_truncated,
            release: settings.release,
            strict,
            complete,
            changed_rules: self.musts.changed_rules(),
            tally: ledger.tally(),
            counts,
            findings: ledger.into_findings(set),
        }
    }
}

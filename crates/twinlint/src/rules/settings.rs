//! Which rules are on, and at what level.

use super::rule::Check;
use super::{Level, Rule, Trigger, left_out};
use crate::error::{Error, ErrorCode};
use crate::model::{Release, Role};
use crate::report::Severity;
use crate::words::{closest, quote};

#[derive(Clone)]
pub struct Settings {
    /// The measure of what is outdated.
    pub release: Release,
    overrides: Vec<(&'static Rule, Level)>,
    strict: bool,
    /// Findings that cannot change the verdict are of no interest.
    verdict_only: bool,
    /// For each role, the checks of the rules that are on.
    checks: Vec<Vec<Check>>,
}

impl Settings {
    pub fn new<'a>(
        strict: bool,
        levels: impl IntoIterator<Item = (&'a str, Level)>,
    ) -> Result<Self, Error> {
        let overrides = levels
            .into_iter()
            .filter(|(id, _)| !left_out::IDS.contains(id))
            .map(|(id, level)| Ok((find_rule(id)?, level)))
            .collect::<Result<_, Error>>()?;
        let release = Release::default();
        Ok(Self { release, overrides, strict, verdict_only: false, checks: Vec::new() }
            .with_checks())
    }

    pub fn with_release(self, release: Release) -> Self {
        Self { release, ..self }
    }

    /// The same verdicts, from as few rules as it takes.
    pub fn for_verdict(&self) -> Self {
        Self { verdict_only: true, ..self.clone() }.with_checks()
    }

    fn with_checks(mut self) -> Self {
        let mut checks = vec![Vec::new(); Role::COUNT];
        for rule in Rule::all().filter(|rule| self.severity(rule).is_some()) {
            if let Trigger::On(roles, check) = rule.trigger {
                roles.iter().for_each(|&role| checks[role as usize].push(check));
            }
        }
        self.checks = checks;
        self
    }

    /// Nothing for a rule that is off.
    pub fn severity(&self, rule: &Rule) -> Option<Severity> {
        let chosen = self.overrides.iter().find(|(other, _)| std::ptr::eq(*other, rule));
        let severity = chosen.map_or(rule.level, |(_, level)| *level).severity()?;
        (!self.verdict_only || self.fails(severity)).then_some(severity)
    }

    /// Whether a finding of this severity makes a document invalid.
    pub fn fails(&self, severity: Severity) -> bool {
        severity == Severity::Error || (self.strict && severity == Severity::Warning)
    }

    pub(super) fn checks(&self, role: Role) -> &[Check] {
        &self.checks[role as usize]
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            release: Release::default(),
            overrides: Vec::new(),
            strict: false,
            verdict_only: false,
            checks: Vec::new(),
        }
        .with_checks()
    }
}

fn find_rule(id: &str) -> Result<&'static Rule, Error> {
    Rule::all().find(|rule| rule.id == id).ok_or_else(|| {
        let ids = Rule::all().map(|rule| rule.id).chain(left_out::IDS.iter().copied());
        let advice = match closest(id, ids) {
            Some(meant) => format!("did you mean {meant}?"),
            None => "`twinlint rules` and rules() list the known ones".to_owned(),
        };
        Error::new(ErrorCode::UnknownRule, format!("unknown rule {}: {advice}", quote(id)))
    })
}

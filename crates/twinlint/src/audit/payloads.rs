//! Checks each payload against the model that the set names for it, once all twins are known.

use std::mem::{Discriminant, discriminant};

use super::ledger::Ledger;
use super::musts::Musts;
use crate::json::{Locator, Source};
use crate::model::{Model, Named, Subject};
use crate::records::Record;
use crate::report::{Diagnostic, MAX_DIAGNOSTICS};
use crate::rules::{ChainFinding, Findings, Level, Settings};
use crate::set::{Payload, Set};
use crate::validate::check_record;

/// What came of checking a payload by itself.
pub struct FirstLook {
    /// The model that its input files it under.
    pub label: Option<Named>,
    pub is_clean: bool,
}

/// Such a finding holds whatever the model, and is taken at the first look.
pub fn is_about_text(diagnostic: &Diagnostic) -> bool {
    diagnostic.rule.starts_with("json/")
}

pub fn check(
    set: &mut Set,
    settings: &Settings,
    first_looks: &[FirstLook],
    musts: &Musts,
    ledger: &mut Ledger,
) {
    let plain = Settings::default();
    let name =
        |payload| named_by_twin(set, payload, &plain).or_else(|| named_by_kind(set, payload));
    let named: Vec<_> = set.payloads.iter().map(name).collect();
    let settle = |(payload, named): (&Payload, &Option<Model>)| {
        let model = named.unwrap_or(payload.own_model);
        (model, is_misnamed(set, payload, model, &plain))
    };
    let settled: Vec<_> = set.payloads.iter().zip(&named).map(settle).collect();
    set.settle(settled.into_iter());
    for ((payload, look), named) in set.payloads.iter().zip(first_looks).zip(named) {
        if look.is_clean && payload.model == payload.own_model {
            continue;
        }
        let label = look.label.filter(|label| label.model == payload.model);
        let named = label.or(named.map(|model| Named { model, version: None }));
        let document = payload.id.place.document;
        with_record(set, payload, |source, record| {
            let report =
                check_record(source, record, named, Findings::new(settings, MAX_DIAGNOSTICS))
                    .into_report(Some(record.value), &mut Locator::new(&source.text));
            ledger.is_truncated |= report.truncated;
            for diagnostic in report.diagnostics.into_iter().filter(|it| !is_about_text(it)) {
                let diagnostic = set.whole(document).corner().moved(diagnostic);
                let found = ChainFinding::in_document(set, document, diagnostic);
                if let Ok(found) = musts.judge(set, found, record.value) {
                    ledger.add(set, found);
                }
            }
        });
    }
}

/// The text was read once already, so it can be read again.
fn with_record<T>(
    set: &Set,
    payload: &Payload,
    visit: impl FnOnce(&Source, &Record) -> T,
) -> Option<T> {
    let source = Source::from_text(set.text(payload.id.place.document)?);
    Some(visit(&source, &Record::whole(&source.parse().ok()?)))
}

/// What a payload is for: to say what a single part is, to list children, and so on.
fn job(model: Model) -> Discriminant<Subject> {
    discriminant(&if model.subject().is_instance() { Subject::SerialPart } else { model.subject() })
}

fn named_by_twin(set: &Set, payload: &Payload, plain: &Settings) -> Option<Model> {
    let own = payload.own_model;
    let does_the_job = |model: &Model| {
        [own].iter().chain(&payload.candidates).any(|reading| job(*reading) == job(*model))
    };
    if set.links(payload.part, own) {
        return Some(own);
    }
    let linked: Vec<_> =
        set.parts[payload.part as usize].linked.iter().filter(does_the_job).collect();
    match linked[..] {
        [only] => Some(only),
        _ => linked
            .into_iter()
            .min_by_key(|&it| (misfit(set, payload, it, plain), it.family != own.family)),
    }
}

/// Links that fit both stages are as built on a single part, and as planned on a type.
fn named_by_kind(set: &Set, payload: &Payload) -> Option<Model> {
    let (own, twin_type) = (payload.own_model, set.kind_of(payload.part)?.twin_type());
    if payload.candidates.is_empty()
        || !matches!(own.subject(), Subject::Bom(_) | Subject::Usage(_))
    {
        return None;
    }
    let readings = [own].into_iter().chain(payload.candidates.iter().copied());
    let mut fitting = readings.filter(|model| model.subject().twin_type() == twin_type);
    let first = fitting.next()?;
    (first != own || fitting.next().is_none()).then_some(first)
}

/// The schemas allow unknown properties, so passing one does not make a payload that model's.
fn is_misnamed(set: &Set, payload: &Payload, named: Model, plain: &Settings) -> bool {
    let own = payload.own_model;
    own.family.is_aspect()
        && !std::ptr::eq(own.shape(), named.shape())
        && !payload.candidates.iter().any(|candidate| candidate.is_like(named))
        && misfit(set, payload, own, plain) < misfit(set, payload, named, plain)
}

/// The errors and the warnings that depend on the model, whatever levels the user chose.
fn misfit(set: &Set, payload: &Payload, model: Model, plain: &Settings) -> [usize; 2] {
    let mut counts = [0; 2];
    with_record(set, payload, |source, record| {
        let named = Some(Named { model, version: None });
        let outcome = check_record(source, record, named, Findings::new(plain, MAX_DIAGNOSTICS));
        for rule in outcome.findings.into_sorted().iter().map(|finding| finding.rule) {
            if ["shape/", "format/", "identifier/missing"].iter().any(|it| rule.id.starts_with(it))
            {
                counts[usize::from(rule.level != Level::Error)] += 1;
            }
        }
    });
    counts
}

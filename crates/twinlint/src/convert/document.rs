//! Converts one document: tidy it, take the steps, complete it, check it.

use super::complete::complete;
use super::node::Node;
use super::route::route;
use super::source::{self, Doubt, Reading};
use super::tidy::tidy;
use super::twins::Twins;
use super::work::Work;
use super::{Conversion, Converter, Missing, log, missing};
use crate::json::{Layout, Locator, Source};
use crate::model::{Model, Named};
use crate::records::{Record, page_entries};
use crate::report::{Diagnostic, MAX_CALL_DIAGNOSTICS, MAX_DIAGNOSTICS, Report, Room, Severity};
use crate::rules::Findings;
use crate::validate::{Outcome, check_record};

impl Converter {
    /// Without a model or a route, the document stays as it is, and the report says why.
    pub fn convert_record(
        &self,
        source: &Source,
        record: &Record,
        locator: &mut Locator,
    ) -> Conversion {
        self.convert_beside(&Twins::default(), source, record, locator, &Room::default())
    }

    /// `twins` are those in the same input, which count like the ones that were learnt.
    pub(super) fn convert_beside(
        &self,
        twins: &Twins,
        source: &Source,
        record: &Record,
        locator: &mut Locator,
        room: &Room,
    ) -> Conversion {
        if !record.outer.is_empty() {
            return self.keep(source, record, locator);
        }
        // A failure always has its first reason, and `values` go only where an error was seen.
        let limit =
            if self.plan.values.is_empty() { room.errors().max(1) } else { MAX_CALL_DIAGNOSTICS };
        let mut refuse = |from: Option<Model>, reason: Option<String>| {
            let findings = Findings::new(&self.settings, limit.min(MAX_DIAGNOSTICS));
            let report = check_record(source, record, self.plan.from, findings)
                .into_report(Some(record.value), locator);
            Conversion {
                from: from.map(Model::id),
                ..Conversion::refused(record.value.raw(), report, reason)
            }
        };
        let linked = [twins, &self.related.twins].map(|twins| twins.aspects_of(record.value));
        let Some(reading) = source::read(record, &linked.concat(), &self.plan) else {
            let mut refused = refuse(None, None);
            if page_entries(record.value).is_some() {
                refused.missing[0].message =
                    "this is a registry's page; convertAll and the CLI convert each entry"
                        .to_owned();
            }
            return refused;
        };
        if matches!(reading.doubt, Some(Doubt::Rival(_))) {
            self.related.miss_twin();
        }
        let (target, steps) = match route(reading.model, self.plan.to) {
            Ok(route) => route,
            Err(reason) => return refuse(Some(reading.model), Some(reason)),
        };

        let mut work = Work::new(&self.plan, &self.related);
        if source.first_guess(record.region.clone()).is_some() {
            work.assume(
                "the bytes are not UTF-8, and are read as Windows-1252".to_owned(),
                "assume",
            );
        }
        let mut root = Node::from(record.value);
        if !steps.is_empty() {
            tidy(&mut root, reading.model.shape(), &mut work);
        }
        steps.iter().for_each(|step| step(&mut root, &mut work));
        let mut conversion = self.finish(record, &reading, target, &mut root, &mut work, limit);
        // One value may show that another is missing, as an interface does for its address.
        let mut used_values = Vec::new();
        while self.fill_in(&mut root, &conversion.missing, &mut used_values) {
            conversion = self.finish(record, &reading, target, &mut root, &mut work, limit);
        }
        Conversion { used_values, ..conversion }
    }

    /// A dataset or an offer has no other version, and means nothing outside its `@context`.
    fn keep(&self, source: &Source, record: &Record, locator: &mut Locator) -> Conversion {
        let findings = Findings::new(&self.settings, MAX_DIAGNOSTICS);
        let report = check_record(source, record, record.label, findings)
            .into_report(Some(record.value), locator);
        let errors = report.diagnostics.iter().filter(|found| found.severity == Severity::Error);
        let as_missing = |error: &Diagnostic| Missing {
            path: error.path.clone(),
            message: error.message.clone(),
            option: None,
        };
        Conversion {
            ok: report.valid,
            from: report.model.clone(),
            to: report.model.clone(),
            text: record.value.raw().to_owned(),
            missing: errors.map(as_missing).collect(),
            report,
            ..Conversion::default()
        }
    }

    fn finish<'a>(
        &self,
        record: &Record<'a>,
        reading: &Reading,
        target: Model,
        root: &mut Node<'a>,
        work: &mut Work<'a>,
        limit: usize,
    ) -> Conversion {
        tidy(root, target.shape(), work);
        complete(root, target.shape(), work);
        let mut changes = log::changes(record, root, work);
        let is_untouched = changes.is_empty() && record.value.document().is_json();
        let text = if is_untouched {
            record.value.raw().to_owned()
        } else {
            root.to_json().to_text(Layout::of(record.value))
        };

        // Where nothing is converted, nothing is chosen either, and the report tells of the tie.
        let is_choice = reading.model != target || !is_untouched;
        let named = (is_choice || !matches!(reading.doubt, Some(Doubt::Rival(_))))
            .then_some(Named { model: target, version: Some(target.version()) });
        let (report, mut missing) = self.check_output(&text, target, named, root, limit);
        let mut refused = work.refused.clone();
        if let Some(choice) = reading.assumption().filter(|_| is_choice) {
            if self.plan.assume {
                changes.insert(0, super::Change::assumed_model(reading.model, choice))
            } else {
                refused.push((choice, "from"))
            }
        }
        let refusal = |(assumption, option)| Missing {
            path: String::new(),
            message: format!("it would have to be assumed that {assumption}"),
            option: Some(option),
        };
        missing.extend(refused.into_iter().map(refusal));
        let (from, to) = (Some(reading.model.id()), Some(target.id()));
        Conversion {
            ok: report.valid && missing.is_empty(),
            from,
            to,
            text,
            changes,
            missing,
            report,
            ..Conversion::default()
        }
    }

    /// The report has its usual limit, but far more errors are listed as missing.
    fn check_output(
        &self,
        text: &str,
        target: Model,
        named: Option<Named>,
        root: &mut Node,
        most_missing: usize,
    ) -> (Report, Vec<Missing>) {
        let source = Source::from_text(text);
        let document = source.parse();
        let check = |limit| {
            let (findings, locator) =
                (Findings::new(&self.settings, limit), &mut Locator::new(text));
            match &document {
                Ok(document) => check_record(&source, &Record::whole(document), named, findings)
                    .into_report(Some(document.root()), locator),
                Err(fatal) => {
                    Outcome::unreadable(named.map(|named| named.model), findings, (**fatal).clone())
                        .into_report(None, locator)
                }
            }
        };
        let report = check(most_missing.min(MAX_DIAGNOSTICS));
        let has_more = report.truncated && !report.valid && most_missing > MAX_DIAGNOSTICS;
        let complete = has_more.then(|| check(most_missing));
        let errors = complete.as_ref().unwrap_or(&report).diagnostics.iter();
        let missing = errors
            .filter_map(|error| {
                let found = root.at(&error.path).and_then(|node| node.text());
                missing::missing(error, found, target, &self.plan)
            })
            .collect();
        (report, missing)
    }

    /// Puts in the caller's `values`, each once, and only where something is missing. Tells whether
    /// it has added to the positions in `used`.
    fn fill_in(&self, root: &mut Node, missing: &[Missing], used: &mut Vec<usize>) -> bool {
        let before = used.len();
        for (position, (path, value)) in self.plan.values.iter().enumerate() {
            if missing.iter().any(|entry| entry.path == *path)
                && !used[..before].contains(&position)
                && root.put(path, Node::derived(value.clone(), "from the values option")).is_some()
            {
                used.push(position);
            }
        }
        used.len() > before
    }
}

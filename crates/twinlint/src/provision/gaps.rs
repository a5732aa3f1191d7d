//! All that is missing, with one entry for each thing to do and never one for each document.

use std::collections::BTreeSet;

use super::counted::Counted;
use super::folder::{Folder, PUSHES};
use super::result::{MissingExample, ProvisionMissing};
use crate::audit::Audit;
use crate::convert::Missing;
use crate::json::{Document, Value, segments};
use crate::model::payload;
use crate::report::Severity;
use crate::rules::ChainFinding;
use crate::set::ChainSource;

const MOST_CHOICES: usize = 1000;
/// Paths come from the input, so their number has no other bound.
const MOST_GROUPS: usize = 50;

/// One kind of thing that is missing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Gap {
    pub option: Option<&'static str>,
    pub words: Counted,
}

impl Gap {
    /// One that no option supplies.
    pub const fn in_input(one: &'static str, many: &'static str) -> Self {
        Self { option: None, words: Counted(one, many) }
    }

    pub const fn of(option: &'static str, one: &'static str, many: &'static str) -> Self {
        Self { option: Some(option), words: Counted(one, many) }
    }
}

const VALUE: Gap = Gap::of("values", "value is missing or wrong", "values are missing or wrong");
const UNCONVERTED: Gap =
    Gap::in_input("document cannot be converted", "documents cannot be converted");
pub const ASSUMED: Gap =
    Gap::of("assume", "thing would have to be assumed", "things would have to be assumed");

/// By the option that a conversion names.
const OF_CONVERSIONS: [Gap; 6] = [
    Gap::of("businessPartner", "link has no partner", "links have no partner"),
    Gap::of("utcOffset", "time has no zone", "times have no zone"),
    Gap::of("dateOrder", "date has two readings", "dates have two readings"),
    Gap::of(
        "classificationStandard",
        "classification names no scheme",
        "classifications name no scheme",
    ),
    ASSUMED,
    VALUE,
];

struct Group {
    gap: Gap,
    /// What follows the words, and tells groups of one gap apart.
    detail: String,
    count: usize,
    example: MissingExample,
    choices: BTreeSet<String>,
}

#[derive(Default)]
pub struct Gaps {
    /// About the run as a whole.
    general: Vec<ProvisionMissing>,
    groups: Vec<Group>,
}

impl Gaps {
    pub fn is_empty(&self) -> bool {
        self.general.is_empty() && self.groups.is_empty()
    }

    pub fn ask(&mut self, option: Option<&'static str>, message: String, mut choices: Vec<String>) {
        choices.truncate(MOST_CHOICES);
        let path = String::new();
        self.general.push(ProvisionMissing {
            option,
            count: 1,
            message,
            path,
            example: None,
            choices,
        });
    }

    pub fn add(&mut self, gap: Gap, source: &str, message: &str) {
        self.group(gap, String::new(), [source, "", message]).count += 1;
    }

    /// `output` is the document as far as it was converted.
    pub fn add_conversion(&mut self, source: &str, output: &str, missing: &[Missing]) {
        let document = Document::parse(output).ok();
        for Missing { path, message, option } in missing {
            let gap = match option {
                // A set has many models, so it is the part's twin that names one.
                Some("from") => ASSUMED,
                _ => OF_CONVERSIONS
                    .into_iter()
                    .find(|gap| gap.option == *option)
                    .unwrap_or(UNCONVERTED),
            };
            let has_place = gap == VALUE && !path.is_empty() && self.groups.len() < MOST_GROUPS;
            let detail = if has_place { format!(" at {}", any_item(path)) } else { String::new() };
            let group = self.group(gap, detail, [source, path, message]);
            group.count += 1;
            if group.choices.len() < MOST_CHOICES {
                group.choices.extend(match gap.option {
                    Some("values") => Some(path.clone()),
                    Some("businessPartner") => {
                        document.as_ref().and_then(|output| linked_id(output.root(), path))
                    }
                    _ => None,
                });
            }
        }
    }

    /// What fails the audit of the output. Its places are given as those in the input.
    pub fn add_audit(&mut self, audit: &Audit, folder: &Folder) {
        for tally in &audit.tally {
            let gap = match tally.severity {
                Severity::Error => Gap::in_input("error would remain", "errors would remain"),
                Severity::Warning if audit.strict => {
                    Gap::of("allowWarnings", "warning would remain", "warnings would remain")
                }
                _ => continue,
            };
            let findings = audit.findings.iter().map(|finding| &finding.found).filter(|found| {
                (found.diagnostic.rule, found.diagnostic.severity) == (tally.rule, tally.severity)
            });
            // A push only repeats what is wrong in a twin.
            let is_in_push = |found: &&ChainFinding| {
                found.source.name.as_ref().is_some_and(|name| name.starts_with(PUSHES))
            };
            let Some(first) = findings.min_by_key(is_in_push) else { continue };
            let found = &first.diagnostic;
            let words: Vec<_> = [&found.message].into_iter().chain(&found.help).cloned().collect();
            let ChainSource { name, line, .. } = &first.source;
            let source = folder.trace(&format!("{}:{line}", name.as_deref().unwrap_or_default()));
            let message = folder.trace(&words.join("; "));
            let example = [&source, &found.path, &message].map(String::as_str);
            self.group(gap, format!(" under {}", tally.rule), example).count += tally.count;
        }
    }

    /// Forgets what may well be another manufacturer's concern.
    pub fn keep_questions(&mut self) {
        self.groups.retain(|group| OF_CONVERSIONS.contains(&group.gap) && group.gap != VALUE);
    }

    fn group(&mut self, gap: Gap, detail: String, example: [&str; 3]) -> &mut Group {
        let known = self.groups.iter().position(|group| group.gap == gap && group.detail == detail);
        let at = known.unwrap_or_else(|| {
            let [source, path, message] = example.map(str::to_owned);
            let example = MissingExample { source, path, message };
            self.groups.push(Group { gap, detail, count: 0, example, choices: BTreeSet::new() });
            self.groups.len() - 1
        });
        &mut self.groups[at]
    }

    /// Options come first, and the entries of one option stand together.
    pub fn into_list(mut self) -> Vec<ProvisionMissing> {
        self.groups.sort_by_cached_key(|group| group.gap.option.unwrap_or("~"));
        let entry = |group: Group| ProvisionMissing {
            option: group.gap.option,
            count: group.count,
            message: group.gap.words.of(group.count) + &group.detail,
            path: group.example.path.clone(),
            example: Some(group.example),
            choices: group.choices.into_iter().collect(),
        };
        self.general.into_iter().chain(self.groups.into_iter().map(entry)).collect()
    }
}

/// `/childItems/*/createdOn` for `/childItems/7/createdOn`.
fn any_item(path: &str) -> String {
    let general = |segment| if str::parse::<usize>(segment).is_ok() { "*" } else { segment };
    crate::words::printable(&path.split('/').map(general).collect::<Vec<_>>().join("/"))
}

/// The ID in the link that a path such as `/childItems/7/businessPartner` leads into.
fn linked_id(payload: Value, path: &str) -> Option<String> {
    let mut segments = segments(path);
    let link = payload.list(&segments.next()?).nth(segments.next()?.parse().ok()?)?;
    payload::id(link)?.as_str().map(str::to_owned)
}

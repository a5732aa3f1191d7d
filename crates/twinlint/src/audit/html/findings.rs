//! Findings, grouped by their rule.

use super::page::Page;
use crate::audit::report::{Audit, Finding};
use crate::report::Severity;
use crate::words::number;

/// The most findings of one rule under one clause.
const MOST_OF_A_RULE: usize = 20;

fn kind(finding: &Finding) -> (Severity, &'static str) {
    (finding.found.diagnostic.severity, finding.found.diagnostic.rule)
}

/// Errors first, and those of one rule together.
pub fn chosen(audit: &Audit, is_wanted: impl Fn(&Finding) -> bool) -> Vec<&Finding> {
    let mut findings: Vec<_> = audit.findings.iter().filter(|found| is_wanted(found)).collect();
    findings.sort_by_cached_key(|finding| kind(finding));
    findings
}

pub fn write_advice(page: &mut Page, audit: &Audit) {
    let advice = chosen(audit, |finding| finding.clauses.is_empty());
    if !advice.is_empty() {
        page.leaf("h2", "Other findings");
        page.leaf("p", "These belong to no clause.");
        write(page, audit, &advice);
    }
}

pub fn write(page: &mut Page, audit: &Audit, findings: &[&Finding]) {
    for group in findings.chunk_by(|a, b| kind(a) == kind(b)) {
        let (severity, rule) = kind(group[0]);
        let shown = &group[..group.len().min(MOST_OF_A_RULE)];
        page.within("div class=group", |page| {
            page.within("p", |page| {
                badge(page, severity);
                page.text(" ");
                page.leaf("code", rule);
            });
            page.within("ul", |page| write_items(page, shown));
            let tally = audit.tally.iter().find(|of| (of.severity, of.rule) == (severity, rule));
            if let Some(all) = tally.map(|tally| tally.count).filter(|&all| all > shown.len()) {
                let note = format!("{} of this rule's {} findings.", shown.len(), number(all));
                page.leaf("p class=aside", &note);
            }
        });
    }
}

/// Help that repeats is said once, after the last finding that it is for.
fn write_items(page: &mut Page, findings: &[&Finding]) {
    for (at, finding) in findings.iter().enumerate() {
        let diagnostic = &finding.found.diagnostic;
        let next_help = findings.get(at + 1).and_then(|next| next.found.diagnostic.help.as_ref());
        page.within("li", |page| {
            page.leaf("code class=place", &place(finding));
            page.leaf("p", &diagnostic.message);
            if let Some(help) = diagnostic.help.as_ref().filter(|&help| Some(help) != next_help) {
                page.leaf("p class=aside", &format!("Help: {help}"));
            }
        });
    }
}

fn place(finding: &Finding) -> String {
    let (source, diagnostic) = (&finding.found.source, &finding.found.diagnostic);
    let file = source.name.clone().unwrap_or_else(|| format!("input {}", source.input));
    let at = match diagnostic.span {
        Some(span) => format!("{}:{}", span.line, span.column),
        None => source.line.to_string(),
    };
    format!("{file}:{at} {}", diagnostic.path).trim_end().to_owned()
}

pub fn badge(page: &mut Page, severity: Severity) {
    match severity {
        Severity::Error => page.leaf("span class='badge error'", "error"),
        Severity::Warning => page.leaf("span class='badge warning'", "warning"),
        Severity::Info => page.leaf("span class=badge", "info"),
    }
}

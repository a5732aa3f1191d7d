//! The first page: the verdict, what it rests on, and what is broken.

use super::clauses::status_word;
use super::findings::badge;
use super::page::Page;
use crate::audit::report::{Audit, AuditCounts, ChangedRule, ClauseStatus};
use crate::rules::Level;
use crate::words::{count, number};

const NO_CERTIFICATE: &str = "This report is no certificate. It says what twinlint found in the \
    files that are listed at its end. It has seen no running registry, connector or backend, and \
    no company's process.";

pub fn verdict(audit: &Audit) -> &'static str {
    if audit.conforms { "Conforms" } else { "Does not conform" }
}

pub fn write(page: &mut Page, audit: &Audit) {
    page.leaf("h1", "Catena-X data audit");
    let tag = if audit.conforms { "div class='verdict good'" } else { "div class='verdict error'" };
    page.within(tag, |page| {
        page.leaf("h2", verdict(audit));
        page.leaf("p", &reason(audit));
    });
    write_statuses(page, audit);
    page.leaf("p", NO_CERTIFICATE);
    write_scope(page, audit);
    write_broken(page, audit);
    write_tally(page, audit);
}

fn reason(audit: &Audit) -> String {
    let AuditCounts { errors, warnings, infos, .. } = audit.counts;
    let levels =
        [(errors, "error", "errors"), (warnings, "warning", "warnings"), (infos, "info", "infos")];
    let found = amounts(&levels, "No findings");
    let meaning = match (audit.conforms, errors) {
        (true, _) if audit.changed_rules.is_empty() => "Nothing that was checked is broken.",
        (true, _) => "Nothing that was checked is broken, but rules were changed: see below.",
        (false, 0) if audit.strict && warnings > 0 => "This audit is strict, so warnings fail it.",
        (false, _) => "Partners may refuse this data.",
    };
    format!("{found}. {meaning}")
}

fn amounts(kinds: &[(usize, &str, &str)], if_none: &str) -> String {
    let present = kinds.iter().filter(|(amount, ..)| *amount > 0);
    let words: Vec<_> = present.map(|&(amount, one, many)| count(amount, one, many)).collect();
    if words.is_empty() { if_none.to_owned() } else { words.join(", ") }
}

fn write_statuses(page: &mut Page, audit: &Audit) {
    use ClauseStatus::{Broken, Live, Met, NoData, Organisational};
    page.within("ul class=statuses", |page| {
        page.within("li", |page| {
            page.leaf("strong", &number(audit.clauses.len()));
            page.text(" clauses");
        });
        for status in [Met, Broken, NoData, Live, Organisational] {
            let amount = audit.clauses.iter().filter(|clause| clause.status == status).count();
            page.within("li", |page| {
                page.leaf("strong", &number(amount));
                page.text(&format!(" {}", status_word(status)));
            });
        }
    });
}

fn write_scope(page: &mut Page, audit: &Audit) {
    let counts = &audit.counts;
    let size = [
        (audit.files.len(), "file", "files"),
        (counts.documents, "document", "documents"),
        (counts.parts, "part", "parts"),
        (counts.links, "link", "links"),
    ];
    let kinds = [
        (counts.payloads, "payload", "payloads"),
        (counts.twins, "twin", "twins"),
        (counts.pushes, "push", "pushes"),
        (counts.assets, "asset", "assets"),
        (counts.policies, "policy", "policies"),
        (counts.contracts, "contract definition", "contract definitions"),
    ];
    let claim = match audit.complete {
        true => "Complete: a missing twin, payload, asset or offer is an error",
        false => "Partial: what the set leaves out is not held against it",
    };
    page.within("dl", |page| {
        for (term, meaning) in [
            ("Data set", amounts(&size, "Empty").as_str()),
            ("It holds", &amounts(&kinds, "Nothing that twinlint knows")),
            ("Taken as", claim),
            ("Warnings", if audit.strict { "Fail the audit" } else { "Do not fail the audit" }),
            ("Catena-X release", &audit.release.to_string()),
            ("Checked by", &format!("twinlint {}", audit.version)),
        ] {
            page.leaf("dt", term);
            page.leaf("dd", meaning);
        }
        page.leaf("dt", "Rules changed");
        if audit.changed_rules.is_empty() {
            page.leaf("dd", "None: no rule was turned off");
        }
        for ChangedRule { rule, level } in &audit.changed_rules {
            page.within("dd", |page| {
                page.leaf("code", rule);
                page.text(match level {
                    Level::Off => " was turned off",
                    Level::Info => " was set to info",
                    Level::Warning => " was set to warning",
                    Level::Error => " was set to error",
                });
            });
        }
    });
}

fn write_broken(page: &mut Page, audit: &Audit) {
    let numbered = audit.clauses.iter().enumerate();
    let broken: Vec<_> =
        numbered.filter(|(_, clause)| clause.status == ClauseStatus::Broken).collect();
    if broken.is_empty() {
        return;
    }
    page.leaf("h2", "Clauses that are broken");
    page.within("ul", |page| {
        for (anchor, clause) in broken {
            page.within("li", |page| {
                page.link(anchor, clause.demand);
                page.leaf("span class=aside", &format!(" {} {}", clause.standard, clause.section));
            });
        }
    });
}

fn write_tally(page: &mut Page, audit: &Audit) {
    if audit.tally.is_empty() {
        return;
    }
    page.leaf("h2", "What was found");
    page.table("table class=tally", &["Level", "Finding", "Times"], |page| {
        for tally in &audit.tally {
            page.within("tr", |page| {
                page.within("td", |page| badge(page, tally.severity));
                page.within("td", |page| {
                    page.text(&format!("{} ", tally.summary));
                    page.leaf("code class=aside", tally.rule);
                });
                page.leaf("td", &number(tally.count));
            });
        }
    });
}

//! Each clause once: among those that were checked, with its findings, or among the others.

use super::findings;
use super::page::Page;
use crate::audit::report::{Audit, AuditClause, ClauseStatus};
use crate::words::number;

pub fn status_word(status: ClauseStatus) -> &'static str {
    match status {
        ClauseStatus::Met => "met",
        ClauseStatus::Broken => "broken",
        ClauseStatus::NoData => "no data",
        ClauseStatus::Live => "live",
        ClauseStatus::Organisational => "organisational",
    }
}

fn was_checked(clause: &AuditClause) -> bool {
    matches!(clause.status, ClauseStatus::Met | ClauseStatus::Broken)
}

pub fn write_checked(page: &mut Page, audit: &Audit) {
    page.leaf("h2", "What was checked");
    let intro = match audit.clauses.iter().any(was_checked) {
        true => "A clause is met only if something in the set was checked against it.",
        false => "Nothing in the set bears on any clause.",
    };
    page.leaf("p", intro);
    write_tables(page, audit, true);
}

pub fn write_unchecked(page: &mut Page, audit: &Audit) {
    page.leaf("h2", "What was not checked, and why");
    page.within("dl", |page| {
        for (status, reason) in [
            (ClauseStatus::NoData, "The set has nothing to check against the clause."),
            (ClauseStatus::Live, "It shows only in a running registry, connector or service."),
            (ClauseStatus::Organisational, "It is about a company or its process."),
        ] {
            page.within("dt", |page| badge(page, status));
            page.leaf("dd", reason);
        }
    });
    write_tables(page, audit, false);
}

fn write_tables(page: &mut Page, audit: &Audit, checked: bool) {
    let numbered = audit.clauses.iter().enumerate();
    let chosen: Vec<_> = numbered.filter(|(_, clause)| was_checked(clause) == checked).collect();
    let columns = ["Clause", "Demand", "Status", "Checked"];
    for standard in chosen.chunk_by(|(_, a), (_, b)| a.standard == b.standard) {
        page.leaf("h3", standard[0].1.standard);
        page.table("table class=clauses", &columns[..3 + usize::from(checked)], |page| {
            standard.iter().for_each(|&(anchor, clause)| write_clause(page, audit, anchor, clause));
        });
    }
}

fn write_clause(page: &mut Page, audit: &Audit, anchor: usize, clause: &AuditClause) {
    page.within("tr", |page| {
        page.within("td", |page| {
            page.anchor(anchor);
            page.text(clause.section);
        });
        page.within("td", |page| {
            page.text(clause.demand);
            if let Some(reason) = &clause.unchecked {
                page.leaf("p class=aside", reason);
            }
        });
        page.within("td", |page| badge(page, clause.status));
        if was_checked(clause) {
            page.leaf("td", &number(clause.checked));
        }
    });
    let own = findings::chosen(audit, |finding| finding.clauses.contains(&clause.id));
    if !own.is_empty() {
        let tag = if was_checked(clause) { "td colspan=4" } else { "td colspan=3" };
        page.within("tr class=found", |page| {
            page.within(tag, |page| findings::write(page, audit, &own));
        });
    }
}

fn badge(page: &mut Page, status: ClauseStatus) {
    let tag = match status {
        ClauseStatus::Met => "span class='badge good'",
        ClauseStatus::Broken => "span class='badge error'",
        _ => "span class=badge",
    };
    page.leaf(tag, status_word(status));
}

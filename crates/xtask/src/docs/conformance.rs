//! The conformance page, from the audit's clauses.

use std::fmt::Write;

use anyhow::Result;
use twinlint::audit::clauses::{Clause, Means, STANDARDS};
use twinlint::audit::musts::{ALWAYS, NOT_OURS, SOMETIMES};

const INTRODUCTION: &str = "# Conformance

The demands of CX-0127, CX-0126, CX-0045, CX-0043 and the Traceability KIT, in our own words, with the
[rules](rules.md) by which [`audit`](audit.md) checks each. twinlint certifies nothing. What it cannot
check is one of:

- **Live:** it shows only in a running registry, connector or service.
- **Organisational:** it is about a company or its process, not about a document.

A group such as `shape/` stands for those of its rules that no other clause of that standard names for
the same documents. CX-0127 and CX-0126 have the same sections, one for part instances and one for part
types. Where the KIT differs from them, they rule: they have replaced `assetLifecyclePhase`, and
`partInstanceId` on batches and just-in-sequence parts, and `convert` does the same. The KIT's asset
IDs for one asset per submodel are only one of its options, and are not demanded.
";

pub fn page() -> Result<String> {
    let mut page = INTRODUCTION.to_owned();
    for standard in &STANDARDS {
        writeln!(page, "\n## {}\n", standard.name)?;
        page += "| Clause | Demand | Checked by |\n| --- | --- | --- |\n";
        for clause in standard.clauses {
            let Clause { id, section, demand, .. } = clause;
            writeln!(page, "| {section}<br>`{id}` | {demand} | {} |", means(clause))?;
        }
    }
    page += "\n## Warnings that fail an audit\n\n";
    page += "`validate` lets these pass, but each stands for a broken MUST. A level that you give a rule stands.\n\n";
    page += "| Rule | Is an error |\n| --- | --- |\n";
    for id in ALWAYS {
        writeln!(page, "| {} | always |", link(id))?;
    }
    for (id, condition) in SOMETIMES {
        writeln!(page, "| {} | if {condition} |", link(id))?;
    }
    let infos = Vec::from_iter(NOT_OURS.iter().map(|id| link(id))).join(", ");
    writeln!(page, "\nWhat is another use case's matter is only an `info` in an audit: {infos}.")?;
    Ok(page)
}

fn link(rule: &str) -> String {
    match rule.ends_with('/') {
        true => format!("`{rule}`"),
        false => format!("[{rule}](rules.md#{})", rule.replace('/', "")),
    }
}

fn means(clause: &Clause) -> String {
    let rules = Vec::from_iter(clause.rules.iter().map(|rule| link(rule))).join(", ");
    let means = match clause.means {
        Means::Documents(scope) => format!("{rules}, on {}.", scope.words()),
        Means::Across(needs) => format!("{rules}, given {needs}."),
        Means::Live => "Live.".to_owned(),
        Means::Organisational => "Organisational.".to_owned(),
    };
    Vec::from_iter([means.as_str()].into_iter().chain(clause.unchecked)).join(" ")
}

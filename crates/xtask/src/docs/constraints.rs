//! The reference page of a policy's constraints.

use std::fmt::Write;

use anyhow::Result;
use twinlint::model::policy::{ConstraintInfo, Profile, constraints};

pub fn page() -> Result<String> {
    let mut page = "# Constraints\n\n".to_owned();
    page += "What a [policy](connector.md#policies) may compare. `access` is an access policy, and the other\n";
    page += "places are the sections of a usage policy. `isAnyOf`, `isAllOf` and `isNoneOf` take a list.\n";
    for profile in Profile::ALL {
        writeln!(page, "\n## Profile {}\n", profile.name())?;
        page += "| leftOperand | Stands in | Operator | rightOperand | Means |\n| --- | --- | --- | --- | --- |\n";
        for constraint in constraints().iter().filter(|constraint| constraint.profile == profile) {
            writeln!(page, "| {} |", cells(constraint).join(" | "))?;
        }
    }
    Ok(page)
}

fn cells(constraint: &ConstraintInfo) -> [String; 5] {
    let code = |names: &[&str]| format!("`{}`", names.join("`, `"));
    let places: Vec<_> =
        constraint.places.iter().map(|place| format!("{place:?}").to_lowercase()).collect();
    let excludes = &constraint.excludes;
    let mut meaning = vec![constraint.summary.to_owned()];
    meaning.extend((!excludes.is_empty()).then(|| format!("Excludes {}.", code(excludes))));
    meaning.extend(constraint.note.map(str::to_owned));
    [
        code(&[constraint.name]),
        places.join(", "),
        code(&constraint.operators),
        constraint.values.as_deref().map_or_else(|| constraint.expected.clone(), code),
        meaning.join(" "),
    ]
}

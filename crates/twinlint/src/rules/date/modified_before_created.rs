use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "date/modified-before-created",
    level: Level::Warning,
    summary: "A link was changed before it was created.",
    why: "One of the two times is wrong, or they are in different zones.",
    reference: "",
    example: Example::set(
        "SingleLevelBomAsBuilt",
        "/childItems/0/lastModifiedOn",
        r#""2025-03-01T00:00:00Z""#,
    ),
    trigger: Trigger::On(&[Role::Link], check),
};

fn check(cx: &mut Context, link: Value) {
    if let Some((created, modified)) = payload::reversed(link, "createdOn", "lastModifiedOn") {
        let [created_on, modified_on] =
            [created, modified].map(|time| quote(time.as_str().unwrap_or_default()));
        cx.report(
            &RULE,
            modified,
            format!("lastModifiedOn {modified_on} is before createdOn {created_on}"),
        )
        .help("correct the one that is wrong");
    }
}

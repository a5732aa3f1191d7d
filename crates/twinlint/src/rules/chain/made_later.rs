use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "chain/made-later",
    level: Level::Warning,
    summary: "A child was made after its parent.",
    why: "Unless it is a replacement, a date or the link is wrong.",
    reference: "CX-0127 §3.4.1",
    example: Example::Set(&[
        PART,
        PARENTS_BOM,
        PART.with(&[
            ("/catenaXId", PARENT_ID),
            ("/localIdentifiers/1/value", r#""PACK-0007""#),
            ("/manufacturingInformation/date", r#""2024-01-15""#),
        ]),
    ]),
    trigger: Trigger::Across(check),
};

/// One wrong date on a parent is one mistake, however many children it has.
fn check(cx: &mut SetContext) {
    let (set, edges) = (cx.set, cx.set.edges());
    let made_on = |part| set.description_of(part).map_or("", |it| set.symbols.text(it.made_on));
    // An alternative need not be the one that was built in.
    let is_late = |edge: &&Edge| {
        let dates = Moment::parse(made_on(edge.parent)).zip(Moment::parse(made_on(edge.child)));
        edge.stage == Stage::Built
            && !edge.is_alternative
            && dates.is_some_and(|(parent, child)| parent.is_surely_before(child))
    };
    for node in &edges.nodes {
        let mut late = edges.at(&node.down).filter(is_late);
        let Some((edge, link)) = late.next().and_then(|edge| Some((edge, edge.stated(set)?)))
        else {
            continue;
        };
        let [child, parent] = [edge.child, edge.parent].map(|part| set.label(part));
        let mut message = format!(
            "{child} was made on {}, after its parent {parent} on {}",
            made_on(edge.child),
            made_on(edge.parent)
        );
        if let more @ 1.. = late.count() {
            message += &format!(" (and {more} more of its children)");
        }
        let help = "check both dates, and the link";
        cx.report(&RULE, link.id.place, About::Link(edge), message, help);
    }
}

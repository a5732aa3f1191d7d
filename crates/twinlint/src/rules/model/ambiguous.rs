use crate::model::Stage;
use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "model/ambiguous",
    level: Level::Warning,
    summary: "The payload fits more than one family of models.",
    why: "Payloads do not name their model. A bill of material as built that lacks hasAlternatives, for one, is a \
        valid bill of material as planned.",
    reference: "CX-0127 §3",
    example: Example::Text(
        r#"{"catenaXId": "6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01", "parentItems": [], "customers": ["BPNL00000003AYRE"]}"#,
    ),
    trigger: Trigger::Called,
};

pub fn report(cx: &mut Context, candidates: &[Model]) {
    let names: Vec<_> = candidates.iter().map(Model::to_string).collect();
    let message = format!(
        "this was checked as {}, but it fits {} just as well",
        cx.model,
        join(&names, "and")
    );
    let is_built = |model: &Model| {
        matches!(model.subject(), Subject::Bom(Stage::Built) | Subject::Usage(Stage::Built))
    };
    let flag =
        candidates.iter().filter(|model| is_built(model)).flat_map(|model| model.shape().fields());
    let flag = flag
        .flat_map(|list| list.shape.fields())
        .find(|field| matches!(field.shape.kind, Kind::Boolean));
    let help = match flag.filter(|_| !is_built(&cx.model)) {
        Some(flag) => {
            format!("name the model; if it is as built, each link needs \"{}\"", flag.name)
        }
        None => "name the model, as the twin's semanticId does".to_owned(),
    };
    cx.report_start(&RULE, cx.root, message).help(help);
}

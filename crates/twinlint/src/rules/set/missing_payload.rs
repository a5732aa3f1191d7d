use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/missing-payload",
    level: Level::Error,
    summary: "A complete set lacks the payload of an Industry Core submodel.",
    why: "The twin promises it to whoever asks. Other use cases' submodels need none.",
    reference: "CX-0127 §3",
    example: Example::CompleteSet(&[TWIN, ASSET, ACCESS, USE, CONTRACT]),
    trigger: Trigger::Across(check),
};

fn check(cx: &mut SetContext) {
    if !cx.is_complete {
        return;
    }
    let set = cx.set;
    for (twin, submodel, model) in set.core_submodels() {
        cx.checked += 1;
        if !set.serves(twin.part, model) {
            let message = format!("there is no {model} for {}", set.label(twin.part));
            let help = "add the payload, or remove the submodel descriptor";
            cx.report(&RULE, submodel.semantic_id.place, About::Part(twin.part), message, help);
        }
    }
}

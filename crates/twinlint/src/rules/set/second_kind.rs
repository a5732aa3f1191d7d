use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/second-kind",
    level: Level::Error,
    summary: "A twin links the aspects of two kinds of part.",
    why: "A part is a serial part, a batch or a just-in-sequence part. One that has both a \
          call-off and a serial number is a SerialPart.",
    reference: "CX-0127 §2.1.2",
    example: Example::Set(&[TWIN.with(&[("/submodelDescriptors/1", BATCH_SUBMODEL)])]),
    trigger: Trigger::Across(check),
};

const BATCH_SUBMODEL: &str = second_submodel!("batch", "samm:io.catenax.batch:3.0.0#Batch");

fn check(cx: &mut SetContext) {
    let set = cx.set;
    cx.checked += set.described_by(Origin::Twin).count();
    for (twin, submodel, model) in set.core_submodels() {
        let Some(kind) = twin.kind.filter(|kind| kind.is_instance()) else { continue };
        if model.subject().is_instance() && model.subject() != kind {
            let message = format!("this twin links {} beside {}", model.name(), twin.family());
            let help = "keep the one that says what the part is";
            cx.report(&RULE, submodel.semantic_id.place, About::Part(twin.part), message, help);
        }
    }
}

use crate::rules::across::prelude::*;

pub static RULE: Rule = Rule {
    id: "set/stray-id",
    level: Level::Error,
    summary: "A part has an identifier of another kind of part.",
    why: "Only a vehicle has a van, and a part with a serial number is a SerialPart. The KIT's \
          partInstanceId may stay on a batch if it is the batchId, and on a just-in-sequence part \
          if it holds the jisNumber.",
    reference: "CX-0127 §2.1.4",
    example: Example::Set(&[TWIN
        .replacing(&[
            ("partInstanceId", "batchId"),
            ("serialPart", "batch"),
            ("serial_part:3.0.0#SerialPart", "batch:3.0.0#Batch"),
        ])
        .with(&[("/specificAssetIds/5", VAN)])]),
    trigger: Trigger::Across(check),
};

const VAN: &str = r#"{"name":"van","value":"V-0815","externalSubjectId":
    {"type":"ExternalReference","keys":[{"type":"GlobalReference","value":"BPNL00000003AYRE"}]}}"#;

fn check(cx: &mut SetContext) {
    let set = cx.set;
    for own in set.descriptions.iter().filter(|description| description.origin != Origin::Push) {
        let (names, what): (&[_], _) = match own.kind {
            Some(Subject::Batch) => (&["van", "jisNumber", "partInstanceId"], "a batch"),
            Some(Subject::JisPart) => (&["van", "partInstanceId"], "a just-in-sequence part"),
            Some(Subject::PartType) => {
                (&["van", "parentOrderNumber", "jisCallDate"], "a part type")
            }
            _ => continue,
        };
        for name in names {
            let Some(id) = set.local_ids(own, name).next() else { continue };
            let value = set.symbols.text(id.value);
            let is_own_number = set.number(own).is_some_and(|number| match own.kind {
                Some(Subject::JisPart) => value.contains(number),
                _ => value == number,
            });
            if *name != "partInstanceId" || !is_own_number {
                let message = format!("{what} cannot have the {name} {}", quote(value));
                let help = "remove it, or describe the part as the kind that it is";
                cx.report(&RULE, id.place, About::Part(own.part), message, help);
            }
        }
    }
}

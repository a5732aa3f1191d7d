use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/id",
    level: Level::Error,
    summary: "The id of a shell or a submodel is not a UUIDv4 as a URN.",
    why: "The KIT fixes this form, so that IDs from different companies cannot collide.",
    reference: "Traceability KIT, Register Digital Twins",
    example: Example::set("ShellDescriptor", "/id", r#""pump-42""#),
    trigger: Trigger::On(&[Role::DescriptorId], check),
};

fn check(cx: &mut Context, id: Value) {
    let text = id.as_str().unwrap_or_default();
    let complaint = match Format::UuidUrn.accepts(text) {
        true if uuid::is_version_4(text) => return,
        true => "is not a version 4 UUID",
        false if uuid::is_uuid(text) => "lacks the prefix urn:uuid:",
        false => "is not a UUID as a URN",
    };
    let finding = cx
        .report(&RULE, id, format!("the id {} {complaint}", quote(text)))
        .help("give urn:uuid: and a new random UUID");
    if let Some(mend) = Format::UuidUrn.mend(text).filter(|mend| mend.text != text) {
        finding.replace(id, &mend.text, Some("it is not registered under the old id"));
    }
}

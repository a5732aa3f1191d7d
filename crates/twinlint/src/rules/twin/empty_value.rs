use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/empty-value",
    level: Level::Warning,
    summary: "A descriptor has an empty list or a null where the registry's OpenAPI file allows none.",
    why: "The Tractus-X registry answers with these empty lists and takes a null idShort, but whoever \
          follows its OpenAPI file refuses the twin.",
    reference: "Tractus-X Digital Twin Registry",
    example: Example::set("ShellDescriptor", "/specificAssetIds/0/supplementalSemanticIds", "[]"),
    trigger: Trigger::On(&[Role::Shell, Role::Submodel, Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, object: Value) {
    let is_empty_list = |value: &Value| value.kind() == Type::Array && value.is_empty();
    for member in object.members() {
        let name = member.name();
        let (value, message) = match name {
            "supplementalSemanticIds" | "supplementalSemanticId"
                if is_empty_list(&member.value) =>
            {
                (member.value, format!("\"{name}\" is empty"))
            }
            "idShort" if member.value.kind() == Type::Null => {
                (member.value, format!("\"{name}\" is null"))
            }
            "externalSubjectId" => match member.value.get("keys").filter(is_empty_list) {
                Some(keys) => (keys, format!("\"{name}\" names nobody")),
                None => continue,
            },
            _ => continue,
        };
        let removal = Edit::removal(object.document().text(), member.span());
        cx.report(&RULE, value, message)
            .help("the registry writes it so, but its own OpenAPI file wants it left out")
            .fix(&format!("remove \"{name}\""), None, vec![removal]);
    }
}

use crate::rules::prelude::*;

pub static RULE: Rule = Rule {
    id: "twin/public-id",
    level: Level::Warning,
    summary: "A specific asset ID is readable by everyone.",
    why: "Only the manufacturer and its customers should see a part's numbers. By default the \
          Tractus-X registry honours PUBLIC_READABLE only for manufacturerPartId and \
          digitalTwinType.",
    reference: "CX-0127 §2.1.4",
    example: Example::set(
        "ShellDescriptor",
        "/specificAssetIds/3/externalSubjectId/keys/0/value",
        r#""PUBLIC_READABLE""#,
    ),
    trigger: Trigger::On(&[Role::SpecificAssetId], check),
};

fn check(cx: &mut Context, entry: Value) {
    let Some(id) = descriptor::AssetId::of(entry)
        .filter(|id| !id.is("manufacturerPartId") && !id.is("digitalTwinType"))
    else {
        return;
    };
    if let Some(subject) =
        id.subjects().find(|subject| subject.as_str() == Some(descriptor::PUBLIC))
    {
        cx.report(&RULE, subject, format!("{} is marked as readable by everyone", quote(id.name)))
            .help("name the BPNL of each customer instead");
    }
}

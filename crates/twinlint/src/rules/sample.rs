//! The documents from which the examples of rules across documents are made.

use crate::json::{Json, Layout};
use crate::model::resolve;

type Pairs = &'static [(&'static str, &'static str)];

/// A model's example, changed.
#[derive(Clone, Copy)]
pub struct Sample {
    model: &'static str,
    replacements: Pairs,
    edits: Pairs,
}

/// As JSON: the IDs in the models' own examples, and some that are free.
pub const PART_ID: &str = r#""urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01""#;
pub const CHILD_ID: &str = r#""urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02""#;
pub const PARENT_ID: &str = r#""urn:uuid:1aedd4e0-d929-4c7d-8959-c69630b2308a""#;
pub const SPARE_ID: &str = r#""urn:uuid:5933bae7-347f-465e-b80f-95ef009b5fd9""#;
pub const MAKER: &str = r#""BPNL000000000065""#;
pub const CUSTOMER: &str = r#""BPNL00000003AYRE""#;
pub const STRANGER: &str = r#""BPNL00000003B2OM""#;

/// All about one pump.
pub const PART: Sample =
    Sample::of("SerialPart").replacing(&[(r#""customerPartId":"4711-20-A","#, "")]);
pub const TWIN: Sample = Sample::of("ShellDescriptor");
pub const BOM: Sample = Sample::of("SingleLevelBomAsBuilt");
pub const USAGE: Sample = Sample::of("SingleLevelUsageAsBuilt");
/// Turns the pump's bill of material into that of something which holds the pump.
pub const IN_PARENT: Pairs = &[(PART_ID, PARENT_ID), (CHILD_ID, PART_ID), (CUSTOMER, MAKER)];
pub const PARENTS_BOM: Sample = BOM.replacing(IN_PARENT);
pub const PUSH: Sample = Sample::of("UniqueIdPush");
/// Another pump's, with the first one's submodel.
pub const OTHER_TWIN: Sample =
    TWIN.replacing(&[(PART_ID, SPARE_ID), ("d83b5f17", "e94c6a28"), ("PMP-0042", "PMP-0043")]);

/// They offer the pump's submodel to its customer.
pub const ASSET: Sample = Sample::of("Asset").replacing(&[
    ("unique-id-push", "pump-asset"),
    ("proxyMethod", "proxyPath"),
    ("UniqueIdPushConnectToParentNotification", "Submodel"),
    (
        r#""2.0""#,
        r#""3.0","https://admin-shell.io/aas/3/0/HasSemantics/semanticId":{"@id":"urn:samm:io.catenax.serial_part:3.0.0#SerialPart"}"#,
    ),
]);
pub const USE: Sample = Sample::of("Policy");
pub const ACCESS_ID: &str = r#""customers""#;
pub const ACCESS: Sample = USE.with(&[
    ("/@id", ACCESS_ID),
    ("/permission/0/action", r#""access""#),
    (
        "/permission/0/constraint/0",
        r#"{"leftOperand":"BusinessPartnerNumber","operator":"isAnyOf","rightOperand":["BPNL00000003AYRE"]}"#,
    ),
]);
pub const CONTRACT: Sample =
    Sample::of("ContractDefinition").replacing(&[("serial-parts", "pump-asset")]);

/// The JSON of a submodel descriptor that can stand beside the twin's own.
macro_rules! second_submodel {
    ($id_short:literal, $urn:literal) => {
        concat!(
            r#"{"id":"urn:uuid:75f2b6cc-0c36-49fa-8720-481d1b7a46a3","idShort":""#,
            $id_short,
            r#"","semanticId":{"type":"ExternalReference","keys":[{"type":"GlobalReference","value":"urn:"#,
            $urn,
            r#""}]},"endpoints":[{"interface":"SUBMODEL-3.0","protocolInformation":{
            "href":"https://dataplane.example/pump42/second/submodel","endpointProtocol":"HTTP",
            "endpointProtocolVersion":["1.1"],"subprotocol":"DSP","subprotocolBodyEncoding":"plain",
            "subprotocolBody":"id=second-asset;dspEndpoint=https://connector.example/dsp",
            "securityAttributes":[{"type":"NONE","key":"NONE","value":"NONE"}]}}]}"#
        )
    };
}
pub(crate) use second_submodel;

impl Sample {
    pub const fn of(model: &'static str) -> Self {
        Self { model, replacements: &[], edits: &[] }
    }

    /// Pieces of its compact text, wherever they stand after the edits.
    pub const fn replacing(self, replacements: Pairs) -> Self {
        Self { replacements, ..self }
    }

    /// Some JSON at each path. An empty text removes the value.
    pub const fn with(self, edits: Pairs) -> Self {
        Self { edits, ..self }
    }

    /// On one line.
    pub(super) fn written(&self) -> Option<String> {
        let mut document = resolve(self.model).ok()?.model.example();
        for (path, json) in self.edits {
            document.put(path, Json::parse(json));
        }
        let text = document.to_text(Layout::COMPACT);
        Some(self.replacements.iter().fold(text, |text, (old, new)| text.replace(old, new)))
    }
}

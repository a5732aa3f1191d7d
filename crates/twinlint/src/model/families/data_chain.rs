use super::link_pieces::*;
use super::prelude::*;

pub static DATA_CHAIN: Family = Family {
    name: "DataChain",
    namespace: "",
    subject: Subject::Document(|_| None),
    summary: "The least that any model which links twins must have.",
    clause: "CX-0045 §2",
    mandatory: None,
    successor: None,
    editions: &[Edition::samm(Version(1, 3, 0), Released, &TEMPLATE)],
};

static TEMPLATE: Shape = Shape::new(Kind::Either(&Either {
    options: &[&DOWN, &UP],
    choose: |payload| if payload.get("parentItems").is_some() { &UP } else { &DOWN },
}))
.role(Role::Template)
.example(
    r#"{"catenaXId":"urn:uuid:6f1c2a90-4b7e-4d35-9a10-3c5e7d2b8f01","childItems":[
    {"catenaXId":"urn:uuid:b2d4e6f8-1a3c-4e57-8b9d-0f2a4c6e8a02","businessPartner":"BPNL00000003AYRE"}]}"#,
);
static DOWN: Shape =
    Shape::object(&[CATENA_X_ID, children(&LINKS), parents(&LINKS).now_optional()]);
static UP: Shape = Shape::object(&[CATENA_X_ID, parents(&LINKS), children(&LINKS).now_optional()]);

const LINKS: Shape = Shape::set(&Shape::object(&[LINKED_ID, PARTNER_1])).non_empty();

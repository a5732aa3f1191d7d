use super::prelude::*;

pub static TRACTION_BATTERY_CODE: Family = Family {
    name: "TractionBatteryCode",
    namespace: "io.catenax.traction_battery_code",
    subject: Subject::Battery,
    summary: "The codes of a battery pack, its modules and its cells.",
    clause: "Traceability KIT",
    mandatory: None,
    successor: None,
    editions: &[
        Edition::bamm(Version(1, 0, 0), Deprecated, &BATTERY),
        Edition::samm(Version(2, 0, 0), Released, &BATTERY),
    ],
};

static BATTERY: Shape = Shape::object(&[
    PRODUCT_TYPE,
    CODE,
    Field::optional("subcomponents", &PARTS, "The modules or cells within."),
])
.role(Role::Battery);
static PARTS: Shape = Shape::list(&BATTERY)
    .example(r#"[{"productType":"cell","tractionBatteryCode":"T1LCB07A000001F3B0000107"}]"#);

const PRODUCT_TYPE: Field = Field::required(
    "productType",
    &Shape::text(Format::OneOf(&["pack", "module", "cell"]), "module"),
    "The level within the battery.",
);
const CODE: Field = Field::required(
    "tractionBatteryCode",
    &Shape::text(Format::BatteryCode, "T1LMB07A000001F3B0000042"),
    "The code that GB/T 34014 gives this component.",
);

//! The options of an import.

use std::collections::BTreeMap;

use serde::Deserialize;
use twinlint::json::Json;
use twinlint::model::Release;
use twinlint::model::value::date::DateOrder;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(
    feature = "typescript",
    derive(ts_rs::TS),
    ts(optional_fields, rename = "ImportSettings")
)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ImportOptions {
    /// The BPNL of the parts whose row names no manufacturer.
    pub manufacturer_id: Option<String>,
    /// For links to parts of unknown make: one BPNL, or a BPNL for each linked part's Catena-X ID.
    #[cfg_attr(feature = "typescript", ts(type = "string | Record<string, string>", optional))]
    pub business_partner: Option<Json>,
    /// The kind of sheet, where a header fits several.
    pub model: Option<String>,
    /// The field for each header of your own. An empty one leaves the column out.
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, string>", optional))]
    pub columns: Option<BTreeMap<String, String>>,
    /// Of text files without a byte-order mark. Without it, the bytes show.
    pub encoding: Option<String>,
    /// For dates such as `04/02/2022`, in a column where no date shows the order.
    pub date_order: Option<DateOrder>,
    /// An IANA name such as `Europe/Berlin`, for times that have no zone and need one.
    pub time_zone: Option<String>,
    /// The same, as one offset for the whole year.
    pub utc_offset: Option<String>,
    /// Whose mandatory versions the payloads have.
    pub release: Option<Release>,
    /// The name of the scheme for classes that name none.
    pub classification_standard: Option<String>,
    /// With `false`, what would be assumed is an error.
    pub assume: Option<bool>,
    /// Warnings fail the import too.
    pub strict: Option<bool>,
    /// How many rows of each sheet to give back in `sheets`.
    pub preview: Option<u32>,
}

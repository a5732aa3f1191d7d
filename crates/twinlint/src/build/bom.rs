//! Builds a SingleLevelBomAsBuilt from the IDs that are printed on the parts, as the KIT describes.

use serde::Serialize;

use super::Fresh;
use super::support::checked_as;
use crate::chain::{Chain, GraphPart, LookupOptions};
use crate::error::{Error, ErrorCode, bad_input};
use crate::identity::wanted_ids;
use crate::json::{Document, Input, Json, Layout, Source, Type, Value};
use crate::model::families::{BATCH, BOM_AS_BUILT};

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BuiltBom {
    /// Each part was found exactly once.
    pub ok: bool,
    /// Nothing, unless it is `ok`. In release 26.09 it is an `IndustryCoreSingleLevelBomAsBuiltV4_0_0`.
    #[cfg_attr(
        feature = "typescript",
        ts(type = "import(\"./payloads.js\").SingleLevelBomAsBuilt | null")
    )]
    pub output: Option<Json>,
    pub problems: Vec<BomProblem>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BomProblem {
    /// In the request.
    pub path: String,
    pub message: String,
}

/// What a child of the request says about the link, and not about the part.
const LINK_PROPERTIES: [&str; 3] = ["quantity", "hasAlternatives", "createdOn"];

impl Chain {
    /// The request has a `parent`, `children`, and perhaps a `createdOn` for all links.
    pub fn build_bom<'a>(
        &self,
        request: impl Into<Input<'a>>,
        options: &LookupOptions,
        fresh: &Fresh,
    ) -> Result<BuiltBom, Error> {
        let source = Source::new(request.into())?;
        let document = source.parse()?;
        let request = document.root();
        let is_known = |name| matches!(name, "parent" | "children" | "createdOn");
        let parent = request.get("parent").filter(|_| {
            request.list("children").next().is_some()
                && request.members().all(|member| is_known(member.name()))
        });
        let parent = parent.ok_or_else(|| {
            bad_input(
                "a request has a \"parent\", a list of \"children\", and perhaps \"createdOn\"",
            )
        })?;
        let created_on = request.get("createdOn").map_or(fresh.now.as_str().into(), Json::from);

        let mut problems = Vec::new();
        let mut settle = |path: String, found: Result<Json, Error>| match found {
            Err(error) if error.code != ErrorCode::InvalidOption => {
                problems.push(BomProblem { path, message: error.message });
                Ok(Json::Null)
            }
            other => other,
        };
        // The parent is the caller's own part, which it sees whole.
        let parent_id = match parent.kind() {
            Type::String => Ok(parent.into()),
            _ => {
                self.only_part(parent, &LookupOptions::default()).map(|part| Json::String(part.id))
            }
        };
        let parent_id = settle("/parent".to_owned(), parent_id)?;
        let links = request.list("children").enumerate().map(|(at, child)| {
            settle(format!("/children/{at}"), self.link(child, &created_on, options))
        });
        let bom = Json::object([
            (self.id_name(), parent_id),
            ("childItems", links.collect::<Result<_, _>>()?),
        ]);
        let output = problems
            .is_empty()
            .then(|| checked_as(bom, &BOM_AS_BUILT, self.release()))
            .transpose()?;
        Ok(BuiltBom { ok: output.is_some(), output, problems })
    }

    /// What the release's model calls a Catena-X ID.
    fn id_name(&self) -> &'static str {
        BOM_AS_BUILT.model_in(self.release()).shape().fields()[0].name
    }

    fn only_part(&self, printed: Value, options: &LookupOptions) -> Result<GraphPart, Error> {
        let mut ids = Json::from(printed);
        for name in LINK_PROPERTIES {
            ids.put(&["/", name].concat(), None);
        }
        let text = ids.to_text(Layout::COMPACT);
        let mut matches = self.find(&wanted_ids(Document::parse(&text)?.root())?, options)?;
        let message = match (matches.pop(), matches.first()) {
            (Some(only), None) => return Ok(only.part),
            (None, _) => format!("no part has the IDs {text}"),
            (Some(last), Some(first)) => format!(
                "{} parts have the IDs {text}, such as {} and {}",
                matches.len() + 1,
                first.part.id,
                last.part.id
            ),
        };
        Err(bad_input(crate::words::printable(&message)))
    }

    fn link(
        &self,
        child: Value,
        created_on: &Json,
        options: &LookupOptions,
    ) -> Result<Json, Error> {
        let part = self.only_part(child, options)?;
        let given = |name| child.get(name).map(Json::from);
        let is_single = part.kind.is_some_and(|kind| {
            kind != BATCH.name && kind != crate::model::families::PART_TYPE_INFORMATION.name
        });
        let one_piece = is_single.then(|| {
            Json::object([("value", Json::Number("1".to_owned())), ("unit", "unit:piece".into())])
        });
        let quantity = given("quantity")
            .or(one_piece)
            .ok_or_else(|| bad_input("this is no single part, so it needs a \"quantity\""))?;
        let partner = part
            .manufacturer_id
            .ok_or_else(|| bad_input("no document names the manufacturer of this part"))?;
        Ok(Json::object([
            (self.id_name(), Json::String(part.id)),
            ("quantity", quantity),
            ("hasAlternatives", given("hasAlternatives").unwrap_or(false.into())),
            ("createdOn", given("createdOn").unwrap_or_else(|| created_on.clone())),
            ("businessPartner", Json::String(partner)),
        ]))
    }
}

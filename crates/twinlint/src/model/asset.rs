//! Reads the facts of a connector's asset, or of a dataset in a catalogue.

use serde::Deserialize;

use super::linked_data::{self, Context, all, local, member, string_of, type_name};
use super::namespaces::EDC;
use crate::json::{Member, Type, Value};
use crate::words::closest;

/// What an asset of the Industry Core offers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum AssetKind {
    #[default]
    Submodel,
    Registry,
    Push,
}

pub const PUSH_TO_PARENT: &str = "UniqueIdPushConnectToParentNotification";

/// The names in Catena-X's taxonomy. The first of each kind is the usual one.
pub const TYPES: [(&str, AssetKind); 6] = [
    (PUSH_TO_PARENT, AssetKind::Push),
    ("UniqueIdPushConnectToChildNotification", AssetKind::Push),
    ("DigitalTwinEventAPI", AssetKind::Push),
    ("Submodel", AssetKind::Submodel),
    ("SubmodelBundle", AssetKind::Submodel),
    ("DigitalTwinRegistry", AssetKind::Registry),
];

impl AssetKind {
    pub fn type_name(self) -> &'static str {
        TYPES.iter().find(|(_, kind)| *kind == self).map_or("", |(name, _)| name)
    }

    /// The switches of an `HttpData` address without which a request does not arrive whole, and
    /// what each passes on.
    pub fn proxies(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Submodel => &[("proxyPath", "the path /submodel/$value")],
            Self::Registry => {
                &[("proxyPath", "a request's path"), ("proxyQueryParams", "a lookup's query")]
            }
            Self::Push => &[("proxyMethod", "the method POST"), ("proxyBody", "the message")],
        }
    }
}

pub const HTTP_DATA: &str = "HttpData";

/// The key under which a contract definition finds an asset's ID.
pub const ID_KEY: &str = "https://w3id.org/edc/v0.0.1/ns/id";

pub fn is_asset(document: Value) -> bool {
    let is_linked =
        ["@context", "@id", "dataAddress"].iter().any(|name| member(document, name).is_some());
    let has_properties = properties(document).index() != document.index();
    matches!(type_name(document), "Asset" | "Dataset")
        || (is_linked && has_properties)
        || has_kit_form(properties(document))
}

fn inside<'a>(outer: Value<'a>, name: &str) -> Option<Value<'a>> {
    all(outer, name).into_iter().find(|inner| inner.kind() == Type::Object)
}

/// In a catalogue they stand in the dataset itself.
pub fn properties(asset: Value<'_>) -> Value<'_> {
    let asset = inside(asset, "asset").unwrap_or(asset);
    inside(asset, "properties").unwrap_or(asset)
}

/// Whether there are properties in the current form to check. Others have their own message.
fn has_current_form(asset: Value) -> bool {
    asset.get("properties").is_none_or(|given| given.kind() == Type::Object)
        && !has_kit_form(properties(asset))
}

/// The KIT's older form, unless the current properties stand beside it.
pub fn has_kit_form(properties: Value) -> bool {
    let is_old = |member: Member| member.name().starts_with("asset:prop:");
    properties.members().any(is_old)
        && !properties.members().any(|member| !is_old(member) && local(member.name()) == "type")
}

pub fn id(asset: Value<'_>) -> Option<&str> {
    let own = inside(asset, "asset").unwrap_or(asset);
    own.text("@id").or_else(|| Some(string_of(properties(asset), "id")?.1))
}

/// The URN of the aspect model that it offers.
pub fn aspect(asset: Value<'_>) -> Option<(Value<'_>, &str)> {
    string_of(properties(asset), "semanticId")
}

/// Those of a `dataAddress`. Older connectors have them under `properties`.
pub fn settings(address: Value<'_>) -> Value<'_> {
    inside(address, "properties").filter(|_| member(address, "type").is_none()).unwrap_or(address)
}

/// Nothing for an asset of another use case.
pub fn kind(asset: Value) -> Option<AssetKind> {
    Asset::within(&[], asset).kind()
}

/// An asset with the context that its names are read in.
pub struct Asset<'a> {
    pub value: Value<'a>,
    pub properties: Value<'a>,
    pub context: Context<'a>,
}

/// What an asset says it is.
#[derive(Clone, Copy)]
pub struct AssetType<'a> {
    pub member: Member<'a>,
    /// The text, without the `@id` around it.
    pub value: Value<'a>,
    /// Its local name.
    pub name: &'a str,
}

impl<'a> Asset<'a> {
    pub fn within(outer: &[Value<'a>], value: Value<'a>) -> Self {
        let properties = properties(value);
        Self { value, properties, context: Context::within(outer, &[value, properties]) }
    }

    /// Connectors have a `type` and a `version` of their own, which say nothing to Catena-X.
    fn is_from(&self, key: Member, prefix: &str, host: &str) -> bool {
        key.name().starts_with(prefix)
            || self.context.expand(key.name()).is_some_and(|iri| iri.contains(host))
    }

    pub fn declared_type(&self) -> Option<AssetType<'a>> {
        let is_dublin_core = |member| self.is_from(member, "dc", "purl.org");
        let member = linked_data::members(self.properties, "type")
            .filter(|member| !member.name().starts_with("asset:prop:"))
            .min_by_key(|member| !is_dublin_core(*member))?;
        let (value, text) = linked_data::string(member.value)?;
        let name = local(text);
        let is_meant = is_dublin_core(member)
            || member.value.kind() != Type::String
            || TYPES.iter().any(|(known, _)| *known == name);
        is_meant.then_some(AssetType { member, value, name })
    }

    pub fn kind(&self) -> Option<AssetKind> {
        let name = self.declared_type()?.name;
        TYPES.iter().find(|(known, _)| *known == name).map(|(_, kind)| *kind)
    }

    /// The type of ours that its own is, or is a slip for.
    pub fn meant_type(&self) -> Option<&'static str> {
        let name = self.declared_type()?.name;
        let is_push = name.to_ascii_lowercase().contains("uniqueidpush");
        closest(name, TYPES.map(|(known, _)| known)).or(is_push.then_some(PUSH_TO_PARENT))
    }

    /// Whether it has a type, and that is not the Industry Core's.
    pub fn is_foreign(&self) -> bool {
        self.declared_type().is_some() && self.meant_type().is_none()
    }

    /// Whether the rules for the Industry Core's current properties hold for it.
    pub fn is_ours(&self) -> bool {
        has_current_form(self.value) && !self.is_foreign()
    }

    /// Datasets show none.
    pub fn address(&self) -> Option<Value<'a>> {
        all(self.value, "dataAddress").into_iter().next()
    }

    pub fn version(&self) -> Option<Member<'a>> {
        linked_data::members(self.properties, "version")
            .min_by_key(|member| !self.is_from(*member, "cx", "catenax"))
    }
}

/// An asset as a contract definition's selector sees it: full IRIs, each with a text.
#[derive(Clone, Debug, Default)]
pub struct Properties(Vec<(String, String)>);

impl Properties {
    pub fn of(value: Value) -> Self {
        let Asset { properties, context, .. } = Asset::within(&[], value);
        let mut pairs = Vec::from_iter(id(value).map(|id| (ID_KEY.to_owned(), id.to_owned())));
        let private = inside(value, "privateProperties").into_iter().flat_map(Value::members);
        for member in properties.members().chain(private) {
            let name = member.name();
            // The management API puts a name without a prefix into its own namespace.
            let key = context.expand(name).unwrap_or_else(|| match name.contains(':') {
                true => name.to_owned(),
                false => [EDC, name].concat(),
            });
            for item in linked_data::each(member.value) {
                let literal = linked_data::literal(item);
                let text = literal.as_str().unwrap_or(literal.raw());
                let iri = item.text("@id").filter(|id| id.contains(':'));
                let iri = iri.and_then(|id| context.expand(id));
                pairs.push((key.clone(), iri.unwrap_or_else(|| text.to_owned())));
            }
        }
        Self(pairs)
    }

    pub fn values(&self, key: &str) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |(own, _)| own == key).map(|(_, value)| value.as_str())
    }
}

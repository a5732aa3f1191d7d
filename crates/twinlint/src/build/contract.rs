//! Builds a contract definition for the connector's management API v3.

use serde::Deserialize;

use super::connector::{bad_option, distinct, identifier};
use super::support::checked;
use crate::error::Error;
use crate::json::Json;
use crate::model::asset::ID_KEY;
use crate::model::families::CONTRACT_DEFINITION;
use crate::model::namespaces::EDC;

#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ContractOptions {
    pub id: String,
    /// The ID of the policy that says who sees the offer.
    pub access_policy: String,
    /// The ID of the policy that says what the data may be used for.
    pub usage_policy: String,
    /// The IDs of the assets to offer, at least one.
    #[cfg_attr(feature = "typescript", ts(type = "readonly string[]"))]
    pub assets: Vec<String>,
}

pub fn contract_definition(options: &ContractOptions) -> Result<Json, Error> {
    let assets = distinct(&options.assets).into_iter().map(|id| identifier("assets", id));
    let (operator, right) = match assets.collect::<Result<Vec<_>, _>>()?.as_slice() {
        [] => {
            return Err(bad_option(
                "assets is empty, and a connector would then offer every asset",
            ));
        }
        [only] => ("=", Json::from(*only)),
        several => ("in", several.iter().copied().map(Json::from).collect()),
    };
    if options.access_policy == options.usage_policy {
        return Err(bad_option("accessPolicy and usagePolicy must be two policies"));
    }
    let criterion = Json::object([
        ("@type", "Criterion".into()),
        ("operandLeft", ID_KEY.into()),
        ("operator", operator.into()),
        ("operandRight", right),
    ]);
    let document = Json::object([
        ("@context", Json::object([("@vocab", EDC.into())])),
        ("@type", "ContractDefinition".into()),
        ("@id", identifier("id", &options.id)?.into()),
        ("accessPolicyId", identifier("accessPolicy", &options.access_policy)?.into()),
        ("contractPolicyId", identifier("usagePolicy", &options.usage_policy)?.into()),
        ("assetsSelector", Json::Array(vec![criterion])),
    ]);
    checked(document, &CONTRACT_DEFINITION)
}

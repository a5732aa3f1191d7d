//! What the connector needs: assets, policies, and a contract definition for each asset.

use super::folder::{ASSETS, CONTRACTS, POLICIES};
use super::gaps::Gap;
use super::options::{AssetScope, Partners};
use super::run::Run;
use super::twin::Twin;
use crate::build::{
    AssetOptions, ContractOptions, PolicyOptions, asset, contract_definition, policy,
};
use crate::error::Error;
use crate::json::{Json, Layout};
use crate::model::asset::AssetKind;
use crate::model::policy::{INDUSTRY_CORE, PolicyKind, REGISTRY};
use crate::model::{descriptor, endpoint};

const UNBUILT: Gap =
    Gap::in_input("asset or policy cannot be built", "assets or policies cannot be built");

#[derive(Clone, Copy)]
pub struct Submodel<'a> {
    pub twin: &'a Twin<'a>,
    pub id: &'a str,
    pub urn: &'a str,
    /// The last segment of its address at the backend.
    pub name: &'a str,
    /// It is the Industry Core's, whose purpose does not cover other use cases.
    pub is_offered: bool,
}

impl Run<'_> {
    /// Gives a submodel's address and asset, and writes the asset if it is new.
    pub fn offer(&mut self, submodel: &Submodel) -> (String, String) {
        let (plan, Submodel { twin, urn, name, .. }) = (self.plan, *submodel);
        let readers = self.readers(&twin.customers);
        let (href, id, base_url) = match plan.assets {
            AssetScope::Aspect => {
                let aspect = descriptor::id_short(urn).unwrap_or_else(|| "submodel".to_owned());
                let id = self.ids.named(&aspect, format!("asset {urn} for {}", readers.join(" ")));
                (endpoint::href(&plan.href, twin.global_id, name), id, plan.backend.clone())
            }
            // The asset leads to this submodel alone, whatever path a partner asks for.
            AssetScope::Submodel => {
                let address = endpoint::href(&plan.backend, twin.global_id, name);
                let base_url = address.strip_suffix("/submodel").unwrap_or(&address).to_owned();
                let id = endpoint::default_asset(&twin.id, submodel.id);
                (format!("{}/submodel", plan.href), id, base_url)
            }
        };
        if self.written.insert(id.clone()) {
            let semantic_id = Some(urn.to_owned());
            let options =
                AssetOptions { id: id.clone(), base_url, semantic_id, ..Default::default() };
            self.write(ASSETS, asset(&options), Some(twin));
            if submodel.is_offered {
                self.contract(&id, readers, INDUSTRY_CORE);
            }
        }
        (href, id)
    }

    /// The registry itself shows each partner only its own twins.
    pub fn offer_registry(&mut self, address: &str, customers: &Partners) {
        let id = self.ids.named("registry", "asset registry".to_owned());
        let (kind, base_url) = (Some(AssetKind::Registry), address.to_owned());
        self.write(
            ASSETS,
            asset(&AssetOptions { id: id.clone(), kind, base_url, ..Default::default() }),
            None,
        );
        self.contract(&id, self.readers(customers), REGISTRY);
    }

    fn readers(&self, customers: &Partners) -> Vec<String> {
        match customers.is_empty() {
            true => vec![self.manufacturer.to_string()],
            false => customers.iter().cloned().collect(),
        }
    }

    fn contract(&mut self, asset: &str, readers: Vec<String>, purpose: &str) {
        let access = format!("access for {}", readers.join(" "));
        let access_policy = self.policy(
            "access",
            access,
            PolicyOptions {
                kind: PolicyKind::Access,
                partners: Some(readers),
                ..Default::default()
            },
        );
        let usage_policy = self.policy(
            "usage",
            format!("usage for {purpose}"),
            PolicyOptions {
                kind: PolicyKind::Usage,
                purposes: Some(vec![purpose.to_owned()]),
                ..Default::default()
            },
        );
        let (id, assets) = (format!("contract-{asset}"), vec![asset.to_owned()]);
        let options = ContractOptions { id, access_policy, usage_policy, assets };
        self.write(CONTRACTS, contract_definition(&options), None);
    }

    fn policy(&mut self, name: &str, purpose: String, options: PolicyOptions) -> String {
        let id = self.ids.named(name, purpose);
        if self.written.insert(id.clone()) {
            let options = PolicyOptions { id: id.clone(), profile: self.plan.profile, ..options };
            self.write(POLICIES, policy(&options), None);
        }
        id
    }

    fn write(&mut self, path: &str, built: Result<Json, Error>, twin: Option<&Twin>) {
        let source = twin.map(|twin| twin.source);
        match built {
            Ok(json) => self.folder.add_line(path, &json.to_text(Layout::COMPACT), source),
            Err(fault) => {
                self.journal.gaps.add(UNBUILT, source.map_or(path, |s| s), &fault.message)
            }
        }
    }
}

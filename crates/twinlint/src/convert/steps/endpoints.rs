//! Endpoints that are old or incomplete, renewed from the options. None is made up.

use crate::convert::node::Node;
use crate::convert::options::Plan;
use crate::json::Json;
use crate::model::endpoint::{self, INTERFACES, is_url};

/// The IDs of the twin around a submodel. One by itself has neither.
#[derive(Default)]
pub struct Owner {
    pub shell_id: Option<String>,
    pub global_id: Option<String>,
}

pub fn renew(submodel: &mut Node, owner: &Owner, plan: &Plan) {
    let text = |name| submodel.text_of(name).map(str::to_owned);
    let (id, id_short) = (text("id"), text("idShort"));
    let href = plan.href.as_deref().and_then(|base| {
        let part = owner.global_id.as_ref().or(id.as_ref());
        let name = id_short.as_ref().or(id.as_ref());
        match (part, name) {
            (Some(part), Some(name)) => Some(endpoint::href(base, part, name)),
            _ => endpoint::is_whole(base).then(|| endpoint::href(base, "", "")),
        }
    });
    let default_asset = owner
        .shell_id
        .as_ref()
        .zip(id.as_ref())
        .map(|(shell, id)| endpoint::default_asset(shell, id));
    let has_none = submodel.peek("endpoints").is_none();
    if has_none && href.is_some() {
        submodel.insert(None, "endpoints", Node::list(Vec::new()));
    }
    let Some(endpoints) = submodel.list_of("endpoints") else { return };
    if endpoints.is_empty() && href.is_some() {
        endpoints.push(Node::object(Vec::new()));
    }
    for entry in endpoints {
        // The old address may hold the asset's ID, so the body comes first.
        let body = plan.dsp_endpoint.as_deref().and_then(|address| {
            new_body(entry.peek(INFORMATION), address, default_asset.as_deref(), plan)
        });
        if let Some(href) = href.as_deref().filter(|_| !is_callable(entry)) {
            let fixed = ["endpointProtocol", "endpointProtocolVersion"];
            set_fixed(entry, "/interface");
            set(entry, "/protocolInformation/href", Node::derived(href, "from the href option"));
            fixed.iter().for_each(|name| set_fixed(entry, &format!("/{INFORMATION}/{name}")));
        }
        if let Some(body) = body {
            set_fixed(entry, "/protocolInformation/subprotocol");
            set(entry, "/protocolInformation/subprotocolBody", body);
            set_fixed(entry, "/protocolInformation/subprotocolBodyEncoding");
        }
        if is_callable(entry) {
            complete_fixed(entry, href.is_some());
        }
    }
}

const INFORMATION: &str = "protocolInformation";

/// Under an old interface the address is a connector's, whatever it looks like.
fn is_callable(entry: &Node) -> bool {
    let interface = entry.text_of("interface").filter(|name| INTERFACES.contains(name));
    let href = entry.peek(INFORMATION).and_then(|information| information.text_of("href"));
    interface.zip(href).is_some_and(|(interface, href)| {
        is_url(href) && (!endpoint::wants_suffix(interface) || href.ends_with("/submodel"))
    })
}

fn new_body<'a>(
    information: Option<&Node>,
    dsp_endpoint: &str,
    default_asset: Option<&str>,
    plan: &Plan,
) -> Option<Node<'a>> {
    let text = |name| information?.text_of(name);
    let parameter = |name| endpoint::parameter(text("subprotocolBody")?, name);
    if parameter("id").is_some() && parameter("dspEndpoint").is_some_and(is_url) {
        return None;
    }
    let body = |asset: &str| Json::String(endpoint::body(asset, dsp_endpoint));
    let in_address = text("href").and_then(endpoint::asset_in_address);
    let known = [
        (plan.asset_id.as_deref(), "from the assetId and dspEndpoint options"),
        (parameter("id"), "the asset that it named, and the dspEndpoint option"),
        (in_address.as_deref(), "the asset in the old address, and the dspEndpoint option"),
    ];
    match known.into_iter().find_map(|(asset, reason)| Some((asset?, reason))) {
        Some((asset, reason)) => Some(Node::derived(body(asset), reason)),
        None => plan.assuming(
            "the asset is named after the twin and the submodel, as in the KIT",
            body(default_asset?),
        ),
    }
}

/// Another protocol than HTTP gives way only if the caller asks for new endpoints.
fn complete_fixed(entry: &mut Node, may_replace: bool) {
    for name in ["endpointProtocol", "endpointProtocolVersion", "subprotocolBodyEncoding"] {
        let path = format!("/{INFORMATION}/{name}");
        let is_https = |present: &mut Node| {
            present.text().is_some_and(|text| text.eq_ignore_ascii_case("https"))
        };
        if may_replace || entry.at(&path).is_none_or(is_https) {
            set_fixed(entry, &path);
        }
    }
}

fn set_fixed(entry: &mut Node, path: &str) {
    if let Some(value) = endpoint::endpoint("", "").at(path) {
        set(entry, path, Node::derived(value.clone(), "CX-0002 fixes this for a data plane"));
    }
}

fn set<'a>(entry: &mut Node<'a>, path: &str, new: Node<'a>) {
    if path.starts_with("/protocolInformation") && entry.peek(INFORMATION).is_none() {
        entry.insert(None, INFORMATION, Node::object(Vec::new()));
    }
    match entry.at(path) {
        Some(present) if present.to_json() == new.to_json() => {}
        _ => drop(entry.put(path, new)),
    }
}

//! Nothing panics in an audit or in provisioning, and a second run over a folder changes no byte.
#![no_main]

use std::collections::BTreeMap;

use twinlint::provision::{LOCK_PATH, ProvisionOptions, Provisioner};
use twinlint::{AuditOptions, Auditor, Fresh};

type Folder = BTreeMap<String, String>;

fn provision(input: &[u8], earlier: &Folder) -> Option<Folder> {
    let address = || Some("https://provider.example".to_owned());
    let options = ProvisionOptions {
        href: address(),
        dsp_endpoint: address(),
        backend: address(),
        business_partner: Some("BPNL00000003CSGV".into()),
        allow_warnings: Some(true),
        ..Default::default()
    };
    let mut provisioner = Provisioner::new(options, |_, _| None).unwrap();
    provisioner.add(input, &Default::default());
    let paths: Vec<_> = earlier.keys().cloned().collect();
    let lock = earlier.get(LOCK_PATH).map(String::as_str);
    for path in provisioner.open_earlier(&paths, lock).unwrap() {
        provisioner.add_earlier(&path, earlier[&path].as_bytes()).unwrap();
    }
    let fresh = Fresh { seed: earlier.len().to_string(), now: "2025-03-11T08:15:00Z".to_owned() };
    let (result, pieces) = provisioner.run(&fresh, &mut |_| {}).unwrap();
    let mut folder = Folder::new();
    for piece in pieces {
        folder.entry(piece.path).or_default().push_str(&piece.text);
    }
    result.ok.then_some(folder)
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut auditor =
        Auditor::new(AuditOptions { complete: Some(true), ..Default::default() }).unwrap();
    auditor.add(bytes, &Default::default());
    auditor.audit();
    if let Some(folder) = provision(bytes, &Folder::new()) {
        assert_eq!(provision(bytes, &folder).as_ref(), Some(&folder));
    }
});

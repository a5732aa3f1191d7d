//! Nothing panics, an `ok` output is valid JSON under its model, and converting it again changes nothing.
#![no_main]

use std::sync::LazyLock;

use twinlint::json::Document;
use twinlint::{Chain, ConvertOptions, Converter, ValidateOptions, Validator};

static CONVERTERS: LazyLock<[Converter; 2]> = LazyLock::new(|| {
    let options = |to: Option<&str>| ConvertOptions {
        to: to.map(str::to_owned),
        business_partner: Some("BPNL00000003AYRE".into()),
        ..Default::default()
    };
    [None, Some("latest")].map(|to| Converter::new(options(to)).unwrap())
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let converter = &CONVERTERS[bytes.len() % 2];
    let conversion = converter.convert(bytes);
    assert_eq!(conversion.ok, conversion.missing.is_empty(), "{conversion:#?}");
    if conversion.ok {
        assert!(
            Document::parse(&conversion.text).is_ok_and(|document| document.is_json()),
            "{}",
            conversion.text
        );
        let named = ValidateOptions { model: conversion.to.clone(), ..Default::default() };
        assert!(Validator::new(&named).unwrap().is_valid(&conversion.text), "{conversion:#?}");
        let again =
            Converter::new(ConvertOptions { from: conversion.to.clone(), ..Default::default() })
                .unwrap()
                .convert(&conversion.text);
        assert!(again.text == conversion.text && again.changes.is_empty(), "{again:#?}");
    }
    let all = converter.convert_all(bytes, None);
    assert!(
        !all.ok
            || converter.convert_all(&all.text, None).conversions.len() == all.conversions.len(),
        "{all:#?}"
    );

    // These read the same documents, and get the same variety for free.
    let mut chain = Chain::new(Default::default()).unwrap();
    chain.add(bytes, &Default::default());
    chain.add(&conversion.text, &Default::default());
    let _ = (chain.check(), chain.graph(&Default::default()).map(|graph| graph.to_dot()));
    let _ =
        (twinlint::specific_asset_ids(bytes, &Default::default()), twinlint::lookup_query(bytes));
});

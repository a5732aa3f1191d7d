//! Dates, zones and early names in a conversion.

use serde_json::{Value, json};
use twinlint::model::value::Moment;
use twinlint::{ChangeKind, Conversion, Converter};

use crate::convert::{convert, missing, paths_of};
use crate::support::*;

const DATE: &str = "/manufacturingInformation/date";

/// The rules of 2022 for a zone on each side of the equator.
fn zones(name: &str, instant: i64) -> Option<i32> {
    let between = |from, to| {
        let seconds = |text| Moment::parse(text).unwrap().unix_seconds();
        (seconds(from)..seconds(to)).contains(&instant)
    };
    match name {
        "Europe/Berlin" if between("2022-03-27T01:00:00Z", "2022-10-30T01:00:00Z") => Some(7200),
        "Europe/Berlin" => Some(3600),
        "America/Santiago" if between("2022-04-03T03:00:00Z", "2022-09-11T04:00:00Z") => {
            Some(-14_400)
        }
        "America/Santiago" => Some(-10_800),
        _ => None,
    }
}

fn converted(date: Value, settings: Value) -> (Conversion, String) {
    let converter = Converter::with_zones(options(settings), zones).unwrap();
    let conversion = converter.convert(&example_with("SerialPart", DATE, date).to_string());
    let output: Value = serde_json::from_str(&conversion.text).unwrap();
    (conversion, output.pointer(DATE).unwrap().as_str().unwrap().to_owned())
}

#[test]
fn instants_count_from_1970() {
    assert_eq!(Moment::parse("2022-02-04T15:40:00+01:00").unwrap().unix_seconds(), 1_643_985_600);
}

#[test]
fn a_date_with_one_reading_needs_no_assumption() {
    for (written, meant) in [
        (json!("14/02/2022"), "2022-02-14"),
        (json!("2/14/2022 2:30 PM"), "2022-02-14T14:30:00+01:00"),
        (json!("4. März 2022"), "2022-03-04"),
        (json!("14.02.2022"), "2022-02-14"),
        (json!(20_220_204), "2022-02-04"),
    ] {
        let (conversion, date) =
            converted(written, json!({ "assume": false, "utcOffset": "+01:00" }));
        assert_eq!((conversion.ok, date.as_str()), (true, meant));
    }
}

#[test]
fn two_readings_are_settled_by_the_order() {
    let (conversion, date) = converted(json!("04/02/2022"), json!({}));
    assert_eq!((missing(&conversion), date.as_str()), (vec![(DATE, "dateOrder")], "04/02/2022"));
    for (written, order, meant) in [
        ("04/02/2022", "dmy", "2022-02-04"),
        ("04/02/2022", "mdy", "2022-04-02"),
        ("04.02.2022", "mdy", "2022-04-02"),
    ] {
        let (conversion, date) =
            converted(json!(written), json!({ "dateOrder": order, "assume": false }));
        assert_eq!((conversion.ok, date.as_str()), (true, meant));
    }
}

#[test]
fn dots_and_short_years_are_assumptions() {
    for (written, option) in [("04.02.2022", "dateOrder"), ("4-Feb-22", "values")] {
        let (conversion, date) = converted(json!(written), json!({}));
        assert_eq!(paths_of(&conversion, ChangeKind::Assumed), [DATE]);
        assert_eq!(date, "2022-02-04");
        let (careful, _) = converted(json!(written), json!({ "assume": false }));
        assert_eq!(missing(&careful), [(DATE, option)]);
    }
}

#[test]
fn a_time_zone_knows_the_season_and_its_doubtful_hours() {
    for (zone, local, offset, doubt) in [
        ("Europe/Berlin", "2022-02-04T14:48:54.7", "+01:00", None),
        ("Europe/Berlin", "2022-07-04T14:48:54", "+02:00", None),
        ("Europe/Berlin", "2022-03-27T01:59:59", "+01:00", None),
        ("Europe/Berlin", "2022-03-27T02:00:00", "+01:00", Some("does not exist")),
        ("Europe/Berlin", "2022-03-27T03:00:00", "+02:00", None),
        ("Europe/Berlin", "2022-10-30T01:59:59", "+02:00", None),
        ("Europe/Berlin", "2022-10-30T02:30:00", "+02:00", Some("comes twice")),
        ("Europe/Berlin", "2022-10-30T03:00:00", "+01:00", None),
        ("America/Santiago", "2022-04-02T23:30:00", "-03:00", Some("comes twice")),
        ("America/Santiago", "2022-09-11T00:30:00", "-04:00", Some("does not exist")),
    ] {
        let (conversion, date) = converted(json!(local), json!({ "timeZone": zone }));
        assert_eq!(date, [local, offset].concat());
        let change = &conversion.changes[0];
        assert_eq!(change.kind == ChangeKind::Assumed, doubt.is_some(), "{local}");
        let (careful, _) = converted(json!(local), json!({ "timeZone": zone, "assume": false }));
        assert_eq!(careful.ok, doubt.is_none());
        if let Some(doubt) = doubt {
            assert!(change.reason.contains(doubt) && careful.missing[0].message.contains(doubt));
        }
    }
}

#[test]
fn a_zone_must_be_known_and_alone() {
    for settings in [
        json!({ "timeZone": "Europe/Atlantis" }),
        json!({ "timeZone": "Europe/Berlin", "utcOffset": "Z" }),
    ] {
        let error = Converter::with_zones(options(settings), zones).err().unwrap();
        assert!(error.message.contains("timeZone"));
    }
}

#[test]
fn names_from_before_publication_are_renamed() {
    for (model, published, early) in [
        ("AssemblyPartRelationship@1.1.1", "createdOn", "assembledOn"),
        ("SingleLevelBomAsBuilt@1.0.0", "createdOn", "assembledOn"),
        ("SingleLevelUsageAsBuilt@1.0.1", "createdOn", "assembledOn"),
        ("SingleLevelBomAsBuilt@3.0.0", "unit", "quantity_unit"),
        ("SerialPart@3.0.0", "country", "manufacturingCountry"),
    ] {
        let settings = json!({ "businessPartner": "BPNL00000003AYRE", "assume": true });
        let text =
            example_text(model).replace(&format!("\"{published}\""), &format!("\"{early}\""));
        assert!(text.contains(early));
        let (conversion, output) = convert(&serde_json::from_str(&text).unwrap(), settings.clone());
        assert!(conversion.ok, "{conversion:#?}");
        assert_eq!(output, convert(&example(model), settings).1);
    }
}

#[test]
fn values_that_nothing_lacks_are_named() {
    let converter = Converter::new(options(json!({ "values": { DATE: "2022-02-04", "/dat": 1 } })));
    let (converter, good) = (converter.unwrap(), example("SerialPart"));
    let bad = with(good.clone(), DATE, json!("soon"));
    assert_eq!(converter.convert(&bad.to_string()).unused_values.unwrap(), ["/dat"]);
    assert_eq!(converter.convert(&good.to_string()).unused_values.unwrap().len(), 2);
    let all = converter.convert_all(&json!([good, bad]).to_string(), None);
    assert_eq!(all.unused_values.unwrap(), ["/dat"]);
}

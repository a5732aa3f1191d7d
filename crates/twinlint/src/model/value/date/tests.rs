use super::*;

#[test]
fn a_date_with_one_reading_is_read() {
    for text in [
        "14/02/2022",
        "2/14/2022",
        "14-2-2022",
        "14.02.2022",
        "14. 2. 2022",
        "2022/2/14",
        "2022.02.14.",
        "20220214",
        "14022022",
        "02142022",
        "14 Feb 2022",
        "14-FEB-2022",
        "14Feb2022",
        "February 14th, 2022",
        "Mon, 14 Feb 2022",
        "Montag, 14. Februar 2022",
        "14 FÉVR. 2022",
        "14 de febrero de 2022",
        "２０２２－０２－１４",
        "2022年2月14日",
        "2022년 2월 14일",
    ] {
        for order in [None, Some(DateOrder::Dmy), Some(DateOrder::Mdy)] {
            assert_eq!(read(text, order).as_deref(), Ok("2022-02-14"), "{text}");
        }
    }
    assert_eq!(read("4. März 2022", None).as_deref(), Ok("2022-03-04"));
    assert_eq!(read("4. Ma\u{308}rz 2022", None).as_deref(), Ok("2022-03-04"));
    assert_eq!(read("03/03/2022", None).as_deref(), Ok("2022-03-03"));
    assert_eq!(read("Fri 04/02/2022", None).as_deref(), Ok("2022-02-04"));
}

#[test]
fn a_time_keeps_its_zone() {
    for (text, time) in [
        ("2/14/2022 2:30 PM", "14:30:00"),
        ("Feb 14, 2022, 12:05:09\u{202F}AM", "00:05:09"),
        ("14 Feb 2022 at 12 p.m.", "12:00:00"),
        ("14.02.2022 um 8.05 Uhr", "08:05:00"),
        ("2022-02-14 14:30:00,25 utc", "14:30:00.25Z"),
        ("20220214T143000Z", "14:30:00Z"),
        ("20220214143000", "14:30:00"),
        ("2022-02-14t14:30-0500", "14:30:00-05:00"),
        ("Mon Feb 14 2022 14:30:00 GMT+0100 (Central European Standard Time)", "14:30:00+01:00"),
        ("２０２２／２／１４　１４：３０", "14:30:00"),
    ] {
        assert_eq!(read(text, None), Ok(format!("2022-02-14T{time}")), "{text}");
    }
}

#[test]
fn the_order_settles_two_readings() {
    let fault = read("04/02/2022 8:00", None).unwrap_err().to_string();
    assert_eq!(fault, "may have the day or the month first: 2022-02-04 or 2022-04-02");
    assert_eq!(read("04/02/2022", Some(DateOrder::Dmy)).as_deref(), Ok("2022-02-04"));
    assert_eq!(read("04/02/2022", Some(DateOrder::Mdy)).as_deref(), Ok("2022-04-02"));
    let shown = ["14/02/2022", "2/14/2022", "4/2/2022", "14 Feb 2022", "2022-02-14", "14/02/22"];
    assert_eq!(
        shown.map(order_shown),
        [Some(DateOrder::Dmy), Some(DateOrder::Mdy), None, None, None, None]
    );
}

#[test]
fn what_is_no_date_says_why() {
    let fault = |text| read(text, None).unwrap_err().to_string();
    assert_eq!(fault("2/30/2022"), "does not exist: February 2022 has 28 days");
    assert_eq!(fault("30.02.2022"), "does not exist: February 2022 has 28 days");
    assert_eq!(fault("14.02.2022 25:00"), "does not exist: there is no such time of day");
    assert_eq!(fault("Tue, 14 Feb 2022"), "does not exist: 2022-02-14 is another day of the week");
    assert_eq!(fault("14/02/22"), "has no year of four digits");
    assert_eq!(read_short_year("14-Feb-22", None).as_deref(), Ok("2022-02-14"));
    for text in [
        "",
        "Feb 2022",
        "4 jui 2022",
        "2:30 PM",
        "44596",
        "1643985600",
        "1643985600000",
        "-2022-02-04",
        "2022-02-04-05:00",
        "2022-02-04 14",
        "2022-02-04 14:30 CST",
        "2022-02-04 14:30 AM",
        "2022-02-04 14:3",
        "20220204.1230",
        "2022-02-04 - 2022-02-05",
        "4 Feb 2022 or later",
        "22年2月4日",
    ] {
        assert_eq!(read(text, None), Err(DateFault::NoDate), "{text}");
    }
}

#[test]
fn whatever_is_read_exists_and_reads_as_itself() {
    const PIECES: &[&str] = &[
        "2022", "14", "02", "4", "30", "20220214", "99", "/", ".", "-", " ", ":", ",", "T", "Z",
        "+", "pm", "März", "mon", "年", "０", "É",
    ];
    let (mut rng, mut dates) = (fastrand::Rng::with_seed(11), 0);
    for _ in 0..20_000 {
        let start = ["", "14.02.2022", "2022-02-14T14:"][rng.usize(..3)];
        let rest: String = (0..rng.usize(..8)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect();
        let text = [start, &rest].concat();
        let Ok(iso) = read_short_year(&text, Some(DateOrder::Mdy)) else { continue };
        assert!(Moment::parse(&iso).is_some_and(Moment::exists), "{text} gave {iso}");
        assert_eq!(read(&iso, None), Ok(iso));
        dates += 1;
    }
    assert!(dates > 1000);
}

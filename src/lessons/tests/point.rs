//! A code or a number, given to `arithmetic` to decode.

use super::{figure, narration_at, open, type_in};
use crate::coding::source::sample::uniform;
use crate::lesson::session::Session;

const HELLO: &str = "source=h:1 e:1 l:2 o:1";

fn decoded(query: &str) -> String {
    figure(&open("arithmetic", query), "Decodes to").unwrap()
}

#[test]
fn a_pasted_code_gives_its_message_in_any_spelling_with_or_without_the_message() {
    assert_eq!(figure(&open("arithmetic", "text=hello&step=end"), "Code").unwrap(), "0.00010001011₂");
    let spellings = [
        "0.00010001011₂",
        ".00010001011₂",
        "(0.00010001011)₂",
        "00010001011",
        " 0001 0001 011\n",
        "0b00010001011",
        "０００１０００１０１１",
    ];
    for message in ["", "&message=", "&message=hello", "&message=ooo", "&length=5"] {
        for point in spellings {
            let query = format!("{HELLO}{message}&point={point}");
            let session = open("arithmetic", &query);
            assert_eq!(session.problem(), None, "{query}");
            assert_eq!(decoded(&query), "hello", "{query}");
            assert_eq!(figure(&session, "Your point, read in").unwrap(), "binary");
            assert!(narration_at(&session, session.last_step()).starts_with("That makes 5 symbols"), "{query}");
        }
    }
}

#[test]
fn a_code_alone_gives_its_message_or_the_page_names_the_lengths_that_fit() {
    let (mut shares, mut ambiguous) = (uniform(11), 0);
    for source in ["a:1 b:1 c:1", "a:0.1 b:0.4 c:0.5", "a:0.9 b:0.05 c:0.05"] {
        for length in (1..40).step_by(3) {
            let message: String =
                shares.by_ref().take(length).map(|share| ['a', 'b', 'c'][(3.0 * share) as usize]).collect();
            let sent = open("arithmetic", &format!("source={source}&message={message}&step=end"));
            let query = format!("source={source}&point={}", figure(&sent, "Code").unwrap());
            assert_eq!(decoded(&format!("{query}&length={length}")), message);
            let alone = open("arithmetic", &format!("{query}&message="));
            if let Some(lengths) = figure(&alone, "Lengths with this code") {
                let ends: Vec<usize> = lengths.split('–').map(|end| end.parse().unwrap()).collect();
                assert!((ends[0]..=ends[1]).contains(&length), "{message}: {lengths}");
                assert_eq!(figure(&alone, "Decodes to").unwrap(), message[..ends[0]]);
                ambiguous += 1;
            } else {
                assert_eq!(figure(&alone, "Decodes to").unwrap(), message);
            }
        }
    }
    assert!((1..39).contains(&ambiguous));
}

#[test]
fn a_decimal_stays_a_decimal_and_the_page_says_so() {
    let query = "text=hello&point=0.00010001011";
    let session = open("arithmetic", query);
    assert_eq!(decoded(query), "hhhhh");
    assert_eq!(figure(&session, "Your point, read in").unwrap(), "decimal");
    assert!(session.problem().unwrap().text.starts_with("This was read in decimal."));
    for point in ["0", "00", "0.1", "1/3", "25%25", "1e-1"] {
        let session = open("arithmetic", &format!("point={point}"));
        assert_eq!((session.last_step(), session.problem()), (open("arithmetic", "").last_step(), None), "{point}");
    }
}

#[test]
fn a_point_that_cannot_be_read_is_refused_with_the_cause() {
    for (point, cause) in [
        ("0.0001…1011₂", "left out"),
        ("0.333...", "write a fraction"),
        ("0.0120₂", "only zeros and ones"),
        ("1.01₂", "below 1"),
        ("1.5", "not including, 1"),
        ("0120", "such as 0101"),
        (&"1".repeat(20_000), "at most 16,386 bits"),
        (&format!("0.{}", "01".repeat(200)), "leave out the “0.”"),
        ("0.3&message=", "Set Length"),
    ] {
        let problem = open("arithmetic", &format!("point={point}")).problem().unwrap();
        assert!(problem.field == "point" && problem.text.contains(cause), "{problem:?}");
    }
}

#[test]
fn the_advice_on_length_can_be_followed_beside_a_typed_message() {
    let mut session = open("arithmetic", "message=abcabc&point=101");
    let says = |session: &Session, advice: &str| {
        (0..=session.last_step()).any(|step| narration_at(session, step).contains(advice))
    };
    assert!(says(&session, "clear Message and set Length"));
    type_in(&mut session, "message", "");
    assert!(says(&session, "Set Length to take"));
    type_in(&mut session, "length", "4");
    assert_eq!(decoded(&session.params().to_string()).len(), 4);
}

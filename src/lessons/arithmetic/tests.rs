//! What the lesson on arithmetic coding says, draws and asks.

use crate::coding::source::sample::uniform;
use crate::lesson::session::Session;
use crate::lessons::tests::{
    ONE_SYMBOL, assert_accepts, assert_drawn_cleanly, assert_left_out_of_links, assert_next_step_confirms_answers,
    assert_problem_at, assert_right_answers, assert_says, assert_table_has_the_whole_message, average_length,
    awkward_sources_except, figure, frame_at, large_source, narration_at, on_laptop, open, panel_labels, type_in,
};

/// The source of the message "hello".
const HELLO: &str = "source=h:1 e:1 l:2 o:1";

/// The message that the query's point decodes to.
fn decoded(query: &str) -> String {
    figure(&open("arithmetic", query), "Decodes to").unwrap()
}

#[test]
fn the_flush_is_a_step_and_decoding_gives_exactly_the_message() {
    let query = "source=10 20 30&message=abc";
    assert_says("arithmetic", query, &["the flush sends 100:", "That makes 3 symbols"]);
    assert_eq!(panel_labels(&open("arithmetic", &format!("{query}&step=end")), "decoded"), ["a", "b", "c"]);
    for (point, symbol) in [(".25", "A"), (".5", "B")] {
        let session = open("arithmetic", &format!("source=A:.5 B:.5&message=A&point={point}&step=end"));
        assert_eq!(panel_labels(&session, "decoded"), [symbol]);
    }
    // 1 − 2⁻²⁰⁰ is 1 − 6.223… × 10⁻⁶¹.
    assert_says(
        "arithmetic",
        &format!("source=A:.5 B:.5&message={}", "B".repeat(200)),
        &["[0.999…993776…, 1)", "to the 200 bits"],
    );
}

#[test]
fn the_machine_has_its_published_redundancy_and_links_to_the_search() {
    let session = open("arithmetic", "view=machine&step=end");
    assert_eq!(panel_labels(&session, "formula"), ["0.024397 ÷ 0.6250 = 0.039036"]);
    let link = frame_at(&session, session.step()).narration.0.pop().unwrap().link.unwrap();
    assert_eq!(link, "#/partition?source=a:0.1%20b:0.4%20c:0.5");
    // Here every part doubles back to the whole interval, and a, b and c take 2, 2 and 1 bits.
    assert_eq!(average_length(&open("arithmetic", "grouping=a (b c)")), "1.500000");
}

#[test]
fn a_long_code_is_given_whole_and_decodes() {
    for text in ["entropy", &"the quick brown fox ".repeat(20).replace(' ', "_")] {
        let code = figure(&open("arithmetic", &format!("text={text}&step=end")), "Code").unwrap();
        assert_eq!(figure(&open("arithmetic", &format!("text={text}&point={code}")), "Decodes to").unwrap(), text);
    }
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
    let mut shares = uniform(11);
    let mut ambiguous = 0;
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

#[test]
fn odd_sources_are_drawn_cleanly_by_the_machine() {
    assert_drawn_cleanly("arithmetic", &awkward_sources_except(ONE_SYMBOL, "precision=2"));
    assert_drawn_cleanly("arithmetic", &awkward_sources_except(ONE_SYMBOL, "precision=4"));
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("arithmetic", "source=1 4 5&message=cb", 1, &["1"]);
    assert_right_answers("arithmetic", "source=1 4 5&message=cb", 3, &["[0.55, 0.75)"]);
    assert_right_answers("arithmetic", "source=1 4 5&message=cb", 4, &["0"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("arithmetic", &["precision=3"], 1, |prompt, label| {
        if prompt.contains("interval become") {
            vec![label.to_owned()]
        } else if prompt.contains("next move") && label == "Nothing" {
            vec!["no bit goes out".to_owned()]
        } else if prompt.contains("next move") {
            vec![format!("so {label} goes out")]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("arithmetic", "length=1001", "length");
    assert_problem_at("arithmetic", "point=1.0", "point");
    assert_problem_at("arithmetic", "precision=5", "precision");
    assert_problem_at("arithmetic", "grouping=a b", "grouping");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("arithmetic", "point", "view=machine");
    assert_left_out_of_links("arithmetic", "grouping", "view=exact");
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("arithmetic", "Decoded from", "end");
    assert_table_has_the_whole_message("arithmetic", "Tape", "0");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("arithmetic", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "arithmetic",
        &[
            &format!("source=A:.5 B:.5&message={}", "B".repeat(200)),
            "source=1 1 1&point=1/2&length=1000",
            "source=7 3&precision=3",
        ],
    );
}

/// The formula of each working at the query's step.
fn formulas(query: &str) -> Vec<String> {
    let session = open("arithmetic", query);
    let workings = session.run().unwrap().workings(session.step());
    workings.into_iter().map(|working| working.terms.into_iter().map(|term| term.text).collect()).collect()
}

#[test]
fn the_workings_are_those_done_by_hand() {
    let query = "source=a:0.2 b:0.5 c:0.3&message=bca";
    assert_eq!(
        formulas(&format!("{query}&step=4"))[..4],
        ["0.2 + 0.5 × (0.2 + 0.5)", "0.2 + 0.5 × (0.2 + 0.5 + 0.3)", "log₂(1 / 0.5) + log₂(1 / 0.3)", "6 / 3"]
    );
    assert_eq!(formulas(&format!("{query}&step=13"))[0], "⌊1000 × (0.5625 − (0.2)) / 0.5⌋ / 1000");
    assert_eq!(
        formulas("source=a:0.3 b:0.7&view=machine&step=1")[2],
        "0.3 × log₂(0.3 / (1/4)) + 0.7 × log₂(0.7 / (3/4))"
    );
}

#[test]
fn the_bars_fill_their_room_from_the_first_step() {
    let session = open("arithmetic", "");
    for step in 0..=4 {
        let staging = on_laptop(&frame_at(&session, step).scene);
        let zoom = &staging.panels[0];
        let lowest = zoom.content.marks().iter().map(|mark| mark.at.y).fold(0.0, f64::max);
        assert!(lowest > 0.85 * zoom.size.height, "step {step} ends at {lowest} of {}", zoom.size.height);
    }
}

#[test]
fn the_rate_is_only_a_goal_until_the_flush() {
    assert_eq!(figure(&open("arithmetic", "step=18"), "Bits per symbol"), None);
    assert!(figure(&open("arithmetic", "step=19"), "Bits per symbol").is_some());
}

//! What the lessons of the classical lecture say and show.

use super::content::{all_narration, average_length};
use super::{finish, frame_at, narration, open};
use crate::lesson::inputs::Edit;
use crate::lesson::session::{Action, Session};
use crate::scene::drawing::{Shape, size};
use crate::scene::stage;

/// Every label in a panel, at the session's step.
pub fn labels(session: &Session, id: &str) -> Vec<String> {
    let placed = stage::arrange(&frame_at(session, session.step()).scene, size(769.0, 551.0));
    let marks = placed.iter().find(|panel| panel.id == id).unwrap().content.marks();
    let parts = marks.iter().flat_map(|mark| mark.parts.clone());
    parts.filter_map(|part| if let Shape::Text { text, .. } = part.shape { Some(text) } else { None }).collect()
}

#[track_caller]
pub fn assert_says(lesson: &str, query: &str, pieces: &[&str]) {
    let said = all_narration(&open(lesson, query)).join("\n").replace('\u{200a}', "");
    for piece in pieces {
        assert!(said.contains(piece), "{piece}\n{said}");
    }
}

#[test]
fn radix_shows_its_invariants_and_cycles() {
    assert_eq!(labels(&open("radix", "number=54&step=3"), "formula"), ["54 = 6 × 2³ + 110₂"]);
    assert_eq!(labels(&open("radix", "number=0.3&step=3"), "formula"), ["0.3 = 0.01₂ + 0.2 × 2⁻²"]);
    assert_says("radix", "number=0.3", &["the last 4 digits repeat", "So 0.0(1001)₂ = 0.3: exactly"]);
    assert_says("radix", "numeral=2102.2&radix=3", &["2102.2₃ = 65 + 2/3 = 65.(6)"]);
    assert_says("radix", "number=3.14159", &["not within 256 digits", "fall short of 3.14159"]);
}

#[test]
fn ties_are_named_where_they_apply() {
    assert_says(
        "fano",
        "source=3 1 1 1 1",
        &["after a or after b. The rule takes the earlier", "other rule gives L = 2.2857"],
    );
    assert_says("fano", "source=3 1 1 1 1&ties=later", &["The rule takes the later", "Huffman’s code has 2.1429"]);
    assert_says("fano", crate::lessons::find("fano").unwrap().examples[3].1, &["yet has a shorter word"]);
    assert_says(
        "huffman",
        "source=.4 .2 .2 .1 .1&ties=merged",
        &[
            "a merged node goes before",
            "variance 0.16 against 1.36",
            "c (0.2) and {d, e} (0.2). That ties with b; a merged node goes",
        ],
    );
    assert_says("hu-tucker", "source=1 1 1", &["the leftmost goes first"]);
    assert_says("tunstall", "source=2 1 1", &["is b (0.25). That ties with c"]);
}

#[test]
fn the_prefix_constructions_reach_their_published_values() {
    assert_says("shannon", "source=.1 .2 .3", &["Shannon-Fano", "c has p = 2⁻¹ exactly, so l = 1", "a the word 110"]);
    assert_says("shannon", "", &["from 2.4 down to 2, and Huffman’s code has 1.9"]);
    assert_says("hu-tucker", "source=.1 .6 .1 .2", &["costs 0.4 bits per symbol more than Huffman’s 1.6"]);
    assert_says("hu-tucker", "", &["They are not neighbours", "out of order"]);
    assert_says(
        "huffman",
        "source=1 2 3 4 5 6 7&radix=3",
        &["The 3 lightest are", "In digits per symbol, the mean length is L = 1.75"],
    );
    assert_says("huffman", "source=1 2 3 4&radix=3&message=ad", &["a dummy of weight 0", "2 symbols from 3 digits"]);
}

#[test]
fn blocks_are_measured_per_source_symbol_and_refused_past_the_limit() {
    assert_eq!(average_length(&open("huffman", "source=.9 .1&block=2")), "0.645000");
    assert_says(
        "huffman",
        "source=.9 .1&block=2&message=aaaba",
        &["4 symbols from 3 bits", "last symbol is not sent yet"],
    );
    assert_says("huffman", "source=sun:.7 rain:.3&block=3", &["are rrs (0.063) and rrr (0.027)", "so 3L grows"]);
    let problem = open("huffman", "source=1 2 3 4&block=5").problem().unwrap();
    assert_eq!(problem.field, "block");
    assert!(
        problem.text.contains("4⁵ = 1,024 symbols") && problem.text.ends_with("longest block is 4."),
        "{}",
        problem.text
    );
    assert!(open("huffman", "block=999").problem().unwrap().text.contains("6⁹⁹⁹ symbols"));
}

#[test]
fn kraft_gives_each_verdict_with_its_evidence() {
    assert_says("kraft", "code={0, 01, 10}", &["exactly 1", "010 could be b a or a c"]);
    assert_says("kraft", "code={0, 01, 11}", &["uniquely decodable, but not instantaneous"]);
    assert_says("kraft", "code=0 10", &["The sum is 3/4", "is instantaneous"]);
    assert_says("kraft", "code=0 1 0", &["above 1", "singular: a and c"]);
}

#[test]
fn tunstall_gives_both_rates() {
    let session = open("tunstall", "source=.6 .3 .1&words=7&message=aabaca&step=end");
    assert!(
        ["1.96000", "2.10479", "1.53061", "1.42532"]
            .iter()
            .all(|value| labels(&session, "rates").contains(&(*value).to_owned()))
    );
    assert_says(
        "tunstall",
        "words=7&message=aaba",
        &["After aa, the next symbol b has no edge", "switch to T₁", "filled out to aaa"],
    );
}

#[test]
fn rounding_never_makes_a_sentence_contradict_itself() {
    assert_says("shannon", "source=.499 .501", &["≈ 1.003 rounds up to l = 2", "≈ 0.997 rounds up to l = 1"]);
    assert_says("shannon", "source=2000 1000 1", &["F ≈ 0.99967"]);
    assert_says("kraft", &format!("code=0 1 {}", "0".repeat(21)), &["≈ 1 + 4.8e−7, above 1"]);
    assert_says("huffman", "source=1 1e-100&block=4", &["bbbb (≈0)"]);
    assert!(!all_narration(&open("huffman", "source=1 1 1 1 1 1")).concat().contains("variance"));
}

#[test]
fn a_message_of_millions_of_digits_is_refused() {
    let problem = open("shannon", &format!("source=1e100 1e-100&message={}", "b".repeat(10_000))).problem().unwrap();
    assert!(problem.field == "message" && problem.text.contains("6650000 digits"), "{}", problem.text);
}

#[test]
fn typing_stays_with_the_code_in_view() {
    let mut session = open("tunstall", "message=a&step=end");
    session.apply(Action::Edit(Edit::Typed("message", "ac".to_owned())));
    finish(&mut session);
    assert!(narration(&session).ends_with("uses T₀."), "{}", narration(&session));
}

#[test]
fn the_flush_is_a_step_and_decoding_gives_exactly_the_message() {
    let query = "source=10 20 30&message=abc";
    assert_says("arithmetic", query, &["the flush sends 100:", "That makes 3 symbols"]);
    assert_eq!(labels(&open("arithmetic", &format!("{query}&step=end")), "decoded"), ["a", "b", "c"]);
    for (point, symbol) in [(".25", "A"), (".5", "B")] {
        let session = open("arithmetic", &format!("source=A:.5 B:.5&message=A&point={point}&step=end"));
        assert_eq!(labels(&session, "decoded"), [symbol]);
    }
    // 1 − 2⁻²⁰⁰ is 1 − 6.223… × 10⁻⁶¹.
    assert_says(
        "arithmetic",
        &format!("source=A:.5 B:.5&message={}", "B".repeat(200)),
        &["[0.999…993776…, 1)", "to the 200 bits"],
    );
}

#[test]
fn the_machine_has_the_thesiss_redundancy_and_leads_on() {
    let session = open("arithmetic", "view=machine&step=end");
    assert_eq!(labels(&session, "formula"), ["0.024397 ÷ 0.6250 = 0.039036"]);
    let link = frame_at(&session, session.step()).narration.0.pop().unwrap().link.unwrap();
    assert_eq!(link, "#/partition?source=a:0.1%20b:0.4%20c:0.5");
    // Here every part doubles back to the whole interval, and a, b and c take 2, 2 and 1 bits.
    assert_eq!(average_length(&open("arithmetic", "grouping=a (b c)")), "1.500000");
}

#[test]
fn each_row_of_compare_links_to_the_same_code() {
    for query in ["", "text=a \"b\", &c%25 a a", "source=.9 .05 .05"] {
        let mut session = open("compare", query);
        for step in 1..=crate::lessons::compare::METHODS.iter().map(|(_, methods)| methods.len()).sum() {
            session.apply(crate::lesson::session::Action::Seek(step));
            let link = frame_at(&session, step).narration.0.pop().unwrap().link.unwrap();
            let (lesson, query) = link[2..].split_once('?').unwrap();
            let opened = open(lesson, query);
            let [linked, own] = [&opened, &session].map(|session| session.inputs().source().unwrap());
            assert_eq!((linked.names(), linked.probabilities()), (own.names(), own.probabilities()));
            // The exact coder's row is its limit on long messages; the lesson measures one message.
            if !narration(&session).starts_with("Exact arithmetic") {
                let bits_a_digit = opened.inputs().radix().map_or(1.0, crate::Radix::bits);
                let [linked, own] = [&opened, &session].map(|session| average_length(session).parse::<f64>().unwrap());
                assert!((linked * bits_a_digit - own).abs() < 2e-6, "{link}");
            }
        }
    }
}

//! What the narration and the figures say.

use crate::lessons::tests::helpers::{all_narration, frame_at, link_of, open};

/// Each of the `pieces` is in the narration of some step. The hair spaces between a phrase's symbols are ignored.
#[track_caller]
pub fn assert_says(lesson: &str, query: &str, pieces: &[&str]) {
    let said = all_narration(&open(lesson, query)).join("\n").replace('\u{200a}', "");
    for piece in pieces {
        assert!(said.contains(piece), "{lesson}?{query} should say “{piece}”, but says:\n{said}");
    }
}

/// The decoder outputs exactly the message. The lesson's last chapter must be the decoding, and the line of its listing
/// that gives out a symbol must have the word "output".
#[track_caller]
pub fn assert_decoder_returns_the_message(lesson: &str) {
    for (source, message) in
        [("a:0.45 b:0.3 c:0.2 d:0.05", "cdcacbbdc"), ("a:0.9 b:0.05 c:0.05", "aaabaca"), ("b:1", "bbbbb"), ("b:1", "")]
    {
        let session = open(lesson, &format!("source={source}&message={message}"));
        let start_of_decoding = session.run().unwrap().chapters().last().unwrap().1;
        let mut decoded = String::new();
        for step in start_of_decoding..=session.last_step() {
            let frame = frame_at(&session, step);
            let lit_line = frame.listing.text.lines().nth(frame.listing.lit.start() - 1).unwrap();
            let first_symbol = frame.narration.0.iter().find(|phrase| phrase.symbol.is_some());
            if let Some(symbol) = first_symbol
                && lit_line.contains("output")
            {
                decoded.push_str(&symbol.text);
            }
        }
        assert_eq!(decoded, message, "what {} decodes", link_of(&session));
    }
}

/// With `radix=3`, the second figure is the entropy in ternary digits, and its label says so.
#[track_caller]
pub fn assert_entropy_is_labelled_with_its_base(lesson: &str) {
    let entropy = frame_at(&open(lesson, "source=1 1 1&radix=3"), 0).figures.remove(1);
    assert_eq!([entropy.label, entropy.value], ["H in base 3", "1.000000"]);
}

/// At the last step, a figure has an ellipsis in its middle only if the table beside it has the whole value.
#[track_caller]
pub fn assert_figures_can_be_read_whole(lesson: &str, query: &str) {
    let session = open(lesson, query);
    let frame = frame_at(&session, session.last_step());
    for stat in &frame.figures {
        let Some((start, end)) = stat.value.split_once('…') else { continue };
        // A numeral that goes on for ever ends in an ellipsis, with at most its base after it.
        if !end.contains(|letter: char| letter.is_ascii()) {
            continue;
        }
        let mut cells = frame.table.iter().flat_map(|table| &table.rows).flat_map(|(_, cells)| cells);
        assert!(
            cells.any(|cell| cell.starts_with(start) && cell.ends_with(end)),
            "{lesson}?{query}: the figure {} is cut, and no cell of the table has it whole",
            stat.value
        );
    }
}

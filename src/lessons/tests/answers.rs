//! An answer can be read whole, and a name is cut only where there is no room for it.

use super::{examples, figure, frame_at, in_every_view, narration, open, spread_of_steps};
use crate::scene::export::Picture;

#[test]
fn a_long_numeral_is_given_whole() {
    // 0.14 = 7/50, and 2 has order 20 modulo 25.
    let numeral = "11.0(01000111101011100001)₂";
    let session = open("radix", "number=3.14&step=24");
    assert_eq!(figure(&session, "Base 2").unwrap(), numeral);
    assert!(narration(&session).starts_with(&format!("So 3.14 = {numeral}")), "{}", narration(&session));
    assert!(Picture::new(&frame_at(&session, 24).scene, Some("formula")).to_svg("").contains(numeral));
    assert_eq!(figure(&open("radix", &format!("numeral={numeral}")), "Decimal").unwrap(), "3.14");
    assert_eq!(figure(&open("radix", "number=1e100"), "Decimal").unwrap(), format!("1{}", "0".repeat(100)));
}

#[test]
fn a_long_code_is_given_whole_and_decodes() {
    for text in ["entropy", &"the quick brown fox ".repeat(20).replace(' ', "_")] {
        let code = figure(&open("arithmetic", &format!("text={text}&step=end")), "Code").unwrap();
        assert_eq!(figure(&open("arithmetic", &format!("text={text}&point={code}")), "Decodes to").unwrap(), text);
    }
}

#[test]
fn no_figure_loses_its_middle_unless_the_table_beside_it_has_it_all() {
    let long =
        [("radix", "number=3.14159"), ("aifv-sync", "source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20")];
    for (lesson, query) in examples().chain(long.map(|(lesson, query)| (lesson, query.to_owned()))) {
        let session = open(lesson, &query);
        let frame = frame_at(&session, session.last_step());
        for stat in &frame.figures {
            // A numeral that goes on for ever ends in an ellipsis.
            let Some((start, end)) = stat.value.split_once('…').filter(|(_, end)| end.contains(|c: char| c.is_ascii()))
            else {
                continue;
            };
            let mut cells = frame.table.iter().flat_map(|table| &table.rows).flat_map(|(_, cells)| cells);
            assert!(cells.any(|cell| cell.starts_with(start) && cell.ends_with(end)), "{lesson}: {}", stat.value);
        }
    }
}

#[test]
fn a_long_name_is_whole_in_every_table_and_on_a_stage_that_has_room() {
    let name = "Wednesday_evening_after_a_long_day";
    for (lesson, query) in in_every_view(&[&format!("source={name}:5 b:2 c:1&length=4&arrivals=4")]) {
        let session = open(lesson, &query);
        for step in spread_of_steps(&session, 10) {
            let sheets = crate::scene::extent::widened(100, || frame_at(&session, step)).sheets();
            for cell in sheets.iter().flat_map(|sheet| &sheet.rows).flatten() {
                assert!(!cell.contains("Wed") || cell.contains(name), "{lesson}?{query} step {step}: {cell}");
            }
        }
    }
    let five = "source=Wednesday_evening:5 Monday:3 Tuesday:2 Thursday:2 Friday:1";
    for (source, panel) in [(five, "table"), ("source=Wednesday_evening:5 b:2 c:1", "tree")] {
        for lesson in ["shannon", "fano", "huffman", "hu-tucker"] {
            let session = open(lesson, &format!("{source}&step=end"));
            let svg = Picture::new(&frame_at(&session, session.step()).scene, Some(panel)).to_svg("");
            assert!(svg.contains(">Wednesday_evening<"), "{lesson}: {panel}");
        }
    }
}

//! Sources that can be read in several ways: what is offered, and what each offer gives.

use crate::coding::ctw::tree_source::TreeSource;
use crate::coding::source::{Choices, Findings, Source};

/// The choices that give one parameter, `column` or `reading`, a value.
fn choice(parameter: &str, value: &str) -> Choices {
    let value = Some(value.to_owned());
    if parameter == "column" {
        Choices { column: value, reading: None }
    } else {
        Choices { column: None, reading: value }
    }
}

/// Checks what is offered for a text. `default` is the value of the offer that is taken if the user chooses none.
/// `expected` has each offer's value, and the source that it must give.
#[track_caller]
fn assert_offers(text: &str, default: Option<&str>, expected: &[(&str, &str)]) {
    let offered = Findings::of(text, &Choices::default()).offers;
    let values: Vec<&str> = offered.iter().map(|offer| offer.value.as_str()).collect();
    assert_eq!(values, expected.iter().map(|(value, _)| *value).collect::<Vec<_>>(), "{text:?}");
    assert_eq!(offered.iter().find(|offer| offer.is_taken).map(|offer| offer.value.as_str()), default, "{text:?}");
    assert_eq!(text.parse::<Source>().is_ok(), default.is_some(), "{text:?}");
    for (offer, (value, plain)) in offered.iter().zip(expected) {
        let choices = choice(offer.parameter, value);
        let (read, plain) = (Source::read(text, &choices).unwrap(), plain.parse::<Source>().unwrap());
        assert_eq!((read.names(), read.probabilities()), (plain.names(), plain.probabilities()), "{text:?} {value}");
        let after = Findings::of(text, &choices).offers;
        assert_eq!(after.len(), offered.len(), "{text:?} {value}");
        assert!(after.iter().all(|other| other.is_taken == (other.value == *value)), "{text:?} {value}");
    }
}

#[test]
fn an_ambiguous_comma_point_or_space_is_offered_in_each_of_its_roles() {
    assert_offers("a:1,200 b:800", None, &[("thousands", "1200 800"), ("decimal", "1.2 800")]);
    assert_offers("a:1.200 b:800", None, &[("thousands", "1200 800"), ("decimal", "1.2 800")]);
    assert_offers("a;1,200\nb;2.500", None, &[("thousands", "1200 2.5"), ("decimal", "1.2 2500")]);
    assert_offers("1,5 2,5", None, &[("decimal", "1.5 2.5"), ("separate", "1 5 2 5")]);
    assert_offers(
        "1,200 2,300",
        None,
        &[("thousands", "1200 2300"), ("decimal", "1.2 2.3"), ("separate", "1 200 2 300")],
    );
    assert_offers("12 400; 1 300", None, &[("thousands", "12400 1300"), ("separate", "12 400 1 300")]);
}

#[test]
fn a_table_of_numbers_is_offered_with_each_side_as_its_names() {
    assert_offers("1 4\n2 6\n3 4", None, &[("names-left", "1:4 2:6 3:4"), ("no-names", "1 4 2 6 3 4")]);
    assert_offers("4 1\n4 2\n3 3", None, &[("names-right", "1:4 2:4 3:3"), ("no-names", "4 1 4 2 3 3")]);
    assert_offers(
        "      7 1\n      3 2\n      5 3",
        Some("names-right"),
        &[("names-left", "7:1 3:2 5:3"), ("names-right", "1:7 2:3 3:5"), ("no-names", "7 1 3 2 5 3")],
    );
    assert_offers(
        "x\n1 2 \n7 3 \n",
        Some("names-above"),
        &[("names-left", "1:2 7:3"), ("names-above", "1:7 2:3"), ("no-names", "1 2 7 3")],
    );
}

#[test]
fn a_wide_table_of_numbers_is_not_read_as_one_list_without_asking() {
    let offered = |text: &str| -> Vec<String> {
        Findings::of(text, &Choices::default()).offers.into_iter().map(|offer| offer.value).collect()
    };
    for (text, reading, plain) in [
        ("1 50 50\n2 25 75\n3 25 100", "names-left", "1:2 2:1 3:1"),
        ("Score Times seen Running sum\n10 5 5\n20 3 8", "names-left", "10:5 20:3"),
        ("Length of its word, and chance\n2 10 0.3\n2 11 0.2\n1 0 0.5", "names-left", "3 2 5"),
        ("1 2 3\n5 3 2\n5 8 10", "names-above", "1:5 2:3 3:2"),
        ("2 4 6 8\n4 3 2 1\n0.4 0.3 0.2 0.1", "names-above", "2:4 4:3 6:2 8:1"),
    ] {
        assert!(text.parse::<Source>().is_err(), "{text:?}");
        assert!([reading, "no-names"].iter().all(|value| offered(text).contains(&(*value).to_owned())), "{text:?}");
        let (read, plain) =
            (Source::read(text, &choice("reading", reading)).unwrap(), plain.parse::<Source>().unwrap());
        assert_eq!((read.names(), read.probabilities()), (plain.names(), plain.probabilities()), "{text:?}");
    }
    let by_column = Source::read("1 5 6\n2 3 3\n3 2 1", &choice("column", "3")).unwrap();
    assert_eq!(by_column.probabilities(), [0.6, 0.3, 0.1]);

    // These are more likely to be lists, so they are read as lists unless the user chooses otherwise.
    assert_eq!(offered("12 5 7\n3 9 4\n8 2 1"), ["names-left", "no-names"]);
    for text in ["12 5 7\n3 9 4\n8 2 1", "1 2 3\n4 5 6\n7 8 9", ".1 .2 .1\n.1 .1 .1\n.2 .05 .05"] {
        assert_eq!(text.parse::<Source>().unwrap().names().len(), 9, "{text:?}");
    }
}

#[test]
fn an_extra_first_or_last_line_is_offered_as_a_remark_whatever_its_name() {
    for (text, default, with_it) in [
        ("a 5\nb 3\nc 2\nrest 10", "no-remark", "a:5 b:3 c:2 rest:10"),
        ("a 0.5\nb 0.3\nc 0.2\nEOF 0.1", "no-remark", "a:5 b:3 c:2 EOF:1"),
        ("0.5\n0.3\n0.2\n1", "no-remark", "5 3 2 10"),
        ("Entropy: 1.5\na: 0.5\nb: 0.3\nc: 0.2", "remark", "Entropy:15 a:5 b:3 c:2"),
    ] {
        assert_offers(text, Some(default), &[("remark", "5 3 2"), ("no-remark", with_it)]);
    }
}

#[test]
fn the_row_number_of_a_one_row_data_frame_is_not_a_weight() {
    let readings = [("space", r#"" ":1 a:5 b:3 c:2"#), ("line-end", r#""\n":1 a:5 b:3 c:2"#), ("skip-blank", "5 3 2")];
    assert_offers("  a b c\n1 5 3 2", Some("skip-blank"), &readings);
    assert_offers("  a b c \n1 5 3 2 ", Some("space"), &readings);
    let readings = [("names-above", "1:5 2:3 3:2"), ("no-names", "1 2 3 0 5 3 2")];
    assert_offers("   1  2  3\n0  5  3  2", None, &readings);
}

#[test]
fn a_sentence_over_as_many_weights_is_offered_as_their_names() {
    let readings = [("no-heading", "The:5 counts:3 are:2"), ("heading", "5 3 2")];
    assert_offers("The counts are\n5 3 2", Some("heading"), &readings);
}

#[test]
fn a_row_that_may_not_be_a_symbol_is_offered_both_ways() {
    for first in ["E120", "E/120", "E 120", "E:120", "120E"] {
        let text = format!("{first}\nT\t90\nA\t80");
        assert_offers(&text, None, &[("no-heading", "E:120 T:90 A:80"), ("heading", "T:90 A:80")]);
    }
    assert_offers("Table 1\na 4\nb 3", Some("heading"), &[("no-heading", "Table:1 a:4 b:3"), ("heading", "4 3")]);
    assert_offers(
        "letter,2020\na,4\nb,3",
        Some("heading"),
        &[("no-heading", "letter:2020 a:4 b:3"), ("heading", "4 3")],
    );
    assert_offers("a,4\nb,3\nTotal,9", Some("total"), &[("total", "4 3"), ("no-total", "a:4 b:3 Total:9")]);
    assert_offers("a 4\nb 3\nsum 1", Some("no-total"), &[("total", "4 3"), ("no-total", "a:4 b:3 sum:1")]);
    assert_offers(
        "      2 \n      4 a\n      3 b",
        None,
        &[("space", r#"" ":2 a:4 b:3"#), ("line-end", r#""\n":2 a:4 b:3"#), ("skip-blank", "4 3")],
    );
}

#[test]
fn columns_that_give_different_probabilities_are_offered() {
    assert_offers("x;north;south\na;1;3\nb;2;1\nc;1;1", None, &[("north", "1 2 1"), ("south", "3 1 1")]);
    assert_offers("letter,2020,2021\na,1,3\nb,2,1", None, &[("2020", "1 2"), ("2021", "3 1")]);
    assert_offers("face,red,blue\n1,5,3\n2,2,1", None, &[("red", "1:5 2:2"), ("blue", "1:3 2:1")]);
    assert_offers("x,count,other,length\na,1,3,2\nb,2,1,1", Some("count"), &[("count", "1 2"), ("other", "3 1")]);
    assert_offers("a\t1\t3\nb\t2\t1\nc\t1\t1", None, &[("2", "1 2 1"), ("3", "3 1 1")]);
    assert_offers("word,n,word,n\na,1,b,3\nb,2,a,1", None, &[("n", "1 2"), ("4", "b:3 a:1")]);
}

#[test]
fn an_offer_keeps_the_answers_to_the_other_questions() {
    let text = "a\t1,200\nb\t800\nTotal\t2,500";
    let offered = Findings::of(text, &choice("reading", "thousands")).offers;
    let values: Vec<&str> = offered.iter().map(|offer| offer.value.as_str()).collect();
    assert_eq!(values, ["thousands", "decimal", "thousands,total", "thousands,no-total"]);
    assert_eq!(Source::read(text, &choice("reading", values[3])).unwrap().spell_counts(), "a:1200 b:800 Total:2500");
}

#[test]
fn an_ordinary_source_has_no_offers_and_ignores_choices() {
    let left_over = Choices { column: Some("south".into()), reading: Some("thousands,names-right,what".into()) };
    for text in
        ["a:0.4 b:0.6", "0.125 0.875", "Sheet1\na,4\nb,3\nTotal,7", "x,count,share\na,1,25%\nb,3,75%", "1,0.4\n2,0.6"]
    {
        assert_eq!(Findings::of(text, &left_over).offers, [], "{text:?}");
        assert_eq!(Source::read(text, &left_over), Ok(text.parse().unwrap()), "{text:?}");
    }
}

#[test]
fn a_column_is_found_by_heading_or_number() {
    let text = "x,North,South\na,1,3\nb,2,1\nc,1,1";
    for name in ["South", "south", "3"] {
        assert_eq!(Findings::of(text, &choice("column", name)).columns_instead, None);
        assert_eq!(Source::read(text, &choice("column", name)).unwrap().spell_counts(), "a:3 b:1 c:1");
    }
    assert_eq!(Findings::of(text, &choice("column", "x")).columns_instead.unwrap(), ["North", "South"]);
}

#[test]
fn the_full_reader_agrees_with_the_plain_one_and_asks_nothing() {
    let names = ["a", "p", "n", "0", "1", "10", "00"];
    let weights = ["0", "1", "05", "2020", "0.5", "0.125", "1/3", "1/0"];
    let words: Vec<String> = names.iter().flat_map(|name| weights.map(|weight| format!("{name}:{weight}"))).collect();
    let mut texts = words.clone();
    for (index, first) in words.iter().enumerate() {
        for second in &words {
            texts.push(format!("{first} {second}"));
            texts.extend(words.iter().skip(index % 5).step_by(5).map(|third| format!("{first} {second} {third}")));
        }
    }
    let (mut sources, mut tree_sources) = (0, 0);
    for text in &texts {
        if let Some(source) = Source::from_plain(text) {
            let full = Findings::of(text, &Choices::default());
            assert_eq!((full.source, full.offers), (Ok(source), Vec::new()), "{text}");
            sources += 1;
        }
        if let Some(source) = TreeSource::from_plain(text) {
            assert_eq!(text.parse(), Ok(source), "{text}");
            tree_sources += 1;
        }
    }
    assert!(sources > 5000 && tree_sources > 100, "{sources} sources and {tree_sources} tree sources");
}

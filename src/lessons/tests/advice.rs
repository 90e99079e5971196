//! What a lesson tells the viewer to do can be done, and helps.

use super::content::average_length;
use super::{examples, finish, frame_at, in_every_view, narration, open, spread_of_steps};
use crate::lesson::inputs::Edit;
use crate::lesson::session::{Action, Session};

fn links(session: &Session, step: usize) -> impl Iterator<Item = String> {
    frame_at(session, step).narration.0.into_iter().filter_map(|phrase| phrase.link)
}

fn follow(link: &str) -> Session {
    let (lesson, query) = link[2..].split_once('?').unwrap();
    open(lesson, query)
}

#[test]
fn a_search_that_stops_advises_only_what_is_left_to_try() {
    let equal = format!("source={}", "1 ".repeat(47));
    for (query, raises, strengthens) in [
        ("budget=5".to_owned(), true, true),
        ("budget=2&heuristic=width".to_owned(), true, false),
        (format!("budget=200000&{equal}"), false, true),
    ] {
        let advice = open("partition", &query).problem().unwrap().text;
        assert_eq!((advice.contains("Raise"), advice.contains("stronger")), (raises, strengthens), "{advice}");
    }
}

#[test]
fn a_search_that_ends_above_the_optimum_leads_to_one_that_reaches_it() {
    let once = open("partition", "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005&heuristic=width&step=end");
    assert!(narration(&once).ends_with("Set Search to Repeat →"));
    let repeated = follow(&links(&once, once.step()).next().unwrap());
    assert_eq!([average_length(&once), average_length(&repeated)], ["1.995768", "1.993775"]);
    assert_eq!(links(&repeated, repeated.step()).count(), 0);
}

#[test]
fn a_link_in_a_narration_opens_on_inputs_that_its_lesson_takes() {
    let large = format!("source={}&length=2&budget=10", "1 ".repeat(60));
    // A row of `compare` that has no result leads to the lesson that says why.
    let cases = examples().chain(in_every_view(&[&large])).filter(|(lesson, _)| *lesson != "compare");
    let mut followed = std::collections::BTreeSet::new();
    for (lesson, query) in cases {
        let session = open(lesson, &query);
        for link in spread_of_steps(&session, 10).flat_map(|step| links(&session, step)) {
            if followed.insert(link.clone()) {
                assert_eq!(follow(&link).problem(), None, "{lesson}?{query}: {link}");
            }
        }
    }
    assert!(followed.len() > 5);
}

#[test]
fn a_link_in_a_narration_has_nothing_of_a_file_but_its_counts() {
    let weights = ["450", "250", "150", "130", "7.5", "5", "2.5", "2.5", "2", "0.5"];
    let rows: Vec<String> = ('a'..).zip(weights).map(|(name, weight)| format!("{name},{weight},diary")).collect();
    let table = format!("name,weight,remark\n{}", rows.join("\n"));
    for (lesson, query) in [("partition", "heuristic=width"), ("aifv-simple", "")] {
        let mut session = open(lesson, query);
        session.apply(Action::Edit(Edit::SourceFile(table.clone())));
        finish(&mut session);
        let link = links(&session, session.last_step()).next().unwrap();
        assert!(link.contains("source=") && !link.contains("diary"), "{link}");
    }
}

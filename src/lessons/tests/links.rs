//! A link holds all that its view uses, and nothing else.

use std::rc::Rc;

use super::{finish, narration_at, open, type_in};
use crate::jobs::shared_bytes;
use crate::lesson::inputs::{Carried, Edit, Inputs, SettingKind, SourceFile, Upload};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session};
use crate::lessons::{LESSONS, find};

const SECRET: &str = "Dear diary, nobody must read this";

fn utf_8(_: &str, bytes: &[u8]) -> Option<String> {
    String::from_utf8(bytes.to_vec()).ok()
}

/// The address, and the link that Share and "Add to lecture" make.
fn links(session: &Session) -> [String; 2] {
    [session.params(), session.shared_params()].map(|params| params.to_string())
}

fn course(session: &Session) -> Vec<String> {
    let last = session.last_step();
    [0, last / 2, last].map(|step| narration_at(session, step)).into()
}

#[test]
fn an_example_loses_nothing_to_its_link() {
    for lesson in LESSONS {
        for (name, query) in lesson.examples {
            let inputs = Inputs::new(lesson, Params::parse(query));
            assert_eq!(
                [inputs.link_params(), inputs.shared_params()],
                [(); 2].map(|()| inputs.params.clone()),
                "{name}"
            );
        }
    }
}

#[test]
fn after_a_switch_of_view_the_link_opens_on_the_same_run() {
    for lesson in LESSONS {
        for setting in lesson.settings.iter().filter(|setting| lesson.restarts_on(setting.name)) {
            let SettingKind::Choice(views) = setting.kind else { continue };
            // With the defaults written out, there is something of every view to leave behind.
            let mut session = open(lesson.id, &format!("{}&length=9&arrivals=50&file-depth=4&past=1", lesson.defaults));
            for view in views.iter().rev() {
                type_in(&mut session, setting.name, view);
                finish(&mut session);
                assert!(!session.is_stale(), "{} {view}", lesson.id);
                for link in links(&session) {
                    assert_eq!(course(&open(lesson.id, &link)), course(&session), "{} {link}", lesson.id);
                }
            }
        }
    }
}

#[test]
fn text_that_the_view_does_not_show_is_in_no_link() {
    let cases = [
        ("ctw-memory", "source", "view=sweep&file-depth=2"),
        ("ctw-memory", "text", "view=sweep&file-depth=2"),
        ("ctw", "text", "message=01"),
        ("poisson", "text", "view=bounds"),
        ("partition", "message", ""),
        ("huffman", "text", "source=1 2&message=ab"),
        ("aifv", "table", "trees-from=optimal"),
        ("arithmetic", "point", "view=machine"),
        ("arithmetic", "grouping", "view=exact"),
        ("radix", "numeral", "direction=from-decimal"),
        ("aifv-shapes", "path", "given=rank"),
        ("kraft", "source", ""),
        ("huffman", "unknown", ""),
    ];
    for (lesson, name, query) in cases {
        let session = open(lesson, &format!("{query}&{name}={SECRET}"));
        assert!(!session.is_stale() && links(&session).iter().all(|link| !link.contains("diary")), "{lesson} {name}");
    }
}

#[test]
fn a_file_that_is_no_source_is_in_no_link() {
    let mut session = open("huffman", "source=x:3 y:1");
    session.apply(Action::Edit(Edit::SourceFile(SECRET.to_owned())));
    type_in(&mut session, "source", &format!("{SECRET}!"));
    type_in(&mut session, "radix", "3");
    let mut carried = Carried::default();
    carried.pick(session.inputs());
    assert!(session.inputs().source_text().contains("diary") && carried.to(session.inputs().lesson).is_empty());
    assert_eq!(links(&session), ["radix=3&step=0", "source=x:3%20y:1&step=0"]);
    type_in(&mut session, "source", "p:1 q:2");
    type_in(&mut session, "source", "p:1 q:");
    assert_eq!(session.params().get("source"), Some("p:1 q:"));

    for (lesson, advice) in [("ctw-memory", "set View to Experiment"), ("ctw", "“Real files”")] {
        let read = |text: &str| SourceFile::read_for(open(lesson, "").inputs(), "a.txt", Ok(text.into()), utf_8);
        assert!(read(SECRET).unwrap_err().contains(advice) && read("0:0.2 1:0.7").is_ok());
    }
}

#[test]
fn a_file_goes_with_the_viewer_but_what_is_not_read_of_it_is_in_no_link() {
    let tables = ["name,count,remark\nsun,3,diary\nrain,1,diary", "name,count,remark\nsun,3,diary\nrain,l0,diary"];
    for table in tables {
        let (mut session, mut carried) = (open("huffman", "source=x:3 y:1"), Carried::default());
        carried.pick(session.inputs());
        session.apply(Action::Edit(Edit::SourceFile(table.to_owned())));
        let text = format!("{table}\nfog,2,diary");
        type_in(&mut session, "source", &text);
        type_in(&mut session, "radix", "3");
        carried.pick(session.inputs());

        let (menu, mut stored) = (carried.to(find("aifv").unwrap()), Params::default());
        carried.write(&mut stored, &crate::lessons::source_kind_names());
        let arrived = carried.with_file(open("aifv", &menu.to_string()).inputs()).unwrap();
        assert_eq!(arrived.source_text(), text);
        for params in [session.params(), session.shared_params(), menu, stored, arrived.link_params()] {
            assert!(!params.to_string().contains("diary"), "{params}");
        }
        for query in ["source=p:1 q:1", "text=hello", "exercise=3"] {
            assert!(carried.with_file(open("aifv", query).inputs()).is_none(), "{query}");
        }
    }
}

#[test]
fn no_comment_title_or_unused_row_of_a_file_is_in_a_link() {
    for (lesson, text) in [
        ("huffman", "# my diary\nx:3 y:1"),
        ("huffman", "x,3\ndiary,0\ny,1"),
        ("huffman", "x:3 diary:0 y:1"),
        ("ctw", "# my diary\n0:0.3\n1:0.8"),
        ("ctw", "My diary\ncontext,p\n0,0.3\n1,0.8"),
    ] {
        let mut session = open(lesson, "");
        let file = SourceFile::read_for(session.inputs(), "a.txt", Ok(text.into()), utf_8).unwrap();
        session.apply(Action::Edit(Edit::SourceFile(file.text)));
        assert!(links(&session).iter().all(|link| link.contains("source=") && !link.contains("diary")), "{text:?}");
    }
}

#[test]
fn the_address_of_a_file_opens_on_the_same_source() {
    for table in ["name,p,remark\nsun,1/3,x\nrain,2/3,y", "name,p\nsun,1\nrain,3e-60"] {
        let mut session = open("compare", "");
        session.apply(Action::Edit(Edit::SourceFile(table.to_owned())));
        for link in [session.params(), session.inputs().source_params()] {
            let [linked, own] =
                [&open("huffman", &link.to_string()), &session].map(|one| one.inputs().source().unwrap());
            assert!(!link.to_string().contains("name") && linked.probabilities() == own.probabilities(), "{link}");
        }
    }
}

#[test]
fn a_shared_link_has_only_the_counts_where_only_they_are_used() {
    let table = "name,count,remark\nsun,3,diary\nrain,1,diary";
    for (lesson, name, text) in [("compare", "text", "diary"), ("huffman", "source", table)] {
        let mut session = open(lesson, "");
        type_in(&mut session, name, text);
        finish(&mut session);
        let link = session.shared_params().to_string();
        assert!(!link.contains("diary"), "{link}");
        assert_eq!(course(&open(lesson, &link)), course(&session));
    }
    assert_eq!(open("huffman", "text=diary").shared_params().get("text"), Some("diary"));
}

#[test]
fn nothing_of_the_last_file_is_shown_for_one_that_is_refused() {
    let file = |bytes: Vec<u8>| {
        let upload =
            Upload { field: "restore", name: "a.bgv".into(), content: Ok(shared_bytes(bytes)), decoder: utf_8 };
        Action::Edit(Edit::File(Rc::new(upload)))
    };
    let good = crate::compress(SECRET.as_bytes(), crate::Method::HUFFMAN).unwrap().bytes;
    let mut session = Session::open(find("files").unwrap(), Params::default());
    for (bytes, is_shown) in [(good.clone(), true), (good[..good.len() - 2].to_vec(), false), (good, true)] {
        session.apply(file(bytes));
        finish(&mut session);
        assert_eq!((session.frame().is_some(), session.problem().is_none()), (is_shown, is_shown));
    }
}

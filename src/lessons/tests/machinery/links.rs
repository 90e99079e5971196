//! A link holds all that its view uses, and nothing private.

use crate::lesson::inputs::{Carried, Edit};
use crate::lesson::params::Params;
use crate::lesson::session::Action;
use crate::lessons::tests::{
    SECRET, address_and_shared_link, assert_left_out_of_links, finish_jobs, open, outline_of_run, read_source_file,
    type_in,
};
use crate::lessons::{find, source_kind_names};

#[test]
fn any_text_survives_a_link() {
    let mut params = Params::default();
    params.set("text", "a+b & c=%20 #/?\n\"あ😀\":");
    assert_eq!(Params::parse(&params.to_string()), params);
}

#[test]
fn an_unknown_parameter_is_in_no_link() {
    assert_left_out_of_links("huffman", "unknown", "");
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
    assert_eq!(address_and_shared_link(&session), ["radix=3&step=0", "source=x:3%20y:1&step=0"]);
    type_in(&mut session, "source", "p:1 q:2");
    type_in(&mut session, "source", "p:1 q:");
    assert_eq!(session.params().get("source"), Some("p:1 q:"));
}

#[test]
fn a_file_goes_with_the_viewer_but_what_is_not_read_of_it_is_in_no_link() {
    let tables = ["name,count,remark\nsun,3,diary\nrain,1,diary", "name,count,remark\nsun,3,diary\nrain,l0,diary"];
    for table in tables {
        let mut session = open("huffman", "source=x:3 y:1");
        let mut carried = Carried::default();
        carried.pick(session.inputs());
        session.apply(Action::Edit(Edit::SourceFile(table.to_owned())));
        let text = format!("{table}\nfog,2,diary");
        type_in(&mut session, "source", &text);
        type_in(&mut session, "radix", "3");
        carried.pick(session.inputs());

        let menu = carried.to(find("aifv").unwrap());
        let mut stored = Params::default();
        carried.write(&mut stored, &source_kind_names());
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
        let file = read_source_file(lesson, text).unwrap();
        session.apply(Action::Edit(Edit::SourceFile(file.text)));
        assert!(
            address_and_shared_link(&session).iter().all(|link| link.contains("source=") && !link.contains("diary")),
            "{text:?}"
        );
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
        finish_jobs(&mut session);
        let link = session.shared_params().to_string();
        assert!(!link.contains("diary"), "{link}");
        assert_eq!(outline_of_run(&open(lesson, &link)), outline_of_run(&session));
    }
    assert_eq!(open("huffman", "text=diary").shared_params().get("text"), Some("diary"));
}

//! Every lesson, driven without a browser.

mod adaptive;
mod advice;
mod answers;
mod classical;
mod comparisons;
mod content;
mod edits;
mod encodings;
mod exports;
mod family;
mod fit;
mod fluent_files;
mod frames_dump;
mod links;
mod pictures;
mod plurals;
mod point;
mod poisson;
mod questions;
mod quiz;
mod released;
mod session;
#[cfg(feature = "cli")]
mod tex;
mod whole;
pub mod words;

use std::rc::Rc;
use std::sync::mpsc;

use crate::jobs::answer;
use crate::jobs::message::Reply;
use crate::jobs::{AnySolution, PendingJob};
use crate::lesson::frame::Frame;
use crate::lesson::inputs::{Edit, Memoryless, SourceKind};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session, Status};
use crate::lessons::JOB_LISTS;

/// Sends a job through the messages that the page and the worker exchange, so that their encoding is tested too.
pub fn solve_as_worker(job: &PendingJob) -> AnySolution {
    let (sender, receiver) = mpsc::channel();
    answer(JOB_LISTS, job.to_message(), &mut |_| (), Rc::new(move |reply| sender.send(reply).unwrap()));
    let reply = receiver.try_recv().unwrap();
    let (Reply::Solved, solution) = Reply::read(&reply) else { panic!("the job is not among its lesson's JOBS") };
    job.read_solution(solution).unwrap()
}

/// Does a long job on the spot, where the site would use its worker.
fn finish(session: &mut Session) {
    while let Status::Solving(job) = session.status().clone() {
        session.apply(Action::Solved(job.clone(), solve_as_worker(&job)));
    }
}

pub fn open(lesson: &str, query: &str) -> Session {
    let mut session = Session::open(super::find(lesson).unwrap(), Params::parse(query));
    finish(&mut session);
    session
}

fn type_in(session: &mut Session, field: &'static str, text: &str) {
    session.apply(Action::Edit(Edit::Typed(field, text.to_owned())));
}

/// Each example of each lesson, as a route and a query.
fn examples() -> impl Iterator<Item = (&'static str, String)> {
    super::LESSONS.iter().flat_map(|lesson| lesson.examples.iter().map(|(_, query)| (lesson.id, (*query).to_owned())))
}

/// Each query in each lesson and view that takes a memoryless source.
fn in_every_view(queries: &[&str]) -> Vec<(&'static str, String)> {
    let takers =
        super::LESSONS.iter().filter(|lesson| lesson.source_kind.is_some_and(|kind| kind.name() == Memoryless.name()));
    let views = [
        ("huffman", "radix=3"),
        ("huffman", "block=2"),
        ("arithmetic", "view=machine"),
        ("partition", "repeat=yes&heuristic=width"),
        ("aifv", "trees-from=alphabetic"),
        ("aifv", "trees-from=table"),
        ("poisson", "view=merge"),
        ("poisson", "view=search"),
    ];
    let views = takers.map(|lesson| (lesson.id, "")).chain(views);
    views.flat_map(|(lesson, view)| queries.iter().map(move |query| (lesson, format!("{view}&{query}")))).collect()
}

/// The first and the last steps, and so many from in between. All of them, if they are few.
fn spread_of_steps(session: &Session, count: usize) -> impl Iterator<Item = usize> + use<> {
    let last = session.last_step();
    let stride = (last / count) | 1;
    (0..=last).filter(move |step| *step < 8 || step + 8 > last || step % stride == 0)
}

fn figure(session: &Session, label: &str) -> Option<String> {
    frame_at(session, session.step()).figures.into_iter().find(|stat| stat.label == label).map(|stat| stat.value)
}

fn frame_at(session: &Session, step: usize) -> Frame {
    session.run().unwrap().frame(step)
}

fn narration_at(session: &Session, step: usize) -> String {
    frame_at(session, step).narration.0.into_iter().map(|phrase| phrase.text).collect()
}

fn narration(session: &Session) -> String {
    narration_at(session, session.step())
}

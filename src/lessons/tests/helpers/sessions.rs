//! Opening a lesson and acting on it, as a viewer would.
//!
//! A lesson is named by its route, such as `hu-tucker`. A query is the part of a link after the `?`.

use std::rc::Rc;
use std::sync::mpsc;

use encoding_rs::Encoding;

use super::frames::question_at;
use crate::jobs::answer;
use crate::jobs::message::Reply;
use crate::jobs::{AnySolution, PendingJob, shared_bytes};
use crate::lesson::inputs::{Edit, SourceFile, Upload, UploadFault};
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session, Status};
use crate::lessons::{JOB_LISTS, find};

/// Opens a link, and does all the jobs that the site would give to its worker.
pub fn open(lesson: &str, query: &str) -> Session {
    let mut session = open_without_jobs(lesson, query);
    finish_jobs(&mut session);
    session
}

/// Opens a link, and leaves the session waiting if it needs the worker.
pub fn open_without_jobs(lesson: &str, query: &str) -> Session {
    let lesson = find(lesson).unwrap_or_else(|| panic!("no lesson has the route “{lesson}”"));
    Session::open(lesson, Params::parse(query))
}

/// Opens a whole link, such as `#/huffman?radix=3`.
pub fn follow(link: &str) -> Session {
    let route = link.strip_prefix("#/").unwrap_or_else(|| panic!("{link} should start with #/"));
    let (lesson, query) = route.split_once('?').unwrap_or((route, ""));
    open(lesson, query)
}

/// The link to the session's inputs. A failing test prints it, so that the case can be opened in a browser.
pub fn link_of(session: &Session) -> String {
    session.inputs().lesson.link(&session.inputs().params)
}

/// Does jobs until the session waits for no more.
pub fn finish_jobs(session: &mut Session) {
    while let Status::Solving(job) = session.status().clone() {
        session.apply(Action::Solved(job.clone(), solve_as_worker(&job)));
    }
}

/// Sends a job through the messages that the page and the worker exchange, so that their encoding is tested too.
pub fn solve_as_worker(job: &PendingJob) -> AnySolution {
    let (sender, receiver) = mpsc::channel();
    answer(JOB_LISTS, job.to_message(), &mut |_| (), Rc::new(move |reply| sender.send(reply).unwrap()));
    let reply = receiver.try_recv().unwrap();
    let (Reply::Solved, solution) = Reply::read(&reply) else { panic!("the job is not among its lesson's JOBS") };
    job.read_solution(solution).unwrap()
}

/// Replaces the text of a field. If that starts a job, call [`finish_jobs`] next.
pub fn type_in(session: &mut Session, field: &'static str, text: &str) {
    session.apply(Action::Edit(Edit::Typed(field, text.to_owned())));
}

/// Picks a file for the setting `field`, and does the jobs that follow.
pub fn upload(session: &mut Session, field: &'static str, name: &str, content: Result<&[u8], UploadFault>) {
    let upload =
        Upload { field, name: name.to_owned(), content: content.map(shared_bytes), charset_decoder: decode_charset };
    session.apply(Action::Edit(Edit::File(Rc::new(upload))));
    finish_jobs(session);
}

/// Stands in for the browser's `TextDecoder`.
pub fn decode_charset(encoding: &str, bytes: &[u8]) -> Option<String> {
    Some(Encoding::for_label(encoding.as_bytes())?.decode_without_bom_handling_and_without_replacement(bytes)?.into())
}

/// Reads a file that is dropped on a lesson's Source box. An error is the text that the viewer sees.
pub fn read_source_file(lesson: &str, text: &str) -> Result<SourceFile, String> {
    SourceFile::read_for(open(lesson, "").inputs(), "a.txt", Ok(text.into()), decode_charset)
}

/// Answers the quiz's present question with a right choice, or with a wrong one.
pub fn answer_question(session: &mut Session, is_right: bool) {
    let question = question_at(session, session.step()).expect("this step has a question");
    let choice = question.choices.iter().position(|choice| choice.is_right == is_right).unwrap();
    session.apply(Action::Answer(choice));
}

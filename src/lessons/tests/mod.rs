//! Every lesson, driven without a browser.

mod adaptive;
mod classical;
mod content;
mod edits;
mod encodings;
mod exports;
mod family;
mod links;
mod pictures;
mod poisson;
mod questions;
mod quiz;
mod released;
mod session;

use super::frame::Frame;
use super::inputs::Edit;
use super::params::Params;
use super::session::{Action, Session, Status};

/// Does a long job on the spot, where the site would use its worker.
fn finish(session: &mut Session) {
    while let Status::Solving(job) = session.status.clone() {
        session.apply(Action::Solved(job.clone(), job.solve(&mut |_| ())));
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

fn frame_at(session: &Session, step: usize) -> Frame {
    session.shown.as_ref().unwrap().0.frame(step)
}

fn narration_at(session: &Session, step: usize) -> String {
    frame_at(session, step).narration.0.into_iter().map(|phrase| phrase.text).collect()
}

fn narration(session: &Session) -> String {
    narration_at(session, session.step)
}

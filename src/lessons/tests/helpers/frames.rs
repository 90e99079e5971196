//! Reading what a session shows. A function that takes no step reads the step that the session is at.

use std::collections::BTreeSet;

use crate::lesson::frame::{Download, Frame};
use crate::lesson::question::{Question, spelt};
use crate::lesson::session::Session;
use crate::scene::drawing::Shape;
use crate::scene::export::{Picture, Sheet};
use crate::scene::extent::{WHOLE, widened};
use crate::scene::stage;

/// Everything that a step shows.
pub fn frame_at(session: &Session, step: usize) -> Frame {
    let frame = session.frame_at(step);
    frame.unwrap_or_else(|| panic!("{} shows nothing: {:?}", session.inputs().lesson.id, session.problem()))
}

/// The narration of a step, as plain text.
pub fn narration_at(session: &Session, step: usize) -> String {
    frame_at(session, step).narration.0.into_iter().map(|phrase| phrase.text).collect()
}

/// The narration, as plain text.
pub fn narration(session: &Session) -> String {
    narration_at(session, session.step())
}

/// The narration of each step of the run.
pub fn all_narration(session: &Session) -> Vec<String> {
    (0..=session.last_step()).map(|step| narration_at(session, step)).collect()
}

/// The links in the narration of a step.
pub fn narration_links(session: &Session, step: usize) -> Vec<String> {
    frame_at(session, step).narration.0.into_iter().filter_map(|phrase| phrase.link).collect()
}

/// The value of the figure that has this label, in the list of numbers beside the stage.
pub fn figure(session: &Session, label: &str) -> Option<String> {
    frame_at(session, session.step()).figures.into_iter().find(|stat| stat.label == label).map(|stat| stat.value)
}

/// The value of the figure that gives the mean codeword length.
pub fn average_length(session: &Session) -> String {
    frame_at(session, session.step()).figures.into_iter().find(|stat| stat.is_average_length).unwrap().value
}

/// Every text that is drawn in the panel with this id.
pub fn panel_labels(session: &Session, id: &str) -> Vec<String> {
    let placed = stage::arrange(&frame_at(session, session.step()).scene);
    let marks = placed.iter().find(|panel| panel.id == id).unwrap().content.marks();
    let parts = marks.iter().flat_map(|mark| mark.parts.clone());
    parts.filter_map(|part| if let Shape::Text { text, .. } = part.shape { Some(text) } else { None }).collect()
}

/// How many ellipses the exported picture of a panel has. A tape has one at each end where it goes on.
pub fn ellipses_in_panel(session: &Session, step: usize, id: &str) -> usize {
    Picture::new(&frame_at(session, step).scene, Some(id)).to_svg("").matches(">…<").count()
}

/// The tables of a step as they are exported, with the rows and the long names that the stage has no room for.
pub fn exported_sheets(session: &Session, step: usize) -> Vec<Sheet> {
    widened(WHOLE, || frame_at(session, step)).sheets()
}

/// The exported table whose title starts with `title`.
pub fn exported_sheet(session: &Session, title: &str) -> Sheet {
    let found = exported_sheets(session, session.step()).into_iter().find(|sheet| sheet.title.starts_with(title));
    found.unwrap_or_else(|| panic!("{} has no table “{title}”", session.inputs().lesson.id))
}

/// The first file that a step offers to save.
pub fn download(session: &Session, step: usize) -> Download {
    session.run().unwrap().downloads(step).remove(0)
}

/// What the quiz asks at a step, about the step after it.
pub fn question_at(session: &Session, step: usize) -> Option<Question> {
    session.run().unwrap().question(step)
}

/// The labels of a question's right choices, or of its wrong ones, in sorted order.
pub fn choice_labels(question: &Question, is_right: bool) -> Vec<String> {
    let chosen = question.choices.iter().filter(|choice| choice.is_right == is_right);
    chosen.map(|choice| spelt(&choice.label)).collect::<BTreeSet<_>>().into_iter().collect()
}

/// The address, and the link that Share and "Add to lecture" make.
pub fn address_and_shared_link(session: &Session) -> [String; 2] {
    [session.params(), session.shared_params()].map(|params| params.to_string())
}

/// The narration of the first, the middle and the last step, which is enough to tell two runs apart.
pub fn outline_of_run(session: &Session) -> [String; 3] {
    let last = session.last_step();
    [0, last / 2, last].map(|step| narration_at(session, step))
}

/// The first eight steps, the last eight, and about `count` from in between.
pub fn spread_of_steps(session: &Session, count: usize) -> impl Iterator<Item = usize> + use<> {
    let last = session.last_step();
    let stride = (last / count) | 1;
    (0..=last).filter(move |step| *step < 8 || step + 8 > last || step % stride == 0)
}

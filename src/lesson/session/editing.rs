//! The editing part of a session: the inputs as the viewer has left them, right or wrong.

use std::rc::Rc;

use crate::lesson::Lesson;
use crate::lesson::frame::Run;
use crate::lesson::inputs::{Edit, Inputs, SEED, Upload};
use crate::lesson::params::Params;

#[derive(Clone)]
pub struct Editing {
    inputs: Rc<Inputs>,
    /// The inputs' parameters for the address. They are worked out once, because the address changes at every step.
    link: Rc<Params>,
    /// Whether the viewer has chosen a seed since she last pressed Draw, which must then use that seed.
    has_new_seed: bool,
}

impl Editing {
    /// `upload` is a file from an earlier page. It is used if this lesson takes such a file and the link names no
    /// sample.
    pub fn open(lesson: &'static Lesson, params: Params, upload: Option<Rc<Upload>>) -> Self {
        let is_taken = |upload: &Rc<Upload>| lesson.settings.iter().any(|setting| setting.name == upload.field);
        let upload = upload.filter(|upload| is_taken(upload) && params.get("sample").is_none());
        let mut inputs = Inputs::new(lesson, params);
        inputs.upload = upload;
        let inputs = inputs.with_whole_exercise();
        Self { link: Rc::new(inputs.link_params()), inputs: Rc::new(inputs), has_new_seed: false }
    }

    pub fn inputs(&self) -> &Rc<Inputs> {
        &self.inputs
    }

    pub fn link(&self) -> &Params {
        &self.link
    }

    /// `current_run` is the run of the inputs before the edit, if they have one.
    pub fn edit(&mut self, edit: &Edit, current_run: Option<&dyn Run>) {
        let mut inputs = self.inputs.edited(edit);
        if *edit == Edit::Draw && self.inputs.is_drawn() && !self.has_new_seed {
            inputs = inputs.with_next_seed();
        }
        // When the viewer reverses a lesson's direction, it starts from the result that is on show.
        if let (Some(run), Some(name)) = (current_run, edit.parameter())
            && inputs.lesson.restarts_on(name)
            && name != "view"
            && inputs.text(name) != self.inputs.text(name)
        {
            inputs.params.set_all(&run.turned_round());
        }
        self.has_new_seed = edit.parameter().is_some_and(|name| name == SEED.name || self.has_new_seed);
        self.set_inputs(Rc::new(inputs));
    }

    /// Goes back to earlier inputs, as Undo does.
    pub fn restore(&mut self, inputs: Rc<Inputs>) {
        self.has_new_seed = false;
        self.set_inputs(inputs);
    }

    fn set_inputs(&mut self, inputs: Rc<Inputs>) {
        self.link = Rc::new(inputs.link_params());
        self.inputs = inputs;
    }
}

//! A guided tour: a few stops, each of which adds one thing on a small example.
//!
//! A stop shows some panels from a step of the lesson itself, or a picture of its own. Its words are the message
//! `tour-ID-NAME`, which has these lines:
//!
//! ```text
//! A heading
//! A paragraph, in which `a` is the source symbol a, in its colour.
//! Any further paragraphs, a line each
//! ? A prediction to make, if the stop asks for one
//! + A right choice | Why it is right
//! - A wrong choice | Why it is wrong
//! ```

use super::LessonGuide;
use crate::lesson::narration::{Narration, Phrase};
use crate::lesson::params::Params;
use crate::lesson::question::{Choice, Question, spelt};
use crate::lesson::session::Session;
use crate::scene::Scene;
use crate::scene::stage::TITLE_HEIGHT;

pub struct Stop {
    pub name: &'static str,
    /// The inputs and the step, as in a link.
    query: &'static str,
    picture: StopPicture,
    /// How many further steps it plays by itself, and how many milliseconds it stays on each.
    pub ticks: usize,
    pub tick_milliseconds: u32,
    has_titles: bool,
    /// Whether the viewer gets the source's bars to drag.
    pub has_bars: bool,
}

enum StopPicture {
    /// The lesson's panels with these ids.
    Panels(&'static [&'static str]),
    /// The argument counts the steps that the stop has played.
    Own(fn(&Session, usize) -> Scene),
}

/// What a stop says.
pub struct StopWords {
    pub heading: String,
    pub paragraphs: Vec<Narration>,
    pub question: Option<Question>,
}

impl StopWords {
    /// All the paragraphs as one plain text.
    pub fn spelt_paragraphs(&self) -> String {
        self.paragraphs.iter().map(spelt).collect::<Vec<_>>().join("\n")
    }
}

impl Stop {
    /// A stop that shows these panels, as the link with this query has them.
    pub const fn at(name: &'static str, query: &'static str, panels: &'static [&'static str]) -> Self {
        Self::new(name, query, StopPicture::Panels(panels))
    }

    /// A stop with a picture of its own. `draw` gets the lesson as `query` opens it, and the number of steps played.
    pub const fn drawn(name: &'static str, query: &'static str, draw: fn(&Session, usize) -> Scene) -> Self {
        Self::new(name, query, StopPicture::Own(draw))
    }

    const fn new(name: &'static str, query: &'static str, picture: StopPicture) -> Self {
        Self { name, query, picture, ticks: 0, tick_milliseconds: 0, has_titles: true, has_bars: false }
    }

    /// Makes it play so many steps when the viewer arrives. Its words must suit the last of them, which is all that a
    /// viewer sees if she has asked for less motion.
    pub const fn playing(self, ticks: usize, tick_milliseconds: u32) -> Self {
        Self { ticks, tick_milliseconds, ..self }
    }

    /// Leaves out the panels' titles and legends, because they have words that the tour has not explained yet.
    pub const fn bare(self) -> Self {
        Self { has_titles: false, ..self }
    }

    /// Gives the viewer the source's bars to drag. The picture follows them, so the words must hold for any source.
    pub const fn with_bars(self) -> Self {
        Self { has_bars: true, ..self }
    }

    /// The parameters to open the lesson with.
    pub fn params(&self) -> Params {
        Params::parse(self.query)
    }

    /// The picture after `tick` steps have been played. All its panels are to be shown. `session` must have been opened
    /// with [`Self::params`], and there is no picture while it waits for a job.
    pub fn scene(&self, session: &Session, tick: usize) -> Option<Scene> {
        let run = session.run()?;
        let mut scene = match self.picture {
            StopPicture::Own(draw) => draw(session, tick),
            StopPicture::Panels(ids) => {
                let mut scene = run.frame((session.step() + tick).min(session.last_step())).scene;
                for row in &mut scene.rows {
                    row.panels.retain(|panel| ids.contains(&panel.id));
                }
                scene.rows.retain(|row| !row.panels.is_empty());
                scene
            }
        };
        if !self.has_titles {
            for row in &mut scene.rows {
                if row.panels.iter().all(|panel| !panel.title.is_empty()) {
                    row.height = row.height.map(|height| height - TITLE_HEIGHT);
                }
                for panel in &mut row.panels {
                    panel.title.clear();
                    panel.legend.clear();
                }
            }
        }
        (!scene.rows.is_empty()).then_some(scene)
    }

    /// `session` is as for [`Self::scene`], and gives the symbols their colours.
    pub fn words(&self, guide: &LessonGuide, session: &Session) -> StopWords {
        let source = session.inputs().source().ok();
        let names = source.as_ref().map_or(&[][..], |source| source.names());
        let text = guide.say("tour", self.name);
        let mut lines = text.lines().peekable();
        let heading = lines.next().unwrap_or_default().to_owned();
        let mut paragraphs = Vec::new();
        while let Some(line) = lines.next_if(|line| !line.starts_with("? ")) {
            paragraphs.push(with_symbols(line, names));
        }
        let prompt = lines.next().map(|line| with_symbols(line.trim_start_matches("? "), names));
        let choice = |line: &str| {
            let (label, why) = line.get(2..)?.split_once(" | ")?;
            let is_right = line.starts_with('+');
            Some(Choice {
                label: with_symbols(label, names),
                is_right,
                why: with_symbols(why, names),
                places: Vec::new(),
            })
        };
        let question = prompt.map(|prompt| Question { prompt, choices: lines.filter_map(choice).collect() });
        StopWords { heading, paragraphs, question }
    }
}

/// The text, in which each of `names` that stands between backquotes is that symbol.
fn with_symbols(text: &str, names: &[String]) -> Narration {
    let phrase = |(index, piece): (usize, &str)| {
        let symbol = names.iter().position(|name| name == piece).filter(|_| index % 2 == 1);
        Phrase { text: piece.to_owned(), symbol, link: None }
    };
    Narration(text.split('`').enumerate().map(phrase).collect())
}

//! The demonstration on the home page: a text that the viewer types is given Huffman's code, and is sent with it.

use super::huffman;
use crate::lesson::Lesson;
use crate::lesson::guide::Stop;
use crate::lesson::params::Params;
use crate::lesson::session::{Action, Session};
use crate::scene::Scene;

const PICTURE: Stop = Stop::at("demonstration", "", &["tree", "tape"]).bare();

pub struct Demonstration {
    /// The code's tree and the tape, as the text's last symbol is sent.
    pub scene: Scene,
    /// The size of the text as a computer usually stores it, in UTF-8.
    pub plain_bits: usize,
    pub coded_bits: usize,
    /// The address of the same text in the lesson.
    pub link: String,
}

impl Demonstration {
    /// The lesson that must have been downloaded first, with its reader of sources.
    pub const LESSON: &Lesson = &huffman::LESSON;
    /// The most characters that can be typed. The tree of a longer text would be mostly folded.
    pub const LONGEST: usize = 60;

    /// There is none for a text that the lesson refuses, such as the empty one.
    pub fn of(text: &str) -> Option<Self> {
        let mut params = Params::default();
        params.set("text", text);
        let link = Self::LESSON.link(&params);
        let mut session = Session::open(Self::LESSON, params);
        if text.is_empty() || session.problem().is_some() {
            return None;
        }
        let source = session.inputs().source().ok()?;
        let stream = session.run()?.streams().pop()?;
        let coded_bits = crate::huffman(&source).encode(&stream.symbols).ok()?.len();
        session.apply(Action::Seek(stream.step_after(stream.symbols.len())));
        Some(Self { scene: PICTURE.scene(&session, 0)?, plain_bits: 8 * text.len(), coded_bits, link })
    }
}

//! How a page is shown, apart from what it is about.

use std::rc::Rc;

use yew::prelude::*;

use super::settings::Theme;
use crate::lesson::params::Params;
use crate::wording::Language;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Usual,
    Present,
    Embed,
    Worksheet,
}

impl Mode {
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Usual => None,
            Self::Present => Some("present"),
            Self::Embed => Some("embed"),
            Self::Worksheet => Some("worksheet"),
        }
    }
}

/// The parameters of a link that are the same for every lesson.
#[derive(Clone, Default, PartialEq)]
pub struct Options {
    pub language: Option<Language>,
    pub mode: Mode,
    pub is_quiz: bool,
    /// What names a lecture in a link, and the index of its slide.
    pub lecture: Option<(AttrValue, usize)>,
    /// On a worksheet, those of the page that it goes back to. They are in no link.
    pub before_worksheet: Option<Rc<Options>>,
}

impl Options {
    pub fn take_from(params: &mut Params) -> Self {
        let [language, mode, quiz, lecture, slide] =
            ["lang", "mode", "quiz", "lecture", "slide"].map(|name| params.remove(name));
        let modes = [Mode::Present, Mode::Embed, Mode::Worksheet];
        let slide = slide.and_then(|number| number.parse::<usize>().ok()).unwrap_or(1).saturating_sub(1);
        Self {
            language: language.and_then(|tag| Language::of_tag(&tag)),
            mode: modes.into_iter().find(|known| known.name() == mode.as_deref()).unwrap_or_default(),
            is_quiz: quiz.is_some_and(|value| value != "no"),
            lecture: lecture.map(|token| (token.into(), slide)),
            before_worksheet: None,
        }
    }

    /// `#/PAGE?…`, with these options in place of any that `params` has.
    pub fn link(&self, page: &str, mut params: Params) -> String {
        Self::take_from(&mut params);
        let options = [
            ("lang", self.language.map(|language| language.tag().to_owned())),
            ("mode", self.mode.name().map(str::to_owned)),
            ("quiz", self.is_quiz.then(|| "yes".to_owned())),
            ("slide", self.lecture.as_ref().filter(|(_, slide)| *slide > 0).map(|(_, slide)| (slide + 1).to_string())),
            ("lecture", self.lecture.as_ref().map(|(token, _)| token.to_string())),
        ];
        for (name, value) in options {
            if let Some(value) = value {
                params.set(name, value);
            }
        }
        format!("#/{page}?{params}").trim_end_matches('?').to_owned()
    }

    /// For a link that leaves this mode and this lecture.
    pub fn plain(&self) -> Self {
        Self { language: self.language, ..Self::default() }
    }
}

pub enum Change {
    Theme(Theme),
    Language(Language),
    Mode(Mode),
    Quiz(bool),
    LeaveLecture,
}

/// The context of every page.
#[derive(Clone, PartialEq)]
pub struct Shell {
    pub theme: Theme,
    pub language: Language,
    pub options: Options,
    pub on_change: Callback<Change>,
}

#[hook]
pub fn use_shell() -> Shell {
    use_context().expect("the app provides it")
}

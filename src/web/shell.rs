//! The shell is what surrounds every page: its theme, its language, its display mode, and the lecture that it is in.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::settings::Theme;
use crate::lesson::params::Params;
use crate::wording::Language;

/// This is long enough for a page's first picture to be painted.
const PAINT_MILLISECONDS: u32 = 300;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum DisplayMode {
    #[default]
    Usual,
    /// The lesson fills the screen, without its inputs.
    Present,
    /// The lesson is in a frame on another site.
    Embed,
    /// The lesson's questions are laid out for printing.
    Worksheet,
    /// The viewer works the algorithm by hand.
    Solve,
}

impl DisplayMode {
    /// The value of `mode` in a link. A link to the usual mode has none.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Usual => None,
            Self::Present => Some("present"),
            Self::Embed => Some("embed"),
            Self::Worksheet => Some("worksheet"),
            Self::Solve => Some("solve"),
        }
    }
}

/// The parameters of a link that are the same for every lesson.
#[derive(Clone, Default, PartialEq)]
pub struct PageOptions {
    pub language: Option<Language>,
    pub mode: DisplayMode,
    pub is_quiz: bool,
    /// The token that names a lecture in a link, and the index of the slide.
    pub lecture: Option<(AttrValue, usize)>,
    /// On a worksheet, these are the options of the page that the viewer came from. No link holds them.
    pub before_worksheet: Option<Rc<PageOptions>>,
}

impl PageOptions {
    /// Reads the options, and removes them from `params`. A link counts slides from 1.
    pub fn take_from(params: &mut Params) -> Self {
        let [language, mode, quiz, lecture, slide] =
            ["lang", "mode", "quiz", "lecture", "slide"].map(|name| params.remove(name));
        let modes = [DisplayMode::Present, DisplayMode::Embed, DisplayMode::Worksheet, DisplayMode::Solve];
        let slide = slide.and_then(|number| number.parse::<usize>().ok()).unwrap_or(1).saturating_sub(1);
        Self {
            language: language.and_then(|tag| Language::of_tag(&tag)),
            mode: modes.into_iter().find(|known| known.name() == mode.as_deref()).unwrap_or_default(),
            is_quiz: quiz.is_some_and(|value| value != "no"),
            lecture: lecture.map(|token| (token.into(), slide)),
            before_worksheet: None,
        }
    }

    /// Makes the link `#/PAGE?…`, with these options in place of any that `params` has.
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

    /// The options for a link that leaves this mode, this quiz and this lecture.
    pub fn language_only(&self) -> Self {
        Self { language: self.language, ..Self::default() }
    }
}

/// What a page can ask the app to change.
pub enum ShellChange {
    Theme(Theme),
    Language(Language),
    Mode(DisplayMode),
    Quiz(bool),
    LeaveLecture,
}

/// The context of every page.
#[derive(Clone, PartialEq)]
pub struct Shell {
    pub theme: Theme,
    pub language: Language,
    pub options: PageOptions,
    pub on_change: Callback<ShellChange>,
    /// A page calls it through [`use_report_shown`].
    pub on_shown: Callback<()>,
}

#[hook]
pub fn use_shell() -> Shell {
    use_context().expect("the app provides it")
}

/// Tells the app when the page has been painted, so that later downloads do not slow its first picture. Returns whether
/// it has been.
#[hook]
pub fn use_report_shown(shell: &Shell, is_drawn: bool) -> bool {
    let is_painted = use_state_eq(|| false);
    let (on_shown, setter) = (shell.on_shown.clone(), is_painted.setter());
    use_effect_with(is_drawn, |&is_drawn| {
        let report = move || {
            setter.set(true);
            on_shown.emit(());
        };
        let timer = is_drawn.then(|| Timeout::new(PAINT_MILLISECONDS, report));
        move || drop(timer)
    });
    *is_painted
}

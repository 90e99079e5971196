//! Every word that the site shows comes from a Fluent file, through `t!`. A lesson has its own files in its folder, and
//! the shared ones are in `www/locales`.

use std::cell::{Cell, RefCell};

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use crate::part::{LazyPart, part};

/// `files!("en": "shell" "input")` is the text of those files of `www/locales/en`.
macro_rules! files {
    ($tag:literal: $($name:literal)*) => {
        concat!($(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/www/locales/", $tag, "/", $name, ".ftl")), "\n"),*)
    };
}

/// What any page may say in a language: the shared files, and the titles that the build script gathers from the
/// lessons.
macro_rules! common_words {
    ($tag:literal) => {
        concat!(
            files!($tag: "shell" "input" "settings" "coding" "tools"),
            include_str!(concat!(env!("OUT_DIR"), "/every-page.", $tag, ".ftl")),
        )
    };
}

/// The text of the same Fluent messages in English and in Japanese.
pub type Words = [&'static str; 2];

/// The messages that any page may need, for each language. A lesson brings its own besides.
static COMMON: [LazyPart<&str>; 2] = [
    part!(english, english: &'static str = common_words!("en")),
    part!(japanese, japanese: &'static str = common_words!("ja")),
];

macro_rules! extra_words {
    ($tag:literal) => {
        concat!(
            files!($tag: "lectures" "quiz" "check"),
            include_str!(concat!(env!("OUT_DIR"), "/with-extras.", $tag, ".ftl")),
        )
    };
}

/// The messages of the lectures, all questions and ideas, and the check of a code. No first picture needs them.
pub static EXTRA_WORDS: LazyPart<Words> = part!(extras, extra_words: Words = [extra_words!("en"), extra_words!("ja")]);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Language {
    English,
    Japanese,
}

thread_local! {
    static CHOSEN: Cell<Language> = const { Cell::new(Language::English) };
    /// The messages of the parts that have been opened so far.
    static LEARNT: RefCell<Vec<Words>> = RefCell::default();
    static PHRASEBOOKS: [RefCell<Option<Phrasebook>>; 2] = Default::default();
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::Japanese];

    pub fn tag(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Japanese => "ja",
        }
    }

    /// The language of a tag such as `ja` or `ja-JP`. The region is ignored.
    pub fn of_tag(tag: &str) -> Option<Self> {
        let first = tag.split(['-', '_']).next()?;
        Self::ALL.into_iter().find(|language| language.tag().eq_ignore_ascii_case(first))
    }

    /// The language's name in the language itself.
    pub fn name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Japanese => "日本語",
        }
    }

    pub fn words(self) -> &'static LazyPart<&'static str> {
        &COMMON[self as usize]
    }

    /// The language that `t!` uses.
    pub fn chosen() -> Self {
        CHOSEN.get()
    }

    /// Makes `t!` use this language from now on. Its [`Self::words`] must be loaded.
    pub fn choose(self) {
        CHOSEN.set(self);
    }
}

/// Makes these messages known to `t!`.
pub fn learn(words: Words) {
    LEARNT.with_borrow_mut(|learnt| {
        if !learnt.contains(&words) {
            learnt.push(words);
        }
    });
}

/// `COUNT($n, "node")` in a message is "1 node" or "2 nodes". A third argument is a plural that is not made with an s.
/// It goes by the number as it is written, so it also serves those that come as text: "1,000 nodes", "1.00 bits".
fn count<'text>(arguments: &[FluentValue<'text>], _: &FluentArgs) -> FluentValue<'text> {
    let written = |value: &FluentValue| match value {
        FluentValue::Number(number) => number.as_string().into_owned(),
        FluentValue::String(text) => text.to_string(),
        _ => String::new(),
    };
    match &arguments.iter().map(written).collect::<Vec<_>>()[..] {
        [number, noun, ..] if number == "1" => format!("1 {noun}").into(),
        [number, noun] => format!("{number} {noun}s").into(),
        [number, _, plural] => format!("{number} {plural}").into(),
        _ => FluentValue::Error,
    }
}

/// One language's messages, as far as they have been needed.
struct Phrasebook {
    bundle: FluentBundle<FluentResource>,
    /// How many entries of `LEARNT` are in the bundle already.
    read: usize,
}

impl Phrasebook {
    fn new(language: Language) -> Self {
        let mut book = Self { bundle: FluentBundle::new(language.tag().parse().into_iter().collect()), read: 0 };
        // Isolation marks would end up in text that people copy.
        book.bundle.set_use_isolating(false);
        book.bundle.add_function("COUNT", count).expect("a new bundle has no function of this name");
        book.add(language.words().get().expect("the app waits for its language"));
        book
    }

    fn add(&mut self, text: &str) {
        let resource = FluentResource::try_new(text.to_owned()).unwrap_or_else(|(readable, errors)| {
            debug_assert!(false, "{errors:?}");
            readable
        });
        self.bundle.add_resource_overriding(resource);
    }

    /// Parses the messages that have been learnt since the last call.
    fn catch_up(&mut self, language: Language) {
        LEARNT.with_borrow(|learnt| {
            for words in &learnt[self.read..] {
                self.add(words[language as usize]);
            }
            self.read = learnt.len();
        });
    }
}

/// Formats a message; [`t!`] is the usual way to call this. A missing message or argument fails a test, and shows as
/// its name on the released site.
pub fn say(key: &str, arguments: &FluentArgs) -> String {
    PHRASEBOOKS.with(|books| {
        let language = CHOSEN.get();
        let mut book = books[language as usize].borrow_mut();
        let book = book.get_or_insert_with(|| Phrasebook::new(language));
        book.catch_up(language);
        if let Some(extras) = EXTRA_WORDS.get().filter(|_| !book.bundle.has_message(key)) {
            learn(extras);
            book.catch_up(language);
        }
        let mut errors = Vec::new();
        let pattern = book.bundle.get_message(key).and_then(|message| message.value());
        let text =
            pattern.map(|pattern| book.bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned());
        debug_assert!(text.is_some() && errors.is_empty(), "{key}: {errors:?}");
        text.unwrap_or_else(|| key.to_owned())
    })
}

/// `t!("page-title", page = text)` is that message, in the viewer's language.
macro_rules! t {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {{
        #[allow(unused_mut)]
        let mut arguments = fluent_bundle::FluentArgs::new();
        $(arguments.set(stringify!($name), $value);)*
        $crate::wording::say(AsRef::<str>::as_ref(&$key), &arguments)
    }};
}
pub(crate) use t;

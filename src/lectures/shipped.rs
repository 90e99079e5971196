//! The lectures that come with the site.
//!
//! A lecture's words are in `www/lectures/ID.en.txt` and `ID.ja.txt`, where LaTeX can be typed as a lecturer types it.
//! Lines of `---` cut such a file into parts. The first part has the title and the summary, a line each. Then comes a
//! part for each slide: a caption, or a text slide's title and then its text.

use super::{Lecture, LessonSlide, Slide, TextSlide};
use crate::wording::{Language, Words};

macro_rules! words {
    ($id:literal) => {
        [
            include_str!(concat!("../../www/lectures/", $id, ".en.txt")),
            include_str!(concat!("../../www/lectures/", $id, ".ja.txt")),
        ]
    };
}

pub struct ShippedLecture {
    /// Its name in a link.
    pub id: &'static str,
    /// The name under which its [`ShippedSlide::Released`] slides were released as a lecture of their own.
    pub released_id: Option<&'static str>,
    /// The language whose readers see it before the others.
    first_in: Option<Language>,
    pub words: Words,
    pub slides: &'static [ShippedSlide],
}

/// A [`Slide`] without its words. A lesson's slide has the lesson, the query and the further steps.
pub enum ShippedSlide {
    Text,
    Shows(&'static str, &'static str, u32),
    /// Links name these by their numbers among themselves, so none of them may be moved past another, or taken away.
    Released(&'static str, &'static str, u32),
}

use ShippedSlide::{Released, Shows, Text};

pub static SHIPPED: [ShippedLecture; 4] = [
    ShippedLecture {
        id: "prefix-codes",
        released_id: Some("huffman"),
        first_in: None,
        words: words!("prefix-codes"),
        slides: &[
            Text,
            Text,
            Released("kraft", "step=end", 0),
            Released("kraft", "code=a:0 b:10 c:110 d:111&step=1", 4),
            Text,
            Shows("kraft", "code=a:0 b:10 c:110 d:111&view=proof&step=0", 6),
            Shows("kraft", "code=a:0 b:10 c:110 d:111&view=proof&step=7", 5),
            Released("shannon", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=2", 7),
            Released("shannon", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=22", 1),
            Released("fano", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=1", 10),
            Shows("huffman", "tour=2", 0),
            Released("huffman", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&message=bad&step=0", 12),
            Shows("huffman", "source=a:0.4 b:0.25 c:0.15 d:0.12 e:0.08&game=merge", 0),
            Text,
            Shows("huffman", "view=proof&step=0", 11),
            Released("huffman", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&message=bad&step=13", 10),
            Released("huffman", "source=a:0.9 b:0.1&step=3", 0),
            Released("huffman", "source=a:0.9 b:0.1&block=3&length=24&seed=1&step=21", 1),
            Text,
        ],
    },
    ShippedLecture {
        id: "beyond-huffman",
        released_id: Some("aifv"),
        first_in: None,
        words: words!("beyond-huffman"),
        slides: &[
            Text,
            Released("huffman", "source=a:0.9 b:0.05 c:0.05&step=6", 0),
            Shows("aifv", "tour=1", 3),
            Text,
            Released("aifv", "source=a:0.9 b:0.05 c:0.05&message=aabaac&step=0", 7),
            Released("aifv", "source=a:0.9 b:0.05 c:0.05&message=aabaac&step=14", 7),
            Shows("aifv", "source=a:0.9 b:0.05 c:0.05&view=proof&step=0", 11),
            Shows("aifv", "game=code", 0),
            Text,
            Released("aifv", "source=a:0.9 b:0.05 c:0.05&length=5000&seed=4&step=end", 0),
            Released("aifv-optimal", "step=0", 7),
            Released("arithmetic", "step=0", 9),
            Released("arithmetic", "source=a:0.45 b:0.3 c:0.2 d:0.05&view=machine&step=6", 4),
            Text,
            Released("partition", "step=0", 8),
            Shows("partition", "view=proof&step=0", 11),
            Released("partition", "step=145", 1),
            Released("compare", "step=21", 0),
            Text,
        ],
    },
    ShippedLecture {
        id: "learning",
        released_id: Some("ctw"),
        first_in: None,
        words: words!("learning"),
        slides: &[
            Text,
            Released("dynamic", "by=symbol&step=1", 8),
            Shows("ctw", "game=predict", 0),
            Text,
            Shows("ctw", "tour=2", 3),
            Text,
            Released("ctw", "step=61", 4),
            Released("ctw", "view=models&depth=2&length=120&step=0", 3),
            Shows("ctw", "view=proof&message=0110100&past=010&depth=2&step=0", 8),
            Text,
            Released("ctw", "view=models&depth=2&length=120&step=end", 0),
            Released("ctw", "source=00:0.5 10:0.3 1:0.1&length=10000&seed=1&depth=6&by=bit&step=end", 0),
            Released("ctw", "view=decode&by=bit&length=60&step=12", 3),
            Released("ctw-memory", "step=36", 4),
            Released("ctw-memory", "view=sweep&sample=essay&step=5", 4),
            Released("files", "sample=essay&step=1", 0),
            Released("files", "sample=essay&step=9", 1),
            Text,
        ],
    },
    ShippedLecture {
        id: "first-codes",
        released_id: None,
        first_in: Some(Language::Japanese),
        words: words!("first-codes"),
        slides: &[
            Text,
            Text,
            Shows("radix", "number=54&step=1", 6),
            Shows("radix", "number=0.7&step=2", 5),
            Shows("radix", "view=proof&step=0", 11),
            Shows("radix", "number=13.375&game=convert", 0),
            Text,
            Shows("shannon", "step=1", 17),
            Shows("shannon", "view=proof&step=0", 7),
            Shows("shannon", "source=a:0.15 b:0.25 c:0.05 d:0.55&game=table", 0),
            Shows("fano", "source=a:0.2 b:0.3 c:0.1 d:0.4&step=1", 7),
            Text,
            Shows("huffman", "source=a:0.2 b:0.3 c:0.1 d:0.4&book=japanese&view=reduced&step=0", 4),
            Shows("huffman", "source=a:0.2 b:0.3 c:0.1 d:0.4&book=japanese&view=reduced&step=5", 3),
            Shows("huffman", "source=a:0.2 b:0.3 c:0.1 d:0.4&book=japanese&view=tree&focus=tree&step=0", 9),
            Shows("huffman", "source=a:0.15 b:0.25 c:0.05 d:0.55&book=japanese&view=tree&game=merge", 0),
            Text,
            Shows("huffman", "source=a:0.2 b:0.3 c:0.1 d:0.4&book=japanese&view=proof&step=0", 9),
            Text,
            Text,
        ],
    },
];

impl ShippedLecture {
    /// The lecture that a link names by this token.
    pub fn find(token: &str) -> Option<&'static Self> {
        SHIPPED.iter().find(|shipped| shipped.id == token || shipped.released_id == Some(token))
    }

    /// All of them, in the order for a reader of this language.
    pub fn in_order(language: Language) -> Vec<&'static Self> {
        let is_first = |shipped: &&Self| shipped.first_in == Some(language);
        SHIPPED.iter().filter(is_first).chain(SHIPPED.iter().filter(|shipped| !is_first(shipped))).collect()
    }

    /// The index of the slide that a link means by `index`, if there is one.
    pub fn slide_index(&self, token: &str, index: usize) -> Option<usize> {
        let is_counted = |&place: &usize| token == self.id || matches!(self.slides[place], Released(..));
        (0..self.slides.len()).filter(is_counted).nth(index)
    }

    /// The parts of its file in the language on show, each as its first line and the rest.
    pub fn parts(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let parts = self.words[Language::chosen() as usize].trim_end().split("\n---\n");
        parts.map(|part| part.split_once('\n').unwrap_or((part, "")))
    }

    pub fn lecture(&self) -> Lecture {
        let with_words = |(slide, (first_line, rest)): (&ShippedSlide, (&str, &str))| match *slide {
            Text => Slide::Text(TextSlide { title: first_line.to_owned(), text: rest.to_owned() }),
            Shows(lesson, query, steps) | Released(lesson, query, steps) => Slide::Lesson(LessonSlide {
                lesson: lesson.to_owned(),
                query: query.to_owned(),
                steps,
                caption: first_line.to_owned(),
            }),
        };
        let mut parts = self.parts();
        let (title, _) = parts.next().unwrap_or_default();
        Lecture { title: title.to_owned(), slides: self.slides.iter().zip(parts).map(with_words).collect() }
    }

    pub fn summary(&self) -> String {
        self.parts().next().unwrap_or_default().1.to_owned()
    }
}

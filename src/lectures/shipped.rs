//! The lectures that come with the site.

use super::{Lecture, Slide};
use crate::wording::t;

/// A lecture that comes with the site. Its title is the message `lecture-ID`, and its summary is `lecture-ID-summary`.
/// The message `lecture-ID-captions` has a line for each slide.
pub struct ShippedLecture {
    /// Its name in a link.
    pub id: &'static str,
    pub slides: &'static [ShippedSlide],
}

/// A [`Slide`] without its caption, which depends on the language.
pub struct ShippedSlide {
    lesson: &'static str,
    query: &'static str,
    steps: u32,
}

const fn slide(lesson: &'static str, query: &'static str, steps: u32) -> ShippedSlide {
    ShippedSlide { lesson, query, steps }
}

pub static SHIPPED: [ShippedLecture; 3] = [
    ShippedLecture {
        id: "huffman",
        slides: &[
            slide("kraft", "step=end", 0),
            slide("kraft", "code=a:0 b:10 c:110 d:111&step=1", 4),
            slide("shannon", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=2", 7),
            slide("shannon", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=22", 1),
            slide("fano", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&step=1", 10),
            slide("huffman", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&message=bad&step=0", 12),
            slide("huffman", "source=a:0.35 b:0.17 c:0.17 d:0.16 e:0.15&message=bad&step=13", 10),
            slide("huffman", "source=a:0.9 b:0.1&step=3", 0),
            slide("huffman", "source=a:0.9 b:0.1&block=3&length=24&seed=1&step=21", 1),
        ],
    },
    ShippedLecture {
        id: "aifv",
        slides: &[
            slide("huffman", "source=a:0.9 b:0.05 c:0.05&step=6", 0),
            slide("aifv", "source=a:0.9 b:0.05 c:0.05&message=aabaac&step=0", 7),
            slide("aifv", "source=a:0.9 b:0.05 c:0.05&message=aabaac&step=14", 7),
            slide("aifv", "source=a:0.9 b:0.05 c:0.05&length=5000&seed=4&step=end", 0),
            slide("aifv-optimal", "step=0", 7),
            slide("arithmetic", "step=0", 9),
            slide("arithmetic", "source=a:0.45 b:0.3 c:0.2 d:0.05&view=machine&step=6", 4),
            slide("partition", "step=0", 8),
            slide("partition", "step=145", 1),
            slide("compare", "step=21", 0),
        ],
    },
    ShippedLecture {
        id: "ctw",
        slides: &[
            slide("dynamic", "by=symbol&step=1", 8),
            slide("ctw", "step=61", 4),
            slide("ctw", "view=models&depth=2&length=120&step=0", 3),
            slide("ctw", "view=models&depth=2&length=120&step=end", 0),
            slide("ctw", "source=00:0.5 10:0.3 1:0.1&length=10000&seed=1&depth=6&by=bit&step=end", 0),
            slide("ctw", "view=decode&by=bit&length=60&step=12", 3),
            slide("ctw-memory", "step=36", 4),
            slide("ctw-memory", "view=sweep&sample=essay&step=5", 4),
            slide("files", "sample=essay&step=1", 0),
            slide("files", "sample=essay&step=9", 1),
        ],
    },
];

impl ShippedLecture {
    pub fn lecture(&self) -> Lecture {
        let with_caption = |(&ShippedSlide { lesson, query, steps }, caption): (&ShippedSlide, &str)| Slide {
            lesson: lesson.to_owned(),
            query: query.to_owned(),
            steps,
            caption: caption.to_owned(),
        };
        let slides =
            self.slides.iter().zip(t!(format!("lecture-{}-captions", self.id)).lines()).map(with_caption).collect();
        Lecture { title: t!(format!("lecture-{}", self.id)), slides }
    }

    pub fn summary(&self) -> String {
        t!(format!("lecture-{}-summary", self.id))
    }
}

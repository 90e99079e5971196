//! The plainest form of a source, `a:0.5 b:1/4 c:1/4`, which every lesson starts from.
//!
//! The full reader takes it too, and gives the same. This one is for the site: it can draw its first picture before the
//! full reader has been downloaded.

use super::{SourceEntry, number};

const MOST_BYTES: usize = 1000;

/// `None` for any other form, and for a weight that is wrong.
pub fn entries(text: &str) -> Option<Vec<SourceEntry>> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit());
    let entry = |word: &str| {
        let (name, weight) = word.split_once(':')?;
        let is_letter = matches!(name.as_bytes(), [b'a'..=b'z']);
        let is_context = !name.is_empty() && name.bytes().all(|bit| matches!(bit, b'0' | b'1'));
        let is_number = match weight.split_once('/') {
            Some((above, below)) => is_digits(above) && is_digits(below),
            // The full reader says whether `03` has lost its point.
            None if weight.starts_with('0') => weight == "0" || weight.strip_prefix("0.").is_some_and(is_digits),
            None => is_digits(weight),
        };
        if !(is_letter || is_context) || !is_number {
            return None;
        }
        Some(SourceEntry { name: name.to_owned(), weight: number::weight(weight).ok()?, line: None })
    };
    if text.len() > MOST_BYTES {
        return None;
    }
    text.split(' ').map(entry).collect()
}

#[cfg(test)]
mod tests {
    use crate::coding::ctw::tree_source::TreeSource;
    use crate::coding::source::{Choices, Findings, Source};

    #[test]
    fn what_it_takes_the_full_reader_reads_alike_and_asks_nothing_about() {
        let (names, weights) =
            (["a", "p", "n", "0", "1", "10", "00"], ["0", "1", "05", "2020", "0.5", "0.125", "1/3", "1/0"]);
        let words: Vec<String> =
            names.iter().flat_map(|name| weights.map(|weight| format!("{name}:{weight}"))).collect();
        let mut texts = words.clone();
        for (index, first) in words.iter().enumerate() {
            for second in &words {
                texts.push(format!("{first} {second}"));
                texts.extend(words.iter().skip(index % 5).step_by(5).map(|third| format!("{first} {second} {third}")));
            }
        }
        let mut taken = [0, 0];
        for text in &texts {
            if let Some(source) = Source::from_plain(text) {
                let full = Findings::of(text, &Choices::default());
                assert_eq!((full.source, full.offers), (Ok(source), Vec::new()), "{text}");
                taken[0] += 1;
            }
            if let Some(source) = TreeSource::from_plain(text) {
                assert_eq!(text.parse(), Ok(source), "{text}");
                taken[1] += 1;
            }
        }
        assert!(taken[0] > 5000 && taken[1] > 100, "{taken:?}");
    }
}

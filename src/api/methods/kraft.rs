//! `kraft`: a typed code's Kraft sum, and whether it can be decoded.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::RequestError;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::coding::code::{Radix, spell};
use crate::coding::decodability::{Ambiguity, SuffixTest, Verdict, WordList, WordsError};
use crate::coding::limits;
use crate::coding::source::excerpt;

pub const METHODS: &[MethodSpec] = &[MethodSpec { name: "kraft", keys: &[&["code", "radix"]], answer }];

fn answer(arguments: &mut Arguments) -> MethodResult {
    let radix = arguments.radix()?;
    let typed_code = arguments.string("code")?.ok_or_else(|| arguments.missing(&["code"]))?;
    let list = WordList::parse(typed_code, radix).map_err(|error| RequestError::new(describe(error, radix)))?;

    let test = SuffixTest::new(&list.words);
    let verdict = test.verdict();
    let codewords: Vec<Value> =
        list.names.iter().zip(&list.words).map(|(name, word)| json!({"symbol": name, "word": spell(word)})).collect();
    Ok(Report::empty()
        .with("radix", radix.get())
        .with("codewords", codewords)
        .with("kraft_sum", list.kraft_sum(list.words.len()).to_string())
        .with("nonsingular", verdict > Verdict::Singular)
        .with("uniquely_decodable", verdict >= Verdict::UniquelyDecodable)
        .with("instantaneous", verdict == Verdict::Instantaneous)
        .with("ambiguity", test.ambiguity.as_ref().map(|readings| spell_ambiguity(readings, &list))))
}

/// A string of digits, and the two lists of symbols that both give it.
fn spell_ambiguity(readings: &Ambiguity, list: &WordList) -> Value {
    let digits: String = readings[0].iter().map(|&symbol| spell(&list.words[symbol])).collect();
    let names = |reading: &[usize]| -> Vec<&String> { reading.iter().map(|&symbol| &list.names[symbol]).collect() };
    json!({"digits": digits, "readings": [names(&readings[0]), names(&readings[1])]})
}

fn describe(error: WordsError, radix: Radix) -> String {
    match error {
        WordsError::Empty => "\"code\" is empty; give words such as 0 01 11".to_owned(),
        WordsError::NotADigit { word, character, better_radix } => {
            let advice = match better_radix {
                Some(better) => format!("correct the word, or use \"radix\": {better}"),
                None => "write the words as 0 01 11, or with names as a:0 b:01 c:11".to_owned(),
            };
            format!("“{character}” in the word “{word}” is not a digit in radix {}; {advice}", radix.get())
        }
        WordsError::SeveralReadings(readings) => {
            let codes: Vec<String> =
                readings.iter().map(|reading| format!("“{}”", excerpt(&reading.spell()))).collect();
            format!("\"code\" could be more than one code; write it as {}", codes.join(" or "))
        }
        WordsError::SplitWord(text) => format!("“{text}” has more than one word after its name"),
        WordsError::EmptyWord => "a word is empty or missing; every word needs at least one digit".to_owned(),
        WordsError::MissingName(text) => format!("the word “{text}” has no name; name every word, or none"),
        WordsError::RepeatedName(name) => format!("the name “{name}” is given twice"),
        WordsError::UnclosedQuote(text) => format!("the quotation mark in “{text}” is never closed"),
        WordsError::TooLarge => format!(
            "\"code\" is past the limit of {} words, of at most {} digits each",
            limits::TYPED_WORDS,
            limits::TYPED_WORD_DIGITS
        ),
    }
}

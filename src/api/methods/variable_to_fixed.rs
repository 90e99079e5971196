//! `tunstall` and `aivf`: codes that cut a message into phrases, and send each phrase as a word of one length.

use serde_json::{Value, json};

use crate::api::arguments::Arguments;
use crate::api::error::{RequestError, refuse};
use crate::api::limits;
use crate::api::method_spec::{MethodResult, MethodSpec};
use crate::api::report::Report;
use crate::api::tree_code::CODE_KEYS;
use crate::coding::code::Radix;
use crate::coding::comparison::usual_words;
use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, aivf, word_bits};
use crate::coding::source::{Source, quoted};

pub const METHODS: &[MethodSpec] = &[
    MethodSpec {
        name: "tunstall",
        keys: &[CODE_KEYS, &["words"]],
        answer: |arguments| answer(arguments, |source, words| Tunstall::new(source, words).code),
    },
    MethodSpec {
        name: "aivf",
        keys: &[CODE_KEYS, &["words"]],
        answer: |arguments| {
            answer(arguments, |source, words| aivf::optimal(&source.ranked().probabilities, words, |_, _| ()))
        },
    },
];

/// `build` makes the code of at most so many words in each tree.
fn answer(arguments: &mut Arguments, build: fn(&Source, usize) -> ParseCode) -> MethodResult {
    let source = arguments.source_of_size(2..=limits::SMALL_SOURCE_SYMBOLS)?;
    let words = arguments.whole_number("words", source.len()..=limits::WORDS)?.unwrap_or_else(|| usual_words(&source));
    let message = arguments.message(&source)?;

    let code = build(&source, words);
    let bits = word_bits(words);
    let report = Report::of_source(&source, Radix::BINARY, bits as f64 / code.mean_length)
        .with("words", words)
        .with("word_bits", bits)
        .with("mean_phrase_length", code.mean_length)
        .with("trees", list_trees(&code, &source, bits)?);
    let Some(message) = message else { return Ok(report) };

    // A parse tree knows the symbols by their ranks.
    let ranks = source.ranked().ranks();
    let message: Vec<usize> = message.into_iter().map(|symbol| ranks[symbol]).collect();
    let sent = code.parse(&message).into_iter().filter_map(|phrase| code.trees[phrase.tree].nodes[phrase.node].word);
    let sent: Vec<String> = sent.map(|word| format!("{word:0bits$b}")).collect();
    Ok(report.with("encoded", sent.concat()))
}

/// Each tree with its phrases, in the order of their words.
fn list_trees(code: &ParseCode, source: &Source, bits: usize) -> Result<Vec<Value>, RequestError> {
    // A phrase is written as a message is, so that it can be given back as one.
    let are_letters = source.names_are_graphemes();
    let separator = if are_letters { "" } else { " " };
    let spell_name = |symbol: &usize| {
        let name = &source.names()[*symbol];
        if are_letters { name.clone() } else { quoted(name) }
    };
    let names_by_rank: Vec<String> = source.ranked().symbols.iter().map(spell_name).collect();

    let mut trees = Vec::new();
    let mut bytes_listed = 0;
    for (index, tree) in code.trees.iter().enumerate() {
        let mut words: Vec<(u16, usize)> =
            (0..tree.nodes.len()).filter_map(|node| Some((tree.nodes[node].word?, node))).collect();
        words.sort_unstable();
        let mut phrases = Vec::new();
        for (word, node) in words {
            let names: Vec<&str> = tree.phrase(node).into_iter().map(|rank| names_by_rank[rank].as_str()).collect();
            let phrase = names.join(separator);
            let word = format!("{word:0bits$b}");
            // Each entry also takes about this much for its keys and punctuation.
            bytes_listed += phrase.len() + word.len() + 32;
            if bytes_listed > limits::PHRASE_BYTES {
                refuse!("the list of phrases is past the limit of {} MiB; use fewer words", limits::PHRASE_BYTES >> 20);
            }
            phrases.push(json!({"phrase": phrase, "word": word, "next": tree.nodes[node].next_tree()}));
        }
        let mut entry = json!({"share": code.shares[index], "mean_phrase_length": code.tree_lengths[index]});
        entry["phrases"] = phrases.into();
        trees.push(entry);
    }
    Ok(trees)
}

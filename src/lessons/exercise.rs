//! Fresh inputs, small enough to work by hand.

use super::Lesson;
use super::params::Params;
use crate::coding::aifv::grafting::SimpleAifv;
use crate::coding::source::sample::uniform;
use crate::coding::source::{Source, automatic};

struct Dice<Shares>(Shares);

impl<Shares: Iterator<Item = f64>> Dice<Shares> {
    fn below(&mut self, count: usize) -> usize {
        (self.0.next().unwrap_or(0.0) * count as f64) as usize
    }

    fn bits(&mut self, count: usize) -> String {
        (0..count).map(|_| ['0', '1'][self.below(2)]).collect()
    }

    /// Every way to share out so many equal parts is as likely.
    fn source(&mut self, symbols: usize, parts: usize) -> String {
        let mut owners: Vec<usize> = (0..symbols).collect();
        while owners.len() < parts {
            owners.push(owners[self.below(owners.len())]);
        }
        let entry = |symbol: usize| {
            let count = owners.iter().filter(|&&owner| owner == symbol).count();
            format!("{}:{}", automatic(symbol), count as f64 / parts as f64)
        };
        (0..symbols).map(entry).collect::<Vec<_>>().join(" ")
    }

    /// One whose AIFV code beats Huffman's, and so has masters to ask about.
    fn skewed_source(&mut self, symbols: usize) -> String {
        loop {
            let text = self.source(symbols, 20);
            if Source::from_plain(&text)
                .is_some_and(|source| SimpleAifv::new(&source).grafts.iter().any(Option::is_some))
            {
                return text;
            }
        }
    }

    /// Each symbol once, and then one again.
    fn tour(&mut self, symbols: usize) -> String {
        let mut names = Vec::new();
        for symbol in 0..symbols {
            names.insert(self.below(symbol + 1), automatic(symbol));
        }
        names.concat() + &automatic(self.below(symbols))
    }

    /// Four different words.
    fn code(&mut self) -> String {
        let mut words = Vec::new();
        while words.len() < 4 {
            let length = [1, 2, 2, 3][words.len()] + self.below(2) * (words.len() / 2);
            let word = self.bits(length);
            words.extend((!words.contains(&word)).then_some(word));
        }
        words.join(" ")
    }
}

impl Lesson {
    /// The same for a seed on every platform.
    pub fn exercise(&self, seed: u32) -> Params {
        // Apart from the message, which is drawn with the seed itself.
        let mut dice = Dice(uniform(u64::from(seed) | 2 << 32));
        let symbols = 4 + dice.below(3);
        let drawn = |length: usize| format!("length={length}&seed={seed}");
        Params::parse(&match self.id {
            "radix" => {
                let number = (20 + dice.below(80)) as f64 + (1 + dice.below(7)) as f64 / 8.0;
                format!("number={number}&radix={}", [2, 2, 4, 8][dice.below(4)])
            }
            "kraft" => format!("code={}", dice.code()),
            "tunstall" => format!("source={}&words=16&{}", dice.source(4, 10), drawn(6)),
            "arithmetic" => format!("source={}&{}", dice.source(4, 10), drawn(3)),
            "partition" => format!("source={}&heuristic=width", dice.source(4, 20)),
            "aifv" => format!("source={}&message={}", dice.skewed_source(symbols), dice.tour(symbols)),
            "aifv-optimal" => format!("source={}&price={}", dice.skewed_source(symbols), dice.below(2)),
            "aifv-simple" => format!("source={}", dice.skewed_source(symbols)),
            "aifv-shapes" => format!("symbols={symbols}&rank={}", dice.below([22, 90, 394][symbols - 4])),
            "aifv-sync" => {
                format!("source={}&message={}&flip={}", dice.skewed_source(4), dice.tour(4), 1 + dice.below(4))
            }
            "dynamic" => format!("source={}&{}", dice.source(symbols, 10), drawn(8)),
            "ctw" => format!("message={}&past={}&depth=2", dice.bits(8), dice.bits(2)),
            // The context 01 starts without memory.
            "ctw-memory" => format!("message={}01{}&depth=2&nodes={}", dice.bits(2), dice.bits(3), 4 + dice.below(2)),
            "poisson" => format!("view=merge&source={}", dice.source(symbols, 20)),
            "files" => {
                let sample = ["essay", "program", "readings", "picture"][seed as usize % 4];
                format!("sample={sample}&depth={}", 16 + dice.below(10))
            }
            _ if self.has_message => format!("source={}&{}", dice.source(symbols, 20), drawn(3)),
            _ => format!("source={}", dice.source(symbols, 20)),
        })
    }
}

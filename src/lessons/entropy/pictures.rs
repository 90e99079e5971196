//! The picture of each step. There is only ever one, as this is the first lesson that a student meets.

use super::blocks_diagram::{BlocksDiagram, BlocksLevel};
use super::budget_diagram::BudgetDiagram;
use super::curve_diagram::{CurveDiagram, CurveDot};
use super::footer::{Footer, FooterLine};
use super::run::{EntropyRun, ROUNDING, mean_text, share_text};
use super::source_diagram::SourceDiagram;
use super::steps::EntropyStep;
use crate::coding::code::Radix;
use crate::lesson::number::interval_of;
use crate::lesson::shared::code_view::{self, word};
use crate::scene::Panel;
use crate::scene::drawing::{Colour, Part, point};
use crate::scene::legend::Key;
use crate::wording::t;

pub fn panel(run: &EntropyRun, step: EntropyStep) -> Panel {
    match step {
        EntropyStep::Source => Panel::diagram("source", t!("entropy-panel-source"), source(run)),
        EntropyStep::Surprise(lit) => {
            let mut blocks = surprises(run, lit + 1);
            blocks.footer.lit = Some(lit);
            Panel::diagram("blocks", t!("entropy-panel-surprise"), blocks)
        }
        EntropyStep::Entropy => {
            let blocks = BlocksDiagram { levels: vec![entropy_level(run)], ..surprises(run, run.alphabet.len()) };
            Panel::diagram("blocks", t!("entropy-panel-entropy"), blocks)
        }
        EntropyStep::Code => Panel::diagram("source", t!("entropy-panel-code"), coded_source(run)),
        EntropyStep::Tree => {
            Panel::tree("tree", t!("panel-code-tree"), code_view::trees(&run.code, &run.alphabet).remove(0))
        }
        EntropyStep::Length => Panel::diagram("blocks", t!("entropy-panel-length"), lengths(run)),
        EntropyStep::Budget => Panel::diagram("budget", t!("entropy-panel-budget"), budget(run)),
        EntropyStep::Trade => against_surprises(run, t!("entropy-panel-trade"), lengths(run)),
        EntropyStep::Curve | EntropyStep::Bound => {
            Panel::diagram("curve", t!("entropy-panel-curve"), curve(run, step == EntropyStep::Bound))
        }
        EntropyStep::Model => {
            Panel::diagram("blocks", t!("entropy-panel-model"), BlocksDiagram { levels: Vec::new(), ..costs(run) })
        }
        EntropyStep::CrossEntropy => Panel::diagram("blocks", t!("entropy-panel-cross-entropy"), costs(run)),
        EntropyStep::Divergence => {
            let title = t!("entropy-panel-divergence", divergence = mean_text(run.divergence()));
            against_surprises(run, title, costs(run))
        }
    }
}

fn source(run: &EntropyRun) -> SourceDiagram {
    SourceDiagram {
        footer: Footer::of_source(&run.alphabet),
        message: run.message.clone(),
        codewords: Vec::new(),
        heading: t!("entropy-heading-message"),
    }
}

fn codeword_line(run: &EntropyRun) -> FooterLine {
    let texts = run.symbols().map(|symbol| word(run.codeword(symbol))).collect();
    FooterLine { name: t!("column-codeword"), letter: "", texts }
}

fn coded_source(run: &EntropyRun) -> SourceDiagram {
    let line = codeword_line(run);
    let bits: usize = run.message.iter().map(|&symbol| run.codeword(symbol).len()).sum();
    let heading = t!("entropy-heading-coded", symbols = run.message.len(), bits = bits);
    let mut diagram = SourceDiagram { codewords: line.texts.clone(), heading, ..source(run) };
    diagram.footer.lines.push(line);
    diagram
}

fn blocks(run: &EntropyRun, quantity: String, height: impl Fn(usize) -> Option<f64>) -> BlocksDiagram {
    // With a bit to spare above the greatest H of this alphabet, a small drag of a bar does not rescale the axis.
    let least_reach = (run.alphabet.len() as f64).log2() + 1.0;
    BlocksDiagram {
        footer: Footer::of_source(&run.alphabet),
        probabilities: run.alphabet.source.probabilities().to_vec(),
        quantity,
        heights: run.symbols().map(height).collect(),
        surprises: None,
        reach: run.symbols().map(|symbol| run.surprise(symbol)).fold(least_reach, f64::max),
        levels: Vec::new(),
    }
}

/// The blocks of the first `known` symbols, as tall as their surprises.
pub fn surprises(run: &EntropyRun, known: usize) -> BlocksDiagram {
    blocks(run, t!("entropy-quantity-surprise"), |symbol| (symbol < known).then(|| run.surprise(symbol)))
}

fn lengths(run: &EntropyRun) -> BlocksDiagram {
    let mut diagram = blocks(run, t!("entropy-quantity-length"), |symbol| Some(run.length(symbol)));
    diagram.footer.lines.push(codeword_line(run));
    diagram.levels.push(spending_level("length", &t!("figure-length"), run.mean_length()));
    diagram
}

fn costs(run: &EntropyRun) -> BlocksDiagram {
    let mut diagram = blocks(run, t!("entropy-quantity-cost"), |symbol| Some(run.cost(symbol)));
    diagram.footer.lines.push(FooterLine { name: "q".to_owned(), letter: "q", texts: run.model.probabilities.clone() });
    diagram.levels.push(spending_level("cross", &t!("entropy-figure-cross"), run.cross_entropy()));
    diagram
}

fn entropy_level(run: &EntropyRun) -> BlocksLevel {
    let label = format!("{} = {}", t!("figure-entropy"), mean_text(run.entropy()));
    BlocksLevel { id: "entropy", label, height: run.entropy(), colour: Colour::Accent, wash: Colour::AccentWash }
}

/// The level of what a code or a model spends on average.
fn spending_level(id: &'static str, name: &str, height: f64) -> BlocksLevel {
    BlocksLevel {
        id,
        label: format!("{name} = {}", mean_text(height)),
        height,
        colour: Colour::Flag,
        wash: Colour::FlagWash,
    }
}

/// The blocks, with what each saves or loses beside its symbol's surprise, and with the level of H.
fn against_surprises(run: &EntropyRun, title: String, mut diagram: BlocksDiagram) -> Panel {
    diagram.surprises = Some(run.symbols().map(|symbol| run.surprise(symbol)).collect());
    diagram.levels.push(entropy_level(run));
    let gap = Part::rounded(16.0, 12.0, 2.0).stroke(Colour::Ink, 1.5).dashed(true);
    let keys = vec![
        Key { sample: vec![gap], label: t!("entropy-key-saved") },
        Key::swatch(Colour::Rule, Colour::Ink, t!("entropy-key-lost")),
    ];
    Panel::diagram("blocks", title, diagram).with_legend(keys)
}

fn budget(run: &EntropyRun) -> BudgetDiagram {
    let texts = run.symbols().map(|symbol| share_text(run.codeword(symbol).len())).collect();
    let footer = Footer {
        chips: run.alphabet.chips.clone(),
        spans: run.symbols().map(|symbol| interval_of(run.codeword(symbol), Radix::BINARY)).collect(),
        lines: vec![FooterLine { name: t!("entropy-column-share"), letter: "", texts }],
        lit: None,
    };
    BudgetDiagram { footer, codewords: run.symbols().map(|symbol| run.codeword(symbol).to_vec()).collect() }
}

fn curve(run: &EntropyRun, has_mean: bool) -> CurveDiagram {
    let dot = |symbol: usize| CurveDot {
        chip: run.alphabet.chips[symbol].clone(),
        probability: run.probability(symbol),
        at: point(run.ratio(symbol), run.saving(symbol)),
    };
    let redundancy = run.redundancy();
    let saving = if redundancy > ROUNDING { format!("−{}", mean_text(redundancy)) } else { "0".to_owned() };
    let mean = has_mean.then(|| (point(run.total_share(), -redundancy), format!("H − L = {saving}")));
    CurveDiagram { dots: run.symbols().map(dot).collect(), mean }
}

//! The numbers that the viewer works out along the path of one bit, each with its formula and its typical mistakes.

use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::{Context, NodePrediction, Predictor, Tally, probability_of};
use crate::lesson::number::decimals;
use crate::wording::t;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PathQuantity {
    Estimate,
    Mix,
    NewBeta,
}

/// One node of the path, with what the real algorithm made of it.
pub struct WorkedNode {
    pub context: Context,
    pub tally: Tally,
    pub prediction: NodePrediction,
    pub new_beta: f64,
}

/// The path of one bit, from the root down. A node's place in it is its *level*.
pub struct WorkedPath {
    pub bit: u8,
    pub nodes: Vec<WorkedNode>,
}

/// The messages that name a mistake, and that explain it.
pub type CtwMistake = (&'static str, &'static str);

impl WorkedPath {
    /// Has the tree predict the bit and learn it.
    pub fn learn(tree: &mut ContextTree, bit: u8) -> Self {
        tree.predict();
        let before = tree.clone();
        tree.update(bit);
        let node = |(level, &prediction): (usize, &NodePrediction)| {
            let context = Context::of(before.past(), level);
            WorkedNode { context, tally: before.tally(context), prediction, new_beta: tree.tally(context).beta }
        };
        Self { bit, nodes: before.levels().iter().enumerate().map(node).collect() }
    }

    /// What she is asked, in order. The deepest node has no child, so it has only its Pe.
    pub fn questions(&self) -> Vec<(PathQuantity, usize)> {
        let deepest = self.nodes.len() - 1;
        let mut questions = vec![(PathQuantity::Estimate, deepest)];
        questions
            .extend((0..deepest).rev().flat_map(|level| [(PathQuantity::Estimate, level), (PathQuantity::Mix, level)]));
        questions.extend((0..deepest).rev().map(|level| (PathQuantity::NewBeta, level)));
        questions
    }

    pub fn value(&self, quantity: PathQuantity, level: usize) -> f64 {
        let node = &self.nodes[level];
        match quantity {
            PathQuantity::Estimate => node.prediction.estimate,
            PathQuantity::Mix => node.prediction.weighted,
            PathQuantity::NewBeta => node.new_beta,
        }
    }

    /// A node's β, its Pe, and the Pw of its child on the path.
    fn ingredients(&self, level: usize) -> [f64; 3] {
        let node = &self.nodes[level];
        [node.tally.beta, node.prediction.estimate, self.nodes[level + 1].prediction.weighted]
    }

    /// The formula with its numbers and its result.
    pub fn working(&self, quantity: PathQuantity, level: usize) -> String {
        let node = &self.nodes[level];
        let formula = match quantity {
            PathQuantity::Estimate => {
                let [zeros, ones] = node.tally.counts;
                format!("Pe = ({ones} + ½) / ({zeros} + {ones} + 1)")
            }
            PathQuantity::Mix => {
                let [beta, own, child] = self.ingredients(level).map(decimals);
                format!("Pw = ({beta} × {own} + {child}) / ({beta} + 1)")
            }
            PathQuantity::NewBeta => {
                let [beta, own, child] = self.ingredients(level);
                let [own, child] = [own, child].map(|one| decimals(probability_of(self.bit, one)));
                format!("β = {} × {own} / {child}", decimals(beta))
            }
        };
        let result = decimals(self.value(quantity, level));
        t!("game-ctw-working", context = node.context.to_string(), formula = formula, result = result)
    }

    /// The typical mistakes, each with the number that it gives.
    pub fn mistakes(&self, quantity: PathQuantity, level: usize) -> Vec<(CtwMistake, f64)> {
        if quantity == PathQuantity::Estimate {
            let [zeros, ones] = self.nodes[level].tally.counts.map(f64::from);
            if zeros + ones == 0.0 {
                // With no counts there is no frequency, and the other two mistakes give the right ½.
                return Vec::new();
            }
            return vec![
                (("mistake-ctw-other-bit", "game-ctw-of-zero"), 1.0 - self.value(quantity, level)),
                (("mistake-ctw-frequency", "game-ctw-frequency"), ones / (zeros + ones)),
                (("mistake-ctw-laplace", "game-ctw-laplace"), (ones + 1.0) / (zeros + ones + 2.0)),
            ];
        }
        let [beta, own, child] = self.ingredients(level);
        if quantity == PathQuantity::Mix {
            return vec![
                (("mistake-ctw-even-mix", "game-ctw-even-mix"), f64::midpoint(own, child)),
                (("mistake-ctw-swapped-mix", "game-ctw-swapped-mix"), (own + beta * child) / (beta + 1.0)),
                (("mistake-ctw-other-bit", "game-ctw-of-zero"), 1.0 - self.value(quantity, level)),
            ];
        }
        let gain = |bit: u8| probability_of(bit, own) / probability_of(bit, child);
        vec![
            (("mistake-ctw-other-bit", "game-ctw-other-bit"), beta * gain(1 - self.bit)),
            (("mistake-ctw-inverted", "game-ctw-inverted"), beta / gain(self.bit)),
            (("mistake-ctw-old-beta", "game-ctw-no-old-beta"), gain(self.bit)),
        ]
    }
}

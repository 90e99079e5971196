//! The cheapest binary tree at one price, as an integer program.
//!
//! The whole numbers are the leaves and the masters on each level. Given those, handing the nodes to the
//! symbols is a transport problem, whose best solution is whole of itself.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use super::growth::TreeMove;
use super::tiers;

/// The moves that build T`tree`; `None` if the solver fails. `probabilities` fall, and are at least two.
pub fn cheapest(probabilities: &[f64], price: f64, tree: usize) -> Option<Vec<TreeMove>> {
    let mut moves = solve(probabilities, price, tree, &[])?;
    let mut starts = tiers::starts(probabilities, RESOLUTION);
    starts.dedup();
    for &start in &starts[1..] {
        let total: f64 = probabilities[start..].iter().sum();
        let weight = |(rank, p): (usize, &f64)| if rank < start { 0.0 } else { p / total };
        let weights: Vec<f64> = probabilities.iter().enumerate().map(weight).collect();
        moves = solve(&weights, price, tree, &places(&moves)[..start])?;
    }
    Some(moves)
}

/// Each symbol's level and degree, by rank.
fn places(moves: &[TreeMove]) -> Vec<(usize, usize)> {
    let (mut level, mut places) = (0, Vec::new());
    for &step in moves {
        match step {
            TreeMove::Place(degree) | TreeMove::PlaceOnSpine(degree) => places.push((level, usize::from(degree))),
            TreeMove::Close => level += 1,
        }
    }
    places
}

/// The likeliest symbols keep the places that `settled` gives them.
fn solve(probabilities: &[f64], price: f64, tree: usize, settled: &[(usize, usize)]) -> Option<Vec<TreeMove>> {
    let symbols = probabilities.len();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut choices = vec![Vec::new(); symbols];
    // For each level: its leaves, its masters, and the nodes that branch.
    let mut levels: Vec<[Variable; 3]> = Vec::new();
    // A chain of masters is the deepest that a tree can be.
    for level in 0..2 * symbols {
        let counts = [(); 3].map(|()| problem.add_integer_var(0.0, (0, symbols as i32)));
        for (count, cost) in counts.into_iter().zip([level as f64, level as f64 + price]) {
            let mut balance = vec![(count, -1.0)];
            for (choices, p) in choices.iter_mut().zip(probabilities) {
                let takes = problem.add_var(SCALE * p * cost, (0.0, 1.0));
                choices.push((takes, 1.0));
                balance.push((takes, 1.0));
            }
            problem.add_constraint(balance, ComparisonOp::Eq, 0.0);
        }
        // A level's nodes come from branching above it, from the masters two levels up, and from the tree's start.
        let mut nodes: Vec<(Variable, f64)> = counts.map(|count| (count, 1.0)).into();
        nodes.extend(level.checked_sub(1).map(|above| (levels[above][2], -2.0)));
        nodes.extend(level.checked_sub(2).map(|above| (levels[above][1], -1.0)));
        let given = matches!((tree, level), (0, 0) | (1, 1 | 2));
        problem.add_constraint(nodes, ComparisonOp::Eq, f64::from(u8::from(given)));
        levels.push(counts);
    }
    for (choices, &(level, degree)) in choices.iter().zip(settled) {
        problem.add_constraint([choices[2 * level + degree]], ComparisonOp::Eq, 1.0);
    }
    for choices in choices {
        problem.add_constraint(choices, ComparisonOp::Eq, 1.0);
    }

    let solution = problem.solve().ok()?.into_solution().ok()?;
    let level_moves = |&[leaves, masters, _]: &[Variable; 3]| {
        let count = |variable: Variable| solution.var_value(variable).round() as usize;
        [vec![TreeMove::Place(0); count(leaves)], vec![TreeMove::Place(1); count(masters)], vec![TreeMove::Close]]
            .concat()
    };
    let moves: Vec<TreeMove> = levels.iter().flat_map(level_moves).collect();
    (moves.iter().filter(|&&step| step != TreeMove::Close).count() == symbols).then_some(moves)
}

/// Lifts the differences between rare symbols above the solver's tolerance.
const SCALE: f64 = 1e4;
/// The solver takes objectives that agree to about nine digits as equal, so its tiers are narrower than a search's.
const RESOLUTION: f64 = 1e-7;

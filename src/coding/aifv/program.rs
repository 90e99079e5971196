//! The cheapest binary AIFV tree at one price, as an integer program.
//!
//! The integer variables count the leaves, the masters and the complete nodes on each level, and linear constraints
//! make those counts describe a tree. Further variables assign each symbol to a level and a degree, at the cost p
//! (level + price of the degree). These need not be declared as integers: once the counts are given, the assignment is
//! a transportation problem, which always has an optimal solution in whole numbers.
//!
//! Yamamoto, Tsuchihashi and Honda (2015) found their optimal trees by integer programming. It is by far the slowest of
//! the solvers here.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use super::growth::TreeMove;
use super::tiers;

/// Every cost is multiplied by this, which lifts the differences between rare symbols above the solver's tolerance.
const SCALE: f64 = 1e4;
/// The solver takes costs that agree to about nine digits as equal, so its tiers are narrower than a search's.
const RESOLUTION: f64 = 1e-7;

/// The integer variables of one level: how many of its nodes are of each kind.
#[derive(Clone, Copy)]
struct LevelCounts {
    leaves: Variable,
    masters: Variable,
    complete: Variable,
}

/// The moves that build the cheapest tree Tk, where k is `tree`, or `None` if the solver fails. `probabilities` are in
/// falling order, and there are at least two.
pub fn cheapest(probabilities: &[f64], price: f64, tree: usize) -> Option<Vec<TreeMove>> {
    let mut moves = solve(probabilities, price, tree, &[])?;
    // Solve again for each later tier, with the likelier symbols fixed and the rest scaled up.
    let mut starts = tiers::starts(probabilities, RESOLUTION);
    starts.dedup();
    for &start in &starts[1..] {
        let total: f64 = probabilities[start..].iter().sum();
        let weight = |(rank, p): (usize, &f64)| if rank < start { 0.0 } else { p / total };
        let weights: Vec<f64> = probabilities.iter().enumerate().map(weight).collect();
        moves = solve(&weights, price, tree, &levels_and_degrees(&moves)[..start])?;
    }
    Some(moves)
}

/// The level and the degree of each symbol, by rank.
fn levels_and_degrees(moves: &[TreeMove]) -> Vec<(usize, usize)> {
    let mut level = 0;
    let mut nodes = Vec::new();
    for &step in moves {
        match step {
            TreeMove::Place(degree) | TreeMove::PlaceOnSpine(degree) => nodes.push((level, usize::from(degree))),
            TreeMove::Close => level += 1,
        }
    }
    nodes
}

/// Sets up the program and solves it. The likeliest symbols must keep the levels and degrees that `fixed` gives them.
fn solve(probabilities: &[f64], price: f64, tree: usize, fixed: &[(usize, usize)]) -> Option<Vec<TreeMove>> {
    let symbols = probabilities.len();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    // `assignments[rank][2 * level + degree]` is 1 if the symbol takes such a node. Each has its coefficient, 1.
    let mut assignments = vec![Vec::new(); symbols];
    let mut levels: Vec<LevelCounts> = Vec::new();
    // The deepest tree is a chain of masters, which takes two levels for each symbol.
    for level in 0..2 * symbols {
        let mut new_count = || problem.add_integer_var(0.0, (0, symbols as i32));
        let counts = LevelCounts { leaves: new_count(), masters: new_count(), complete: new_count() };

        // The leaves of this level are as many as the symbols that take one, and so are the masters.
        for (count, cost) in [(counts.leaves, level as f64), (counts.masters, level as f64 + price)] {
            let mut balance = vec![(count, -1.0)];
            for (own_assignments, p) in assignments.iter_mut().zip(probabilities) {
                let takes = problem.add_var(SCALE * p * cost, (0.0, 1.0));
                own_assignments.push((takes, 1.0));
                balance.push((takes, 1.0));
            }
            problem.add_constraint(balance, ComparisonOp::Eq, 0.0);
        }

        // The level has two nodes for each complete node above it, and one for each master two levels up. Besides
        // those, T0 starts with its root, and T1 with the nodes 1 and 01.
        let mut nodes = vec![(counts.leaves, 1.0), (counts.masters, 1.0), (counts.complete, 1.0)];
        if level >= 1 {
            nodes.push((levels[level - 1].complete, -2.0));
        }
        if level >= 2 {
            nodes.push((levels[level - 2].masters, -1.0));
        }
        let starting_nodes = if matches!((tree, level), (0, 0) | (1, 1 | 2)) { 1.0 } else { 0.0 };
        problem.add_constraint(nodes, ComparisonOp::Eq, starting_nodes);
        levels.push(counts);
    }
    for (own_assignments, &(level, degree)) in assignments.iter().zip(fixed) {
        problem.add_constraint([own_assignments[2 * level + degree]], ComparisonOp::Eq, 1.0);
    }
    // Every symbol takes exactly one node.
    for own_assignments in assignments {
        problem.add_constraint(own_assignments, ComparisonOp::Eq, 1.0);
    }

    let solution = problem.solve().ok()?.into_solution().ok()?;
    let count = |variable: Variable| solution.var_value(variable).round() as usize;
    let mut moves = Vec::new();
    for level in levels {
        moves.extend(std::iter::repeat_n(TreeMove::Place(0), count(level.leaves)));
        moves.extend(std::iter::repeat_n(TreeMove::Place(1), count(level.masters)));
        moves.push(TreeMove::Close);
    }
    let placed = moves.iter().filter(|&&step| step != TreeMove::Close).count();
    (placed == symbols).then_some(moves)
}

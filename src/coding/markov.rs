//! The long-run behaviour of a small Markov chain.
//!
//! A code with several trees moves from tree to tree as a Markov chain, and so does a coder with several states. Its
//! mean length is the mean of the trees' own lengths, weighted by the chain's stationary distribution.
//!
//! Throughout, `transitions[from][to]` is the probability of one step, and the chain starts in state 0. A *closed
//! class* is a set of states that all lead to one another and that the chain never leaves.

/// The expected share of time that the chain spends in each state.
pub fn long_run_shares(transitions: &[Vec<f64>]) -> Vec<f64> {
    certain_shares(transitions).unwrap_or_else(|| {
        // The chain can end up in several closed classes. A very rare jump back to state 0 joins them into one, in
        // which each has the weight of the probability of ending up in it.
        let mut restarting = transitions.to_vec();
        for row in &mut restarting {
            row[0] += 1e-150;
        }
        long_run_shares(&restarting)
    })
}

/// The stationary distribution, or `None` if chance decides which of several closed classes the chain ends up in.
///
/// This is Grassmann, Taksar and Heyman's state reduction. It removes the states one at a time, and sends the paths
/// through each straight to where they lead. It never subtracts, so it keeps its precision when some transitions are
/// very rare.
pub fn certain_shares(transitions: &[Vec<f64>]) -> Option<Vec<f64>> {
    let states = closed_class(transitions)?;
    let mut matrix: Vec<Vec<f64>> =
        states.iter().map(|&from| states.iter().map(|&to| transitions[from][to]).collect()).collect();
    for last in (1..states.len()).rev() {
        let (kept, removed) = matrix.split_at_mut(last);
        let exits = &removed[0][..last];
        let leaving = exits.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        for row in kept.iter_mut().filter(|row| row[last] > 0.0) {
            row[last] /= leaving;
            let through = row[last];
            for (entry, exit) in row.iter_mut().zip(exits) {
                *entry += through * exit;
            }
        }
    }
    // Put the states back one at a time. Each is visited as often as the earlier ones lead to it.
    let mut visits = vec![1.0];
    for state in 1..states.len() {
        visits.push(visits.iter().zip(&matrix).map(|(visit, row)| visit * row[state]).sum());
        // Normalising as we go keeps the numbers in range.
        let total: f64 = visits.iter().sum();
        for visit in &mut visits {
            *visit /= total;
        }
    }
    let mut shares = vec![0.0; transitions.len()];
    for (state, visit) in states.into_iter().zip(visits) {
        shares[state] = visit;
    }
    Some(shares)
}

/// For each state, how much more reward the chain gathers if it starts there than if it starts in state 0. Every state
/// must lead to state 0. This is the value-determination step of policy iteration.
///
/// With g for the mean reward of a step, it solves g + vᵢ = rewardᵢ + Σ P(j | i) vⱼ by Gauss-Jordan elimination. Since
/// v₀ = 0 is known, the first column holds the unknown g in its place.
pub fn relative_values(transitions: &[Vec<f64>], rewards: &[f64]) -> Vec<f64> {
    let count = rewards.len();
    let equation = |from: usize| {
        // Adding up the ways out keeps the precision that 1 − P(i | i) would lose.
        let leaving = || (0..count).filter(|&to| to != from).map(|to| transitions[from][to]).sum();
        let values = (1..count).map(|to| if to == from { leaving() } else { -transitions[from][to] });
        std::iter::once(1.0).chain(values).chain([rewards[from]]).collect()
    };
    let mut rows: Vec<Vec<f64>> = (0..count).map(equation).collect();
    for column in 0..count {
        let largest =
            (column..count).max_by(|&one, &other| rows[one][column].abs().total_cmp(&rows[other][column].abs()));
        rows.swap(column, largest.unwrap_or(column));
        let pivot: Vec<f64> = rows[column].iter().map(|entry| entry / rows[column][column]).collect();
        for row in rows.iter_mut().filter(|row| row[column] != 0.0) {
            let factor = row[column];
            for (entry, pivot) in row.iter_mut().zip(&pivot).skip(column) {
                *entry -= factor * pivot;
            }
        }
        rows[column] = pivot;
    }
    std::iter::once(0.0).chain(rows[1..].iter().map(|row| row[count])).collect()
}

/// The closed class that the chain ends up in, or `None` if it can reach more than one.
fn closed_class(transitions: &[Vec<f64>]) -> Option<Vec<usize>> {
    let ahead_of = |start: usize| reachable(transitions.len(), start, |from, to| transitions[from][to] > 0.0);
    let mut start = 0;
    loop {
        let ahead = ahead_of(start);
        let behind = reachable(transitions.len(), start, |to, from| transitions[from][to] > 0.0);
        match ahead.iter().find(|state| !behind.contains(state)) {
            Some(&no_way_back) => start = no_way_back,
            None => return ahead_of(0).iter().all(|state| behind.contains(state)).then_some(ahead),
        }
    }
}

/// The states that can be reached from `start`, in breadth-first order.
fn reachable(count: usize, start: usize, is_edge: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut found = vec![start];
    let mut is_found = vec![false; count];
    is_found[start] = true;
    let mut next = 0;
    while let Some(&from) = found.get(next) {
        for (to, is_found) in is_found.iter_mut().enumerate() {
            if !*is_found && is_edge(from, to) {
                *is_found = true;
                found.push(to);
            }
        }
        next += 1;
    }
    found
}

//! Long-run behaviour of a small Markov chain.

/// The share of time in each state, for a chain that starts in state 0. `None` if chance decides
/// which of several closed classes it ends up in.
///
/// This is Grassmann, Taksar and Heyman's state reduction. It never subtracts, so it keeps its
/// precision when some transitions are very rare.
pub fn long_run_shares(transitions: &[Vec<f64>]) -> Option<Vec<f64>> {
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
            row.iter_mut().zip(exits).for_each(|(entry, exit)| *entry += through * exit);
        }
    }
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

/// The states that the chain keeps coming back to.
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

fn reachable(count: usize, start: usize, is_edge: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut found = vec![start];
    let mut next = 0;
    while let Some(&from) = found.get(next) {
        for to in 0..count {
            if is_edge(from, to) && !found.contains(&to) {
                found.push(to);
            }
        }
        next += 1;
    }
    found
}

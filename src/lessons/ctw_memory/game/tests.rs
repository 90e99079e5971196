use super::contests::MemoryContests;
use crate::coding::ctw::limited::{Policy, TouchOutcome};
use crate::lessons::tests::{feedback_of, play, try_to_play};

const SHORT: &str = "message=0100&depth=2&nodes=4";

#[test]
fn the_times_on_show_are_enough_to_decide_every_touch() {
    let mut decided = 0;
    for (depth, nodes) in [(1, 1), (2, 2), (2, 4), (2, 5), (3, 6), (3, 9)] {
        for message in 0..256 {
            let bits = (0..8).map(|place| u8::from(message >> place & 1 == 1)).collect();
            for contest in MemoryContests::new(bits, depth, nodes).list {
                let holders = contest.before.ranking.iter().filter(|(_, memory)| memory.is_some());
                let oldest =
                    holders.map(|&(node, _)| node).min_by_key(|node| contest.times[node.heap_index()]).unwrap();
                let is_newer = contest.times[contest.touch.node.heap_index()] > contest.times[oldest.heap_index()];
                let evicts = contest.policy == Policy::Lru || is_newer;
                assert_eq!(
                    contest.touch.outcome,
                    if evicts { TouchOutcome::Evicts(oldest) } else { TouchOutcome::Refused }
                );
                decided += 1;
            }
        }
    }
    assert!(decided > 5000, "{decided}");
}

#[test]
fn moves_are_explained_with_the_times() {
    // 00, 0 and λ are touched twice, and then 01 takes the last free memory. Node 1 is next, at time 8.
    for (moves, text) in [
        ("3", "00 was touched longest ago, at t=4. So 1 takes its memory, and 00 forgets its counts."),
        ("1", "0 was touched at t=5, and another holder has waited longer. Depth and counts do not matter."),
        ("5", "01, at t=7, is the newest holder, and so the last that would be evicted."),
        ("2", "Under lru it does not matter when 1 was last used. A touched node always gets memory."),
    ] {
        assert_eq!(feedback_of(&play("ctw-memory", &format!("{SHORT}&moves={moves}"))), text);
    }
}

#[test]
fn inputs_with_nothing_to_decide_by_hand_are_refused() {
    for (query, reason) in [("view=sweep", "Choose the stream"), ("depth=4", "at most 3"), ("nodes=15", "Lower M")] {
        assert!(try_to_play("ctw-memory", query).err().unwrap().contains(reason), "{query}");
    }
}

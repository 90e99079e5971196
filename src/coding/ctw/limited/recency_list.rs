//! The nodes that hold memory, in the order of their last touch.
//!
//! `lru` needs only the holders in this list. `recency` is defined by a list of every node of the tree, which would be
//! far too long. But it only ever asks whether a node is newer than the oldest holder. So a node without memory stays
//! in the list only for as long as that is true, and its entry is called a *time stamp*. A node then passes the test
//! exactly when it has a time stamp, and nothing here grows with 2^depth.
//!
//! `recency` starts with all the nodes in heap order, with the root as the newest, and the first M of them hold memory.
//! These *initial holders* get no entries until they are touched. They are older than every touched node, so they are
//! evicted first, from the last in heap order.

use serde::{Deserialize, Serialize};

use super::entries::{EntryPool, EntryStatus, ListEntry, SENTINEL};
use super::policy::Policy;
use crate::coding::ctw::{Context, Tally};

/// What a touch did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TouchOutcome {
    /// The node already had memory.
    AlreadyHeld,
    /// It took memory that no node had.
    Free,
    /// It took the memory of this node, the oldest holder.
    Evicts(Context),
    /// It was older than the oldest holder, so it gets only a time stamp.
    Refused,
}

/// The memory that `recency` spends on time stamps, on top of its M nodes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TimeStampUsage {
    /// The number of nodes that have a time stamp.
    pub count: usize,
    /// The size of their entries. A whole run of time stamps shares one entry.
    pub bytes: usize,
}

#[derive(Clone)]
pub struct RecencyList {
    policy: Policy,
    entries: EntryPool,
    /// How many nodes can still get memory under `lru` without an eviction.
    free: usize,
    /// The untouched initial holders are the nodes whose heap index is less than this and that are not in the list. The
    /// node just before this index is always one of them. It is 0 once they are all gone.
    initial_holders: usize,
    time_stamps: TimeStampUsage,
    peak_time_stamps: TimeStampUsage,
}

impl RecencyList {
    /// A list in which at most `capacity` nodes have memory, for a tree of this depth.
    pub(super) fn new(policy: Policy, capacity: usize, depth: usize) -> Self {
        let tree_size = 2_usize.checked_pow(depth as u32 + 1).map_or(usize::MAX, |size| size - 1);
        let free = if policy == Policy::Lru { capacity } else { 0 };
        let initial_holders = if policy == Policy::Recency { capacity.min(tree_size) } else { 0 };
        let none = TimeStampUsage::default();
        Self { policy, entries: EntryPool::new(), free, initial_holders, time_stamps: none, peak_time_stamps: none }
    }

    /// The nodes from the newest down to the oldest holder. Each comes with its statistics, or with `None` if it has
    /// only a time stamp.
    pub fn ranking(&self) -> impl Iterator<Item = (Context, Option<Tally>)> {
        let touched = self.entries.newest_first().flat_map(|entry| {
            entry.contexts().map(|context| (context, (entry.status == EntryStatus::Holder).then_some(entry.tally)))
        });
        let initial_holders =
            (0..self.initial_holders).map(Context::from_heap_index).filter(|&context| !self.entries.is_ranked(context));
        touched.chain(initial_holders.map(|context| (context, Some(Tally::UNSEEN))))
    }

    /// The most time stamps that there have been at once, and the most bytes that they have taken.
    pub fn peak_time_stamps(&self) -> TimeStampUsage {
        self.peak_time_stamps
    }

    /// Fills `path` with the entries of the contexts that end `past`, from the root down, and makes those that are
    /// missing. Each must then be touched, from the deepest up.
    pub(super) fn find_path(&mut self, past: u64, path: &mut [u32]) {
        let (depth, mut parent) = (path.len() - 1, SENTINEL);
        for length in 0..=depth {
            let context = Context::of(past, length);
            parent = match self.entries.child(parent, context) {
                Some(run) if usize::from(self.entries[run].deepest) > length => {
                    self.add_time_stamps(0, 1);
                    self.entries.split(parent, run)
                }
                Some(entry) => {
                    self.entries[entry].is_pending = true;
                    entry
                }
                // This node and all below it will be refused memory, and most of them will never be seen again. So
                // they share one entry, as a run.
                None if self.policy == Policy::Recency && !self.is_initial_holder(context) => {
                    let run = self.entries.add(parent, context, ListEntry::unranked(Context::of(past, depth)));
                    path[length..].fill(run);
                    return;
                }
                None => self.entries.add(parent, context, ListEntry::unranked(context)),
            };
            path[length] = parent;
        }
    }

    /// Makes the path's node at depth `length` the newest, and gives it memory if the policy allows. `entry` is its
    /// entry.
    #[inline]
    pub(super) fn touch(&mut self, entry: u32, length: usize) -> TouchOutcome {
        let own = &mut self.entries[entry];
        if usize::from(own.deepest) > length {
            // The entry is a new run, whose deeper nodes have just been touched. It grows upwards by this node.
            own.length = length as u8;
            self.add_time_stamps(1, 0);
            return TouchOutcome::Refused;
        }
        own.is_pending = false;
        let outcome = match own.status {
            EntryStatus::Holder => {
                self.entries.unlink(entry);
                TouchOutcome::AlreadyHeld
            }
            EntryStatus::TimeStamp => {
                self.entries.unlink(entry);
                self.remove_time_stamps(1);
                self.evict_for(entry)
            }
            EntryStatus::Unranked => self.admit(entry),
        };
        self.entries.link_as_newest(entry);
        // Drop the time stamps that are now older than the oldest holder.
        while self.initial_holders == 0 && self.entries[self.entries.oldest()].status == EntryStatus::TimeStamp {
            let oldest = self.entries.oldest();
            self.remove_time_stamps(self.entries[oldest].contexts().len());
            self.entries.remove(oldest);
        }
        outcome
    }

    /// The entry's statistics, if it is a holder. If M is less than the length of a path, even a node that was touched
    /// for this bit may already have lost its memory.
    #[inline]
    pub(super) fn memory(&mut self, entry: u32) -> Option<&mut Tally> {
        let entry = &mut self.entries[entry];
        (entry.status == EntryStatus::Holder).then_some(&mut entry.tally)
    }

    pub(super) fn make_room(&mut self, touches: usize) -> bool {
        self.entries.make_room(touches)
    }

    /// Whether a node that is not in the list still has the memory that it started with.
    fn is_initial_holder(&self, context: Context) -> bool {
        self.initial_holders > 0 && context.heap_index() < self.initial_holders
    }

    /// Touches a node that is not in the list: one that is new, or has lost its memory or its time stamp.
    #[inline]
    fn admit(&mut self, entry: u32) -> TouchOutcome {
        match self.policy {
            Policy::Lru if self.free == 0 => self.evict_for(entry),
            Policy::Lru => {
                self.free -= 1;
                self.give_memory(entry);
                TouchOutcome::Free
            }
            Policy::Recency if self.is_initial_holder(self.entries[entry].context()) => {
                self.give_memory(entry);
                self.skip_touched_initial_holders();
                TouchOutcome::AlreadyHeld
            }
            Policy::Recency => {
                self.entries[entry].status = EntryStatus::TimeStamp;
                self.add_time_stamps(1, 1);
                TouchOutcome::Refused
            }
        }
    }

    /// Gives the entry the memory of the oldest holder.
    #[inline]
    fn evict_for(&mut self, entry: u32) -> TouchOutcome {
        self.give_memory(entry);
        if let Some(last) = self.initial_holders.checked_sub(1) {
            self.initial_holders = last;
            self.skip_touched_initial_holders();
            return TouchOutcome::Evicts(Context::from_heap_index(last));
        }
        let evicted = self.entries.oldest();
        self.entries.remove(evicted);
        TouchOutcome::Evicts(self.entries[evicted].context())
    }

    #[inline]
    fn give_memory(&mut self, entry: u32) {
        let entry = &mut self.entries[entry];
        entry.status = EntryStatus::Holder;
        entry.tally = Tally::UNSEEN;
    }

    /// Lowers `initial_holders` until the node just before it is untouched, and so is the next to be evicted.
    fn skip_touched_initial_holders(&mut self) {
        while self.initial_holders > 0 && self.entries.is_ranked(Context::from_heap_index(self.initial_holders - 1)) {
            self.initial_holders -= 1;
        }
    }

    /// Notes that `count` more nodes have time stamps, and that they take `entries` more entries.
    #[inline]
    fn add_time_stamps(&mut self, count: usize, entries: usize) {
        let (now, peak) = (&mut self.time_stamps, &mut self.peak_time_stamps);
        now.count += count;
        now.bytes += entries * size_of::<ListEntry>();
        peak.count = peak.count.max(now.count);
        peak.bytes = peak.bytes.max(now.bytes);
    }

    /// Notes that one entry, with the time stamps of `count` nodes, is gone.
    #[inline]
    fn remove_time_stamps(&mut self, count: usize) {
        self.time_stamps.count -= count;
        self.time_stamps.bytes -= size_of::<ListEntry>();
    }
}

//! Who holds memory, in the order of their last touch.
//!
//! `recency` ranks every node of the tree, but only ever asks whether one is newer than the oldest
//! holder. So a node without memory keeps a *stamp*, its place in this order, only while it is newer:
//! to have one is to pass the test. Nothing here grows with 2^depth.

use serde::{Deserialize, Serialize};

use super::Policy;
use super::entries::{ENDS, Entries, Entry, Standing};
use crate::coding::ctw::{Context, Tally};

/// What a touch did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TouchOutcome {
    AlreadyHeld,
    /// It took memory that no node had.
    Free,
    /// It took the memory of this node, the oldest holder.
    Evicts(Context),
    /// It ranked older than the oldest holder, and gets only a stamp.
    Refused,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TimeStampUsage {
    pub count: usize,
    /// A run of stamps takes no more than one.
    pub bytes: usize,
}

#[derive(Clone)]
pub struct RecencyList {
    policy: Policy,
    entries: Entries,
    /// The nodes of memory that `lru` has yet to hand out.
    free: usize,
    /// `recency` starts with the first nodes of the heap order as holders, older than any touched node.
    /// Those that come before this place and have no rank still are; the last of them has none.
    founders: usize,
    stamps: TimeStampUsage,
    peak_time_stamps: TimeStampUsage,
}

impl RecencyList {
    pub(super) fn new(policy: Policy, capacity: usize, depth: usize) -> Self {
        let tree_size = 2_usize.checked_pow(depth as u32 + 1).map_or(usize::MAX, |size| size - 1);
        let (free, founders) = if policy == Policy::Lru { (capacity, 0) } else { (0, capacity.min(tree_size)) };
        let none = TimeStampUsage::default();
        Self { policy, entries: Entries::new(), free, founders, stamps: none, peak_time_stamps: none }
    }

    /// From the newest to the oldest holder, each with what it has in memory; `None` is a stamp.
    pub fn ranking(&self) -> impl Iterator<Item = (Context, Option<Tally>)> {
        let touched = self.entries.newest_first().flat_map(|entry| {
            entry.contexts().map(|context| (context, (entry.standing == Standing::Holder).then_some(entry.tally)))
        });
        let founders =
            (0..self.founders).map(Context::from_heap_index).filter(|&context| !self.entries.is_ranked(context));
        touched.chain(founders.map(|context| (context, Some(Tally::UNSEEN))))
    }

    /// The most that there have been at once.
    pub fn peak_time_stamps(&self) -> TimeStampUsage {
        self.peak_time_stamps
    }

    /// Finds or makes the entries of the nodes that end `past`, from the root down. Each must then be
    /// touched, from the deepest up.
    pub(super) fn find_path(&mut self, past: u64, path: &mut [u32]) {
        let (depth, mut parent) = (path.len() - 1, ENDS);
        for length in 0..=depth {
            let context = Context::of(past, length);
            parent = match self.entries.child(parent, context) {
                Some(run) if usize::from(self.entries[run].deepest) > length => {
                    self.count_stamps(0, 1);
                    self.entries.split(parent, run)
                }
                Some(entry) => {
                    self.entries[entry].is_awaited = true;
                    entry
                }
                // The rest of the path will be refused, and most of it never seen again.
                None if self.policy == Policy::Recency && !self.is_founder(context) => {
                    let run = self.entries.add(parent, context, Entry::unranked(Context::of(past, depth)));
                    return path[length..].fill(run);
                }
                None => self.entries.add(parent, context, Entry::unranked(context)),
            };
            path[length] = parent;
        }
    }

    /// Makes the path's node of this length the newest.
    #[inline]
    pub(super) fn touch(&mut self, entry: u32, length: usize) -> TouchOutcome {
        let own = &mut self.entries[entry];
        if usize::from(own.deepest) > length {
            own.length = length as u8;
            self.count_stamps(1, 0);
            return TouchOutcome::Refused;
        }
        own.is_awaited = false;
        let outcome = match own.standing {
            Standing::Holder => {
                self.entries.unlink(entry);
                TouchOutcome::AlreadyHeld
            }
            Standing::Stamp => {
                self.entries.unlink(entry);
                self.discount_stamps(1);
                self.evict_for(entry)
            }
            Standing::Unranked => self.admit(entry),
        };
        self.entries.link_as_newest(entry);
        while self.founders == 0 && self.entries[self.entries.oldest()].standing == Standing::Stamp {
            let oldest = self.entries.oldest();
            self.discount_stamps(self.entries[oldest].contexts().len());
            self.entries.remove(oldest);
        }
        outcome
    }

    /// With fewer nodes of memory than levels, even an entry that was just touched may have lost it.
    #[inline]
    pub(super) fn memory(&mut self, entry: u32) -> Option<&mut Tally> {
        let entry = &mut self.entries[entry];
        (entry.standing == Standing::Holder).then_some(&mut entry.tally)
    }

    pub(super) fn make_room(&mut self, touches: usize) -> bool {
        self.entries.make_room(touches)
    }

    /// For a node without a rank.
    fn is_founder(&self, context: Context) -> bool {
        self.founders > 0 && context.heap_index() < self.founders
    }

    /// The first touch of a node, or the first since it lost its memory or its stamp.
    #[inline]
    fn admit(&mut self, entry: u32) -> TouchOutcome {
        match self.policy {
            Policy::Lru if self.free == 0 => self.evict_for(entry),
            Policy::Lru => {
                self.free -= 1;
                self.allot(entry);
                TouchOutcome::Free
            }
            Policy::Recency if self.is_founder(self.entries[entry].context()) => {
                self.allot(entry);
                self.pass_touched_founders();
                TouchOutcome::AlreadyHeld
            }
            Policy::Recency => {
                self.entries[entry].standing = Standing::Stamp;
                self.count_stamps(1, 1);
                TouchOutcome::Refused
            }
        }
    }

    #[inline]
    fn evict_for(&mut self, entry: u32) -> TouchOutcome {
        self.allot(entry);
        if let Some(last) = self.founders.checked_sub(1) {
            self.founders = last;
            self.pass_touched_founders();
            return TouchOutcome::Evicts(Context::from_heap_index(last));
        }
        let loser = self.entries.oldest();
        self.entries.remove(loser);
        TouchOutcome::Evicts(self.entries[loser].context())
    }

    #[inline]
    fn allot(&mut self, entry: u32) {
        let entry = &mut self.entries[entry];
        (entry.standing, entry.tally) = (Standing::Holder, Tally::UNSEEN);
    }

    fn pass_touched_founders(&mut self) {
        while self.founders > 0 && self.entries.is_ranked(Context::from_heap_index(self.founders - 1)) {
            self.founders -= 1;
        }
    }

    #[inline]
    fn count_stamps(&mut self, count: usize, entries: usize) {
        let (now, most) = (&mut self.stamps, &mut self.peak_time_stamps);
        *now = TimeStampUsage { count: now.count + count, bytes: now.bytes + entries * size_of::<Entry>() };
        *most = TimeStampUsage { count: most.count.max(now.count), bytes: most.bytes.max(now.bytes) };
    }

    /// Those of one entry.
    #[inline]
    fn discount_stamps(&mut self, count: usize) {
        self.stamps =
            TimeStampUsage { count: self.stamps.count - count, bytes: self.stamps.bytes - size_of::<Entry>() };
    }
}

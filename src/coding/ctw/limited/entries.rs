//! The storage behind the recency list.
//!
//! Each entry is linked in two ways: into the context tree, so that a context can be looked up, and into a doubly
//! linked list from the newest to the oldest. An entry in that list is called *ranked*.
//!
//! A node is always touched after its children, so it stays in the list for longer than they do. A walk down from the
//! root therefore finds every ranked entry.

use std::ops::{Index, IndexMut};

use crate::coding::ctw::{Context, Tally};
use crate::coding::limits;

/// The entry that closes the list into a ring. Its `older` link is the newest entry, and its `newer` link is the
/// oldest. In the tree it is the parent of the root, which is its 0-child.
pub const SENTINEL: u32 = 0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EntryStatus {
    /// It is not in the list.
    Unranked,
    /// It is in the list, but has no memory.
    TimeStamp,
    /// It is in the list, and has memory.
    Holder,
}

/// One node, or a *run* of nodes. A run is a piece of one path whose nodes all got their time stamps from the same bit.
/// They are neighbours in the list, so one entry can stand for them all.
#[derive(Clone, Copy)]
pub struct ListEntry {
    pub tally: Tally,
    /// The bits of the deepest node's context.
    bits: u64,
    /// These links are never cleared. [`EntryPool::child`] checks whether the entry at the other end is still that
    /// child.
    children: [u32; 2],
    newer: u32,
    older: u32,
    /// The depth of the first node.
    pub length: u8,
    /// The depth of the last node. It differs from `length` only in a run.
    pub deepest: u8,
    pub status: EntryStatus,
    /// It is on the present path and has yet to be touched, so it must not be reused even if it leaves the list.
    pub is_pending: bool,
}

impl ListEntry {
    /// A new entry for a node of the present path.
    pub fn unranked(context: Context) -> Self {
        Self {
            tally: Tally::UNSEEN,
            bits: context.bits,
            children: [SENTINEL; 2],
            newer: SENTINEL,
            older: SENTINEL,
            length: context.length as u8,
            deepest: context.length as u8,
            status: EntryStatus::Unranked,
            is_pending: true,
        }
    }

    /// The context of the entry's first node.
    #[inline]
    pub fn context(&self) -> Context {
        Context::of(self.bits, self.length.into())
    }

    /// The contexts of all its nodes, from the first down.
    pub fn contexts(self) -> impl ExactSizeIterator<Item = Context> {
        (self.length..=self.deepest).map(move |length| Context::of(self.bits, length.into()))
    }
}

#[derive(Clone)]
pub struct EntryPool {
    all: Vec<ListEntry>,
    /// The indices of entries that have been removed, and can be used again.
    spare: Vec<u32>,
}

/// Which child of its parent a node is. That is the oldest bit of its context.
#[inline]
fn side(context: Context) -> usize {
    (context.bits >> context.length.saturating_sub(1) & 1) as usize
}

impl EntryPool {
    pub fn new() -> Self {
        Self { all: vec![ListEntry::unranked(Context::default())], spare: Vec::new() }
    }

    /// The ranked entry for `context`, which is a child of `parent`. It may be a run that starts with that node.
    #[inline]
    pub fn child(&self, parent: u32, context: Context) -> Option<u32> {
        let child = self[parent].children[side(context)];
        (self[child].status != EntryStatus::Unranked && self[child].context() == context).then_some(child)
    }

    /// Whether the node is in the list with an entry of its own. This trusts the links to children, so it may only be
    /// called while no entry has ever been removed.
    pub fn is_ranked(&self, context: Context) -> bool {
        let mut entry = SENTINEL;
        for length in 0..=context.length {
            entry = self[entry].children[side(Context::of(context.bits, length))];
            if entry == SENTINEL {
                return false;
            }
        }
        self[entry].status != EntryStatus::Unranked
    }

    /// Puts `entry` in the tree as the child `context` of `parent`, but not in the list. Returns its index.
    #[inline]
    pub fn add(&mut self, parent: u32, context: Context, entry: ListEntry) -> u32 {
        let index = if let Some(index) = self.spare.pop() {
            self[index] = entry;
            index
        } else {
            self.all.push(entry);
            self.all.len() as u32 - 1
        };
        self[parent].children[side(context)] = index;
        index
    }

    /// Gives the first node of a run an entry of its own, at the same position in the list. Returns that entry.
    pub fn split(&mut self, parent: u32, run: u32) -> u32 {
        let context = self[run].context();
        let first =
            self.add(parent, context, ListEntry { status: EntryStatus::TimeStamp, ..ListEntry::unranked(context) });
        self[run].length += 1;
        let rest = side(self[run].context());
        self[first].children[rest] = run;
        self.link(first, self[run].newer, run);
        first
    }

    /// Takes the entry out of the list, and frees it unless it is pending.
    #[inline]
    pub fn remove(&mut self, entry: u32) {
        self.unlink(entry);
        self[entry].status = EntryStatus::Unranked;
        if !self[entry].is_pending {
            self.spare.push(entry);
        }
    }

    #[inline]
    pub fn oldest(&self) -> u32 {
        self[SENTINEL].newer
    }

    pub fn newest_first(&self) -> impl Iterator<Item = &ListEntry> {
        let round_the_ring = std::iter::successors(Some(self[SENTINEL].older), |&entry| Some(self[entry].older));
        round_the_ring.take_while(|&entry| entry != SENTINEL).map(|entry| &self[entry])
    }

    #[inline]
    pub fn link_as_newest(&mut self, entry: u32) {
        self.link(entry, SENTINEL, self[SENTINEL].older);
    }

    /// Puts the entry in the list between two neighbours.
    #[inline]
    fn link(&mut self, entry: u32, newer: u32, older: u32) {
        self[newer].older = entry;
        self[older].newer = entry;
        let own = &mut self[entry];
        own.newer = newer;
        own.older = older;
    }

    #[inline]
    pub fn unlink(&mut self, entry: u32) {
        let ListEntry { newer, older, .. } = self[entry];
        self[newer].older = older;
        self[older].newer = newer;
    }

    /// Reserves `more` entries. Returns false if they cannot be had, or the pool is past its limit.
    pub fn make_room(&mut self, more: usize) -> bool {
        // A path gets its entries before its touches free any others, so the limit allows for that many extra.
        self.all.len() <= limits::CTW_LIST_ENTRIES + more && self.all.try_reserve(more).is_ok()
    }
}

impl Index<u32> for EntryPool {
    type Output = ListEntry;

    #[inline]
    fn index(&self, entry: u32) -> &ListEntry {
        &self.all[entry as usize]
    }
}

impl IndexMut<u32> for EntryPool {
    #[inline]
    fn index_mut(&mut self, entry: u32) -> &mut ListEntry {
        &mut self.all[entry as usize]
    }
}

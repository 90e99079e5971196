//! The nodes that have a rank, linked twice: as the context tree, and from the newest to the oldest.
//!
//! A node is touched after its children, so it outlasts them, and a walk from the root finds every entry.

use std::ops::{Index, IndexMut};

use crate::coding::ctw::{Context, Tally};
use crate::coding::limits;

/// The entry that closes the order into a ring: the newest is older than it, and the oldest newer.
/// Its first child is the root.
pub const ENDS: u32 = 0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Unranked,
    Stamp,
    Holder,
}

/// A node, or a *run*: stamps from `length` down to `deepest` on one path, which got them in one go.
#[derive(Clone, Copy)]
pub struct Entry {
    pub tally: Tally,
    bits: u64,
    /// Never cleared: the entry at the other end says whether it is still that child.
    children: [u32; 2],
    newer: u32,
    older: u32,
    pub length: u8,
    pub deepest: u8,
    pub standing: Standing,
    /// It is on the present path and has yet to be touched, so it stays even without a rank.
    pub is_awaited: bool,
}

impl Entry {
    pub fn unranked(context: Context) -> Self {
        Self {
            tally: Tally::UNSEEN,
            bits: context.bits,
            children: [ENDS; 2],
            newer: ENDS,
            older: ENDS,
            length: context.length as u8,
            deepest: context.length as u8,
            standing: Standing::Unranked,
            is_awaited: true,
        }
    }

    /// Of a run's first node.
    #[inline]
    pub fn context(&self) -> Context {
        Context::of(self.bits, self.length.into())
    }

    pub fn contexts(self) -> impl ExactSizeIterator<Item = Context> {
        (self.length..=self.deepest).map(move |length| Context::of(self.bits, length.into()))
    }
}

#[derive(Clone)]
pub struct Entries {
    all: Vec<Entry>,
    spare: Vec<u32>,
}

/// Which child of its parent a node is.
#[inline]
fn side(context: Context) -> usize {
    (context.bits >> context.length.saturating_sub(1) & 1) as usize
}

impl Entries {
    pub fn new() -> Self {
        Self { all: vec![Entry::unranked(Context::default())], spare: Vec::new() }
    }

    /// The ranked entry of this child of `parent`, or the run that starts with it.
    #[inline]
    pub fn child(&self, parent: u32, context: Context) -> Option<u32> {
        let child = self[parent].children[side(context)];
        (self[child].standing != Standing::Unranked && self[child].context() == context).then_some(child)
    }

    /// Whether the node has a rank and an entry of its own. No entry may have been freed yet.
    pub fn is_ranked(&self, context: Context) -> bool {
        let down = |parent: u32, length: usize| {
            Some(self[parent].children[side(Context::of(context.bits, length))]).filter(|&child| child != ENDS)
        };
        (0..=context.length).try_fold(ENDS, down).is_some_and(|entry| self[entry].standing != Standing::Unranked)
    }

    /// Puts `entry` in the tree as this child of `parent`, but not in the order.
    #[inline]
    pub fn add(&mut self, parent: u32, context: Context, entry: Entry) -> u32 {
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

    /// Gives a run's first node an entry of its own, with the same rank.
    pub fn split(&mut self, parent: u32, run: u32) -> u32 {
        let context = self[run].context();
        let first = self.add(parent, context, Entry { standing: Standing::Stamp, ..Entry::unranked(context) });
        self[run].length += 1;
        let rest = side(self[run].context());
        self[first].children[rest] = run;
        self.link(first, self[run].newer, run);
        first
    }

    /// Takes its rank away.
    #[inline]
    pub fn remove(&mut self, entry: u32) {
        self.unlink(entry);
        self[entry].standing = Standing::Unranked;
        if !self[entry].is_awaited {
            self.spare.push(entry);
        }
    }

    #[inline]
    pub fn oldest(&self) -> u32 {
        self[ENDS].newer
    }

    pub fn newest_first(&self) -> impl Iterator<Item = &Entry> {
        let older = |&entry: &u32| Some(self[entry].older).filter(|&older| older != ENDS);
        std::iter::successors(older(&ENDS), older).map(|entry| &self[entry])
    }

    #[inline]
    pub fn link_as_newest(&mut self, entry: u32) {
        self.link(entry, ENDS, self[ENDS].older);
    }

    #[inline]
    fn link(&mut self, entry: u32, newer: u32, older: u32) {
        self[newer].older = entry;
        self[older].newer = entry;
        let own = &mut self[entry];
        (own.newer, own.older) = (newer, older);
    }

    #[inline]
    pub fn unlink(&mut self, entry: u32) {
        let Entry { newer, older, .. } = self[entry];
        self[newer].older = older;
        self[older].newer = newer;
    }

    pub fn make_room(&mut self, more: usize) -> bool {
        // The entries that a path has before it is touched do not count.
        self.all.len() <= limits::CTW_LIST_ENTRIES + more && self.all.try_reserve(more).is_ok()
    }
}

impl Index<u32> for Entries {
    type Output = Entry;

    #[inline]
    fn index(&self, entry: u32) -> &Entry {
        &self.all[entry as usize]
    }
}

impl IndexMut<u32> for Entries {
    #[inline]
    fn index_mut(&mut self, entry: u32) -> &mut Entry {
        &mut self.all[entry as usize]
    }
}

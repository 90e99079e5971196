//! The hash table that holds the nodes of byte-wise CTW.
//!
//! Half a byte is four binary decisions, which form a tree of 15 nodes. A *bucket* holds those 15 nodes for one
//! context, after a check word that says whose they are. That is 64 bytes, so one cache line serves four bits. The
//! table has a fixed size, and when it is full a new context replaces a rare one.

use super::node::PackedNode;

const BUCKET_WORDS: usize = 16;
/// The buckets form groups of this many, and a key may be in any bucket of its group.
const GROUP_BUCKETS: usize = 4;
const BUCKETS_PER_BYTE: u64 = 16;
/// This many buckets take 192 MiB.
const MOST_BUCKETS: u64 = 3 << 20;

pub struct NodeTable {
    words: Vec<u32>,
    /// The index of the first word that starts a cache line. The buckets begin there.
    start: usize,
    buckets: u64,
}

impl NodeTable {
    fn buckets_for(length: u64) -> u64 {
        ((length + 16) * BUCKETS_PER_BYTE).min(MOST_BUCKETS)
    }

    /// The size of the table for a file of `length` bytes.
    pub fn bytes_for(length: u64) -> usize {
        (Self::buckets_for(length) as usize + 1) * size_of::<[u32; BUCKET_WORDS]>()
    }

    /// An empty table for a file of `length` bytes.
    pub fn new(length: u64) -> Self {
        let buckets = Self::buckets_for(length);
        let words = vec![0; (buckets as usize + 1) * BUCKET_WORDS];
        Self { start: words.as_ptr().align_offset(4 * BUCKET_WORDS).min(BUCKET_WORDS), words, buckets }
    }

    /// The position of each key's bucket. Its nodes are at the offsets 1 to 15 from there.
    pub fn find_all<const COUNT: usize>(&mut self, keys: [u64; COUNT]) -> [usize; COUNT] {
        let homes = keys.map(|key| (((key >> 32) * self.buckets) >> 32) as usize);
        // Touch all the buckets first, so that their cache misses overlap. The touch is a write that changes nothing,
        // because a fresh page of memory causes two page faults if it is read before it is written.
        let nothing = std::hint::black_box(0);
        for home in homes {
            self.words[self.start + home * BUCKET_WORDS] |= nothing;
        }
        // The low half of a key is its check word. It is made odd, because 0 marks an empty bucket.
        std::array::from_fn(|level| self.find(homes[level], keys[level] as u32 | 1))
    }

    /// The bucket with this check word in the group of `home`. If there is none, the key takes an empty bucket, or else
    /// the one whose context has been seen least.
    #[inline]
    fn find(&mut self, home: usize, check: u32) -> usize {
        let (mut rarest, mut least) = (0, u32::MAX);
        for probe in 0..GROUP_BUCKETS {
            let bucket = self.start + (home ^ probe) * BUCKET_WORDS;
            if self.words[bucket] == check {
                return bucket;
            }
            if self.words[bucket] == 0 {
                self.words[bucket] = check;
                return bucket;
            }
            let total = self.get(bucket + 1).total();
            if total < least {
                (rarest, least) = (bucket, total);
            }
        }
        self.words[rarest..rarest + BUCKET_WORDS].fill(0);
        self.words[rarest] = check;
        rarest
    }

    #[inline]
    pub fn get(&self, place: usize) -> PackedNode {
        PackedNode(self.words[place])
    }

    #[inline]
    pub fn set(&mut self, place: usize, node: PackedNode) {
        self.words[place] = node.0;
    }
}

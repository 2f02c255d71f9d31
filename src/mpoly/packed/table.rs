//! Sums of coefficient products, kept by monomial in an open hash table.

use super::Packing;

/// A general hash map is twice as slow here: it has neither the cheap hash nor the entries in order of arrival.
pub(super) struct Table<P: Packing, A> {
    /// One more than an index into `entries`; zero where free. At most a quarter is in use.
    buckets: Vec<u32>,
    pub(super) entries: Vec<(P::Key, A)>,
}

impl<P: Packing, A: Default> Table<P, A> {
    pub(super) fn with_capacity(entries: usize) -> Self {
        Table {
            buckets: vec![0; (4 * entries).next_power_of_two().max(16)],
            entries: Vec::with_capacity(entries),
        }
    }

    /// Makes room for this many calls of [`Table::index`].
    #[inline]
    pub(super) fn reserve(&mut self, additional: usize) {
        if 4 * self.entries.len() + 2 * additional > self.buckets.len() {
            self.grow(self.entries.len() + additional);
        }
    }

    #[cold]
    fn grow(&mut self, entries: usize) {
        self.buckets = vec![0; (6 * entries).next_power_of_two()];
        for i in 0..self.entries.len() {
            crate::budget::poll_every(i, 10);
            let mut bucket = self.home(&self.entries[i].0);
            while self.buckets[bucket] != 0 {
                bucket = (bucket + 1) & (self.buckets.len() - 1);
            }
            self.buckets[bucket] = i as u32 + 1;
        }
    }

    #[inline]
    fn home(&self, key: &P::Key) -> usize {
        (P::hash(key) >> (64 - self.buckets.len().trailing_zeros())) as usize
    }

    /// The index of the entry for `key`, which is appended if it is new.
    #[inline]
    pub(super) fn index(&mut self, key: P::Key) -> usize {
        let mut bucket = self.home(&key);
        loop {
            let Some(index) = (self.buckets[bucket] as usize).checked_sub(1) else {
                self.entries.push((key, A::default()));
                self.buckets[bucket] = self.entries.len() as u32;
                return self.entries.len() - 1;
            };
            if self.entries[index].0 == key {
                return index;
            }
            bucket = (bucket + 1) & (self.buckets.len() - 1);
        }
    }

    pub(super) fn clear(&mut self) {
        self.buckets.fill(0);
        self.entries.clear();
    }

    /// Puts the entries in order of falling key. The table must be cleared before it is used again.
    pub(super) fn sort(&mut self) {
        crate::budget::poll(20 * self.entries.len());
        self.entries.sort_unstable_by(|a, b| b.0.cmp(&a.0));
    }
}

//! Sets of polynomials. A set owns its members, which are not external.

use crate::capi::raw::*;

const INITIAL_BUCKETS: usize = 64;

/// An open hash table until it is closed, and then an array of `size` members. The caller may
/// then reorder them, or delete some and lower `size`, as Yices does.
#[repr(C)]
pub struct lp_polynomial_hash_set_struct {
    /// NULL where a bucket is free.
    pub data: *mut *mut lp_polynomial_t,
    /// The number of buckets, a power of two.
    pub data_size: usize,
    pub size: usize,
    pub resize_threshold: usize,
    pub closed: c_int,
}

impl lp_polynomial_hash_set_t {
    fn with_buckets(count: usize) -> Self {
        let data = array((0..count).map(|_| std::ptr::null_mut()));
        lp_polynomial_hash_set_t {
            data,
            data_size: count,
            size: 0,
            resize_threshold: count * 7 / 10,
            closed: 0,
        }
    }

    /// What lies past `size` in a closed set may dangle.
    fn bucket_count(&self) -> usize {
        if self.closed == 0 { self.data_size } else { self.size }
    }

    fn buckets(&mut self) -> &mut [*mut lp_polynomial_t] {
        // SAFETY: the fields describe the set's own array.
        unsafe { self.data.edit_items(self.bucket_count()) }
    }

    fn member(&self, bucket: usize) -> Option<&lp_polynomial_t> {
        // SAFETY: a bucket is null or a member.
        unsafe { self.data.items(self.data_size)[bucket].as_ref() }
    }

    /// The bucket of `p`, or the free one where it belongs.
    fn find(&self, p: &lp_polynomial_t) -> usize {
        require(self.closed == 0, "the set is closed");
        let mut buckets = (p.hash() % self.data_size..).map(|i| i & (self.data_size - 1));
        buckets
            .find(|&i| self.member(i).is_none_or(|q| q.hash() == p.hash() && q.equals(p)))
            .expect("one is free")
    }

    fn contains(&self, p: &lp_polynomial_t) -> bool {
        if self.closed != 0 {
            return self.members().any(|member| member.equals(p));
        }
        self.member(self.find(p)).is_some()
    }

    /// Empties a bucket and files its member anew, in this table or another.
    fn refile(member: *mut lp_polynomial_t, table: &mut Self) {
        // SAFETY: it was a member.
        let bucket = table.find(unsafe { member.view() });
        table.buckets()[bucket] = member;
    }

    fn insert(&mut self, p: &lp_polynomial_t) -> bool {
        let bucket = self.find(p);
        if self.member(bucket).is_some() {
            return false;
        }
        self.buckets()[bucket] = boxed(p.copy());
        self.size += 1;
        if self.size > self.resize_threshold {
            let mut larger = Self::with_buckets(2 * self.data_size);
            self.buckets()
                .iter_mut()
                .map(std::mem::take)
                .filter(|p| !p.is_null())
                .for_each(|p| Self::refile(p, &mut larger));
            larger.size = self.size;
            *self = larger;
        }
        true
    }

    fn remove(&mut self, p: &lp_polynomial_t) -> bool {
        let (bucket, mask) = (self.find(p), self.data_size - 1);
        let removed = std::mem::take(&mut self.buckets()[bucket]);
        if removed.is_null() {
            return false;
        }
        // The members that follow may have probed past it.
        for i in bucket + 1.. {
            let Some(follower) = Some(std::mem::take(&mut self.buckets()[i & mask])).filter(|p| !p.is_null())
            else {
                break;
            };
            Self::refile(follower, self);
        }
        self.size -= 1;
        // SAFETY: the set owned it.
        unsafe { removed.delete() };
        true
    }

    fn close(&mut self) {
        let (buckets, mut front) = (self.buckets(), 0);
        for i in 0..buckets.len() {
            if !buckets[i].is_null() {
                buckets.swap(front, i);
                front += 1;
            }
        }
        // Yices explains a conflict in a field by eliminating in this order, and short pivots give short lemmas. Over
        // the integers it sorts for itself.
        // SAFETY: these are the members.
        let member = |p: &*mut lp_polynomial_t| unsafe { p.view() };
        if front > 1 && !member(&buckets[0]).context().ring().is_integers() {
            buckets[..front].sort_by_key(|p| member(p).poly().len() + member(p).poly().power_count());
        }
        self.closed = 1;
    }

    fn members(&self) -> impl Iterator<Item = &lp_polynomial_t> {
        (0..self.bucket_count()).filter_map(|bucket| self.member(bucket))
    }
}

impl Drop for lp_polynomial_hash_set_t {
    fn drop(&mut self) {
        // SAFETY: the set owns its members and its array.
        unsafe {
            self.buckets().iter().filter(|p| !p.is_null()).for_each(|p| p.delete());
            free_array(self.data, 0);
        }
    }
}

/// An empty set, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_new() -> *mut lp_polynomial_hash_set_t {
    plain_entry!(boxed(lp_polynomial_hash_set_t::with_buckets(INITIAL_BUCKETS)))
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_delete(set: *mut lp_polynomial_hash_set_t) {
    plain_entry!(set.delete())
}

/// Constructs an empty set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_construct(out: *mut lp_polynomial_hash_set_t) {
    plain_entry!(out.put(lp_polynomial_hash_set_t::with_buckets(INITIAL_BUCKETS)))
}

/// Deletes its members and frees its table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_destruct(set: *mut lp_polynomial_hash_set_t) {
    plain_entry!(set.assign(lp_polynomial_hash_set_t::with_buckets(0)))
}

/// Whether it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_is_empty(set: *const lp_polynomial_hash_set_t) -> c_int {
    plain_entry!(set.view().size == 0)
}

/// The number of its members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_size(set: *const lp_polynomial_hash_set_t) -> usize {
    plain_entry!(set.view().size)
}

/// Whether an open set holds `p`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_contains(
    set: *const lp_polynomial_hash_set_t,
    p: *const lp_polynomial_t,
) -> c_int {
    plain_entry!(set.view().contains(p.view()))
}

/// Adds a copy to an open set, and tells whether it was new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_insert(
    set: *mut lp_polynomial_hash_set_t,
    p: *const lp_polynomial_t,
) -> c_int {
    plain_entry!(set.edit().insert(p.view()))
}

/// Like `lp_polynomial_hash_set_insert`; if `p` was new, leaves 0 in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_insert_move(
    set: *mut lp_polynomial_hash_set_t,
    p: *mut lp_polynomial_t,
) -> c_int {
    plain_entry!(set.edit().insert(p.view()) && (p.edit().take(), true).1)
}

/// Adds copies of them all, and returns how many were new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_insert_vector(
    set: *mut lp_polynomial_hash_set_t,
    vector: *const lp_polynomial_vector_t,
) -> c_int {
    plain_entry!(vector.view().members().filter(|p| set.edit().insert(p)).count() as c_int)
}

/// Removes `p` from an open set, and tells whether it was there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_remove(
    set: *mut lp_polynomial_hash_set_t,
    p: *const lp_polynomial_t,
) -> c_int {
    plain_entry!(set.edit().remove(&p.view().copy()))
}

/// Removes the members that are not in `other`. Both are open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_intersect(
    set: *mut lp_polynomial_hash_set_t,
    other: *const lp_polynomial_hash_set_t,
) {
    plain_entry!({
        let missing: Vec<_> =
            set.view().members().filter(|p| !other.view().contains(p)).map(lp_polynomial_t::copy).collect();
        missing.iter().for_each(|p| _ = set.edit().remove(p));
    })
}

/// Moves the members to the front of `data`: modulo a number, the shortest first. Nothing can be looked up or
/// added until it is cleared.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_close(set: *mut lp_polynomial_hash_set_t) {
    plain_entry!(set.edit().close())
}

/// A member of a closed set, borrowed from it; NULL past the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_at(
    set: *const lp_polynomial_hash_set_t,
    index: usize,
) -> *const lp_polynomial_t {
    plain_entry!(match set.view() {
        set if set.closed == 0 => set.members().nth(index),
        set => (index < set.size).then(|| set.member(index)).flatten(),
    })
}

/// Makes it empty and open.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_clear(set: *mut lp_polynomial_hash_set_t) {
    plain_entry!(set.assign(lp_polynomial_hash_set_t::with_buckets(INITIAL_BUCKETS)))
}

/// Prints it, such as `[1*x, 2]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash_set_print(
    set: *const lp_polynomial_hash_set_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, format!("[{}]", print::joined(set.view().members().map(Show::show), ", "))))
}

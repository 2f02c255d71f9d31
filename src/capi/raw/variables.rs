//! Variable databases, lists and orders, and the assignments that are indexed by variable.

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::*;
use crate::mpoly::{Names, Order, Var};
use crate::number::as_word;
use crate::sample::Assignment;

pub(crate) const NULL_VARIABLE: lp_variable_t = usize::MAX;

/// A list's map always covers the ids below this. A higher id is searched for while the list is short, so that
/// listing the variables of a polynomial takes no time in proportion to the database.
const ALWAYS_MAPPED_IDS: usize = 512;
const SEARCHED_MAX_LEN: usize = 32;

#[inline]
pub(crate) fn var_of(x: lp_variable_t) -> Var {
    require(x != NULL_VARIABLE, "the variable is null");
    limits::variable(x as u64)
}

pub struct lp_variable_db_struct {
    ref_count: AtomicUsize,
    pub(crate) names: Arc<Mutex<Names>>,
}

impl Counted for lp_variable_db_t {
    type Whole = Self;

    fn count(&self) -> &AtomicUsize {
        &self.ref_count
    }
}

impl lp_variable_db_t {
    pub(crate) fn new() -> Self {
        lp_variable_db_t { ref_count: 1.into(), names: Arc::default() }
    }

    pub(crate) fn names(&self) -> MutexGuard<'_, Names> {
        self.names.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn name(&self, x: lp_variable_t) -> String {
        self.names().text(var_of(x)).into_owned()
    }
}

impl lp_variable_list_t {
    pub(crate) const EMPTY: Self = lp_variable_list_t {
        list: std::ptr::null_mut(),
        list_size: 0,
        list_capacity: 0,
        var_to_index_map: std::ptr::null_mut(),
        var_to_index_map_capacity: 0,
    };

    pub(crate) fn variables(&self) -> &[lp_variable_t] {
        // SAFETY: the fields describe the list's own array.
        unsafe { self.list.items(self.list_size) }
    }

    #[inline]
    fn map(&self) -> &[c_int] {
        // SAFETY: the fields describe the list's own map.
        unsafe { self.var_to_index_map.items(self.var_to_index_map_capacity) }
    }

    fn record(&mut self, x: lp_variable_t, index: c_int) {
        // SAFETY: as for `map`.
        if let Some(entry) =
            unsafe { self.var_to_index_map.edit_items(self.var_to_index_map_capacity) }.get_mut(x)
        {
            *entry = index;
        }
    }

    #[inline]
    pub(crate) fn index(&self, x: lp_variable_t) -> Option<usize> {
        match self.map().get(x) {
            Some(&index) => usize::try_from(index).ok(),
            None if x == NULL_VARIABLE => None,
            None => self.variables().iter().take(SEARCHED_MAX_LEN).rposition(|&other| other == x),
        }
    }

    /// Appends a variable; one that is listed already has its new place from then on. An order's list is `fully_mapped`, since the core reads its map.
    pub(crate) fn push(&mut self, x: lp_variable_t, fully_mapped: bool) {
        let id = var_of(x) as usize;
        // SAFETY: the fields describe the list's own array.
        unsafe { push(&mut self.list, &mut self.list_size, &mut self.list_capacity, x) };
        if id >= self.map().len()
            && (fully_mapped || id < ALWAYS_MAPPED_IDS || self.list_size > SEARCHED_MAX_LEN)
        {
            self.cover(id);
        }
        self.record(x, self.list_size as c_int - 1);
    }

    /// Grows the map up to this id. Only the first variables can have been outside it.
    fn cover(&mut self, id: usize) {
        // SAFETY: the fields describe the list's own map.
        unsafe {
            grow_filled(
                &mut self.var_to_index_map,
                &mut self.var_to_index_map_capacity,
                (id + 1).max(64),
                || -1,
            )
        };
        (0..self.list_size.min(SEARCHED_MAX_LEN)).for_each(|i| self.record(self.variables()[i], i as c_int));
    }

    pub(crate) fn top(&self) -> lp_variable_t {
        *self.variables().last().unwrap_or_else(|| invalid("the list is empty"))
    }

    pub(crate) fn pop(&mut self) {
        self.record(self.top(), -1);
        self.list_size -= 1;
    }

    /// Leaves the null variable in its place.
    pub(crate) fn remove(&mut self, x: lp_variable_t) {
        if let Some(index) = self.index(x) {
            self.record(x, -1);
            // SAFETY: the index is within the list.
            unsafe { self.list.add(index).write(NULL_VARIABLE) };
        }
    }

    /// Replaces the variables.
    pub(crate) fn refill(&mut self, variables: Vec<lp_variable_t>, fully_mapped: bool) {
        (0..self.list_size).for_each(|_| self.pop());
        variables.into_iter().for_each(|x| self.push(x, fully_mapped));
    }
}

impl Drop for lp_variable_list_t {
    fn drop(&mut self) {
        // SAFETY: both arrays are the list's own.
        unsafe {
            free_array(self.list, 0);
            free_array(self.var_to_index_map, 0);
        }
    }
}

pub struct lp_variable_order_struct {
    ref_count: AtomicUsize,
    list: lp_variable_list_t,
    /// How often the list was changed.
    version: usize,
}

impl Counted for lp_variable_order_t {
    type Whole = Self;

    fn count(&self) -> &AtomicUsize {
        &self.ref_count
    }
}

impl lp_variable_order_t {
    pub(crate) fn new() -> Self {
        lp_variable_order_t { ref_count: 1.into(), list: lp_variable_list_t::EMPTY, version: 0 }
    }

    #[inline]
    pub(crate) fn list(&self) -> &lp_variable_list_t {
        &self.list
    }

    #[inline]
    pub(crate) fn edit_list(&mut self) -> &mut lp_variable_list_t {
        self.version += 1;
        &mut self.list
    }

    #[inline]
    pub(crate) fn version(&self) -> usize {
        self.version
    }

    #[inline]
    pub(crate) fn core(&self) -> Order<'_> {
        Order(self.list.map())
    }

    /// The null variable is below all others.
    #[inline]
    pub(crate) fn rank(&self, x: lp_variable_t) -> Option<u32> {
        (x != NULL_VARIABLE).then(|| self.core().rank(var_of(x)))
    }
}

impl lp_assignment_t {
    #[inline]
    pub(crate) fn all(&self) -> &[lp_value_t] {
        // SAFETY: the fields describe the assignment's own array.
        unsafe { self.values.items(self.size) }
    }

    #[inline]
    pub(crate) fn at(&self, x: lp_variable_t) -> &lp_value_t {
        self.all().get(x).unwrap_or(&NONE_VALUE.0)
    }

    #[inline]
    pub(crate) fn has(&self, var: Var) -> bool {
        !self.at(var as usize).is_none()
    }
}

impl Assignment for lp_assignment_t {
    #[inline]
    fn value(&self, var: Var) -> Option<Number> {
        let value = self.at(var as usize);
        require(!value.is_infinite(), "a variable has an infinite value");
        value.number()
    }

    #[inline(always)]
    fn fraction(&self, var: Var) -> Option<(i64, i64)> {
        let of_dyadic = |d: &lp_dyadic_rational_t| Some((as_word(&d.a)?, (d.n < 63).then(|| 1 << d.n)?));
        match self.at(var as usize).payload() {
            Payload::Integer(z) => Some((as_word(z)?, 1)),
            Payload::Dyadic(d) => of_dyadic(d),
            Payload::Rational(q) => {
                Some((as_word(q.numer())?, as_word(q.denom()).filter(|&below| below > 0)?))
            }
            Payload::Algebraic(a) if a.f.is_null() => of_dyadic(&a.I.a),
            _ => None,
        }
    }

    #[inline]
    fn word(&self, var: Var) -> Option<i64> {
        match self.at(var as usize).payload() {
            Payload::Integer(z) => as_word(z),
            _ => None,
        }
    }
}

impl Drop for lp_assignment_t {
    fn drop(&mut self) {
        // SAFETY: the fields describe the assignment's own array.
        unsafe { free_array(self.values, self.size) }
    }
}

impl lp_interval_assignment_t {
    /// The interval, if one was set since the last reset.
    pub(crate) fn current(&self, x: lp_variable_t) -> Option<&lp_interval_t> {
        // SAFETY: the fields describe the assignment's own arrays.
        let (intervals, timestamps) =
            unsafe { (self.intervals.items(self.size), self.timestamps.items(self.size)) };
        intervals.get(x).filter(|_| timestamps[x] == self.timestamp)
    }

    pub(crate) fn at(&self, x: lp_variable_t) -> &lp_interval_t {
        self.current(x).unwrap_or(&FULL_INTERVAL.0)
    }

    pub(crate) fn insert(&mut self, var: Var, interval: lp_interval_t) {
        let x = var as usize;
        // SAFETY: the fields describe the assignment's own arrays, which grow alike.
        unsafe {
            grow_filled(&mut self.timestamps, &mut self.size.clone(), x + 1, || 0);
            grow_filled(&mut self.intervals, &mut self.size, x + 1, || lp_interval_t::FULL);
            self.intervals.add(x).assign(interval);
            self.timestamps.add(x).write(self.timestamp);
        }
    }
}

impl Drop for lp_interval_assignment_t {
    fn drop(&mut self) {
        // SAFETY: the fields describe the assignment's own arrays.
        unsafe {
            free_array(self.intervals, self.size);
            free_array(self.timestamps, 0);
        }
    }
}

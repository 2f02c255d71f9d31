//! The names of variables.

use std::borrow::Cow;
use std::ffi::{CStr, CString};

use rustc_hash::FxHashMap;

use super::Var;
use crate::budget::{invalid, limits};

/// Names are C strings, whose addresses stay as the table grows, so that the C API can lend them.
#[derive(Default)]
pub(crate) struct Names {
    by_id: Vec<Option<CString>>,
    /// The lowest id of each name. Solvers never ask for it, so it is built on first use.
    by_name: Option<FxHashMap<CString, Var>>,
    /// Names that were replaced. A caller may still hold their addresses.
    retired: Vec<CString>,
}

impl Names {
    /// Adds a variable with this id, or with the first id above all others. Names may repeat, and an id that is
    /// taken gets the new name.
    pub(crate) fn add(&mut self, id: Option<Var>, name: CString) -> Var {
        let var = id.unwrap_or_else(|| limits::variable(self.by_id.len() as u64));
        if let Some(old) = self.by_id.get_mut(var as usize).and_then(Option::take) {
            self.retired.push(old);
            self.by_name = None;
        }
        if let Some(by_name) = &mut self.by_name {
            by_name.entry(name.clone()).and_modify(|lowest| *lowest = var.min(*lowest)).or_insert(var);
        }
        self.by_id.resize(self.by_id.len().max(var as usize + 1), None);
        self.by_id[var as usize] = Some(name);
        var
    }

    pub(crate) fn add_text(&mut self, name: &str) -> Var {
        self.add(None, CString::new(name).unwrap_or_else(|_| invalid("the name has a zero byte")))
    }

    pub(crate) fn find(&mut self, name: &str) -> Option<Var> {
        if self.by_name.is_none() {
            self.by_name = Some(self.iter().rev().map(|(var, name)| (name.to_owned(), var)).collect());
        }
        self.by_name.as_ref()?.get(&CString::new(name).ok()?).copied()
    }

    pub(crate) fn find_or_add(&mut self, name: &str) -> Var {
        self.find(name).unwrap_or_else(|| self.add_text(name))
    }

    pub(crate) fn get(&self, var: Var) -> Option<&CStr> {
        self.by_id.get(var as usize)?.as_deref()
    }

    pub(crate) fn name(&self, var: Var) -> &CStr {
        self.get(var).unwrap_or_else(|| invalid("the variable is not in the database"))
    }

    pub(crate) fn text(&self, var: Var) -> Cow<'_, str> {
        self.name(var).to_string_lossy()
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = (Var, &CStr)> {
        self.by_id.iter().enumerate().filter_map(|(id, name)| Some((id as Var, name.as_deref()?)))
    }
}

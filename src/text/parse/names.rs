//! The names that a text uses.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::mpoly::Var;

/// In the order of their first appearance.
#[derive(Default)]
pub(crate) struct NameList<'a> {
    names: Vec<Cow<'a, str>>,
    ids: FxHashMap<Cow<'a, str>, Var>,
}

impl<'a> NameList<'a> {
    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }

    /// The place of a name, which is added if it is new. `x_{1}` is `x_1`.
    pub(in crate::text) fn id(&mut self, written: &'a str) -> Var {
        let name =
            if written.ends_with('}') { written.replace(['{', '}'], "").into() } else { written.into() };
        *self.ids.entry(name).or_insert_with_key(|name| {
            self.names.push(name.clone());
            self.names.len() as Var - 1
        })
    }
}

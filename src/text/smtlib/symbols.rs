//! What a script has declared and defined.

use rustc_hash::FxHashMap;

use super::operators::is_reserved;
use super::prime_field;
use super::syntax::{Class, Expression, Tree};
use super::unknowns::Unknowns;
use super::value::{Sort, Value};

pub(super) enum Definition {
    Value(Value),
    /// A `define-fun` with parameters, which is expanded where it is used.
    Function {
        command: Tree,
        parameters: Vec<Sort>,
        result: Sort,
    },
    Sort(Sort),
}

/// Sorts and terms have separate names.
type Key = (String, bool);

#[derive(Default)]
pub(super) struct Symbols {
    /// In the order of their making.
    entries: Vec<(Key, Definition)>,
    places: [FxHashMap<String, usize>; 2],
}

impl Symbols {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn truncate(&mut self, count: usize) {
        for ((name, is_sort), _) in self.entries.drain(count..) {
            self.places[usize::from(is_sort)].remove(&name);
        }
    }

    /// The term or function of this name, with how many entries came before it.
    pub(super) fn get(&self, name: &str) -> Option<(usize, &Definition)> {
        self.places[0].get(name).map(|&place| (place, &self.entries[place].1))
    }

    /// Refuses a name that a term or function has.
    pub(super) fn vacant<'a>(&self, name: Expression<'a>) -> &'a str {
        if is_reserved(name.symbol()) || self.get(name.symbol()).is_some() {
            name.fail(format!("{} already has a meaning", name.shown()));
        }
        name.symbol()
    }

    pub(super) fn define(&mut self, name: String, definition: Definition) {
        let is_sort = matches!(definition, Definition::Sort(_));
        self.places[usize::from(is_sort)].insert(name.clone(), self.entries.len());
        self.entries.push(((name, is_sort), definition));
    }

    pub(super) fn define_sort(&mut self, name: Expression, sort: Sort) {
        if matches!(name.symbol(), "Bool" | "Real") || self.places[1].contains_key(name.symbol()) {
            name.fail(format!("the sort {} already has a meaning", name.shown()));
        }
        self.define(name.symbol().to_owned(), Definition::Sort(sort));
    }

    pub(super) fn sort(&self, sort: Expression, unknowns: &mut Unknowns) -> Sort {
        if sort.class() == Class::List {
            return match sort.list()[..] {
                [mark, name, order] if mark.text() == "_" && name.text() == "FiniteField" => {
                    prime_field::enter(order, unknowns)
                }
                _ => sort.refuse("the sort"),
            };
        }
        match (sort.symbol(), self.places[1].get(sort.symbol()).map(|&place| &self.entries[place].1)) {
            (_, Some(Definition::Sort(defined))) => *defined,
            ("Bool", _) => Sort::Bool,
            ("Real", _) => prime_field::exclude(sort, unknowns),
            _ => sort.refuse("the sort"),
        }
    }
}

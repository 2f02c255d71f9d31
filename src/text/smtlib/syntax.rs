//! S-expressions, read as the text arrives and stored flat, so that no depth of nesting exhausts the stack.

use crate::budget::{Error, poll_every, raise};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Class {
    List,
    /// A numeral, a keyword or a simple symbol.
    Word,
    Quoted,
    String,
}

/// An expression, which is followed by all those inside it.
#[derive(Clone, Copy)]
struct Entry {
    class: Class,
    /// Its bytes, from the start of the command.
    start: usize,
    end: usize,
    /// The first entry that is not inside it.
    next: usize,
}

/// A line and a column, from 1.
#[derive(Clone, Copy)]
struct Position(usize, usize);

impl Position {
    fn after(self, text: &str) -> Position {
        let (Position(mut line, mut column), mut previous) = (self, ' ');
        for c in text.chars() {
            match c {
                '\n' if previous == '\r' => {}
                '\n' | '\r' => (line, column) = (line + 1, 1),
                _ => column += 1,
            }
            previous = c;
        }
        Position(line, column)
    }

    fn fail(self, cause: String) -> ! {
        raise(Error::Syntax { line: self.0, column: self.1, cause })
    }
}

/// One whole command.
pub(super) struct Tree {
    text: String,
    position: Position,
    entries: Vec<Entry>,
}

impl Tree {
    pub(super) fn root(&self) -> Expression<'_> {
        Expression { tree: self, index: 0 }
    }

    pub(super) fn line(&self) -> usize {
        self.position.0
    }
}

#[derive(Clone, Copy)]
pub(super) struct Expression<'a> {
    tree: &'a Tree,
    index: usize,
}

impl<'a> Expression<'a> {
    fn entry(self) -> Entry {
        self.tree.entries[self.index]
    }

    pub(super) fn class(self) -> Class {
        self.entry().class
    }

    /// As it was written.
    pub(super) fn text(self) -> &'a str {
        &self.tree.text[self.entry().start..self.entry().end]
    }

    /// The start of its text, for a message.
    pub(super) fn shown(self) -> String {
        const SHOWN_CHARACTERS: usize = 40;
        let mut characters =
            self.text().chars().map(|c| if c.is_whitespace() || c.is_control() { ' ' } else { c });
        let start: String = characters.by_ref().take(SHOWN_CHARACTERS).collect();
        format!("`{start}{}`", if characters.next().is_some() { "..." } else { "" })
    }

    pub(super) fn fail(self, cause: impl Into<String>) -> ! {
        self.tree.position.after(&self.tree.text[..self.entry().start]).fail(cause.into())
    }

    pub(super) fn fail_expecting(self, expected: &str) -> ! {
        self.fail(format!("expected {expected}, but found {}", self.shown()))
    }

    pub(super) fn refuse(self, what: &str) -> ! {
        self.fail(format!("{what} {} is not supported", self.shown()))
    }

    /// The members of a list.
    pub(super) fn list(self) -> Vec<Expression<'a>> {
        if self.class() != Class::List {
            self.fail_expecting("`(`");
        }
        let inside = |index| (index < self.entry().next).then_some(Expression { index, ..self });
        std::iter::successors(inside(self.index + 1), |member| inside(member.entry().next)).collect()
    }

    pub(super) fn pair(self, expected: &str) -> [Expression<'a>; 2] {
        let members = if self.class() == Class::List { self.list() } else { Vec::new() };
        members.try_into().unwrap_or_else(|_| self.fail_expecting(expected))
    }

    /// A symbol, without its bars.
    pub(super) fn symbol(self) -> &'a str {
        let text = self.text();
        match self.class() {
            Class::Quoted => &text[1..text.len() - 1],
            Class::Word if !text.starts_with(|c: char| c.is_ascii_digit() || c == ':' || c == '#') => text,
            _ => self.fail_expecting("a symbol"),
        }
    }
}

/// Cuts a text into commands. Each byte is scanned once, however the text is cut into pieces.
pub(super) struct Scanner {
    text: String,
    /// Where the command under way begins, or the blanks before it.
    start: usize,
    position: Position,
    /// The end of the last whole token.
    scanned: usize,
    entries: Vec<Entry>,
    open_lists: Vec<usize>,
}

impl Default for Scanner {
    fn default() -> Scanner {
        let (text, entries, open_lists) = Default::default();
        Scanner { text, start: 0, position: Position(1, 1), scanned: 0, entries, open_lists }
    }
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

impl Scanner {
    pub(super) fn feed(&mut self, text: &str) {
        self.text.drain(..self.start);
        (self.scanned, self.start) = (self.scanned - self.start, 0);
        self.text.push_str(text);
    }

    /// The next command, if all of it is there. If no more text will come, a part of one is an error.
    pub(super) fn next(&mut self, is_last: bool) -> Option<Tree> {
        for round in 0.. {
            poll_every(round, 10);
            let Some((start, end)) = self.token(is_last) else { break };
            if self.entries.is_empty() {
                self.pass(start);
            }
            self.scanned = end;
            let class = match self.text.as_bytes()[start] {
                b'(' => Some(Class::List),
                b')' if !self.entries.is_empty() => None,
                b'|' => Some(Class::Quoted),
                b'"' => Some(Class::String),
                _ => Some(Class::Word),
            };
            let (start, end, count) = (start - self.start, end - self.start, self.entries.len());
            if let Some(class) = class {
                self.entries.push(Entry { class, start, end, next: count + 1 });
                self.open_lists.extend((class == Class::List).then_some(count));
            } else if let Some(list) = self.open_lists.pop() {
                (self.entries[list].end, self.entries[list].next) = (end, count);
            }
            if self.open_lists.is_empty() {
                let (text, position) = (self.text[self.start..self.scanned].to_owned(), self.position);
                self.pass(self.scanned);
                return Some(Tree { text, position, entries: std::mem::take(&mut self.entries) });
            }
        }
        if is_last {
            self.refuse_rest();
        }
        None
    }

    fn pass(&mut self, end: usize) {
        self.position = self.position.after(&self.text[self.start..end]);
        self.start = end;
    }

    /// The bytes of the next token, if it is whole. It passes blanks and whole comments.
    fn token(&mut self, is_last: bool) -> Option<(usize, usize)> {
        let or_end = |found: Option<usize>, rest: &str| found.or(is_last.then_some(rest.len()));
        loop {
            let rest = self.text[self.scanned..].trim_start_matches(is_blank);
            self.scanned = self.text.len() - rest.len();
            let length = match rest.bytes().next()? {
                b';' => {
                    self.scanned += or_end(rest.find(['\n', '\r']), rest)?;
                    continue;
                }
                b'(' | b')' => 1,
                b'|' => rest[1..].find('|')? + 2,
                b'"' => {
                    // A doubled quote stands for one.
                    let mut length = 0;
                    while rest[length..].starts_with('"') {
                        length += rest[length + 1..].find('"')? + 2;
                    }
                    (is_last || length < rest.len()).then_some(length)?
                }
                _ => or_end(rest.find(|c| is_blank(c) || "()|\";".contains(c)), rest)?,
            };
            return Some((self.scanned, self.scanned + length));
        }
    }

    fn refuse_rest(&mut self) {
        let (at, opening) = match self.text[self.scanned..].chars().next() {
            Some(opening) => (self.scanned, opening),
            None if self.entries.is_empty() => return,
            None => (self.start, '('),
        };
        let position = self.position.after(&self.text[self.start..at]);
        self.drop_text();
        position.fail(format!("this `{opening}` is never closed"));
    }

    pub(super) fn drop_text(&mut self) {
        self.pass(self.text.len());
        (self.scanned, self.entries, self.open_lists) = (self.start, Vec::new(), Vec::new());
    }
}

//! Printing for people.

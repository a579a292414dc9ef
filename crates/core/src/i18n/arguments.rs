//! What can stand in a message.

use huffscope_codes::Radix;
use std::borrow::Cow;

pub enum ArgumentValue<'a> {
    Text(Cow<'a, str>),
    /// It chooses among plural forms, and gets thousands separators.
    Count(u64),
}

pub trait Argument {
    fn value(&self) -> ArgumentValue<'_>;
}

/// A message's arguments with their names.
pub(super) type Arguments<'a> = &'a [(&'a str, &'a dyn Argument)];

impl Argument for str {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Text(self.into())
    }
}

impl Argument for String {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Text(self.into())
    }
}

impl Argument for char {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Text(self.to_string().into())
    }
}

impl Argument for usize {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Count(*self as u64)
    }
}

impl Argument for u64 {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Count(*self)
    }
}

impl Argument for Radix {
    fn value(&self) -> ArgumentValue<'_> {
        ArgumentValue::Count(self.get() as u64)
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn value(&self) -> ArgumentValue<'_> {
        (**self).value()
    }
}

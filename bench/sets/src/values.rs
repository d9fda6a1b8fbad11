//! Values other than `u32`, and what a caller reads of a value or of a key that comes back.

pub trait Weight: Copy + 'static {
    fn weight(self) -> u64;
}

pub trait Value: Weight {
    /// The value of the key whose usual value is `n`.
    fn nth(n: u32) -> Self;
}

#[derive(Clone, Copy, Debug)]
pub enum Class {
    Control = 1,
    Declaration,
    Literal,
    Modifier,
    Operator,
    Reserved,
    Type,
}

/// 32 bytes.
#[derive(Clone, Copy, Debug)]
pub struct Record {
    pub id: u64,
    pub offset: u64,
    pub size: u64,
    pub flags: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueType {
    Enum,
    Text,
    Struct,
}

impl ValueType {
    /// The type as Rust code.
    pub fn name(self) -> &'static str {
        ["sets::values::Class", "&'static str", "sets::values::Record"][self as usize]
    }

    /// [`Value::nth`] as Rust code.
    pub fn literal(self, n: u32) -> String {
        match self {
            Self::Enum => format!("sets::values::Class::{:?}", Class::nth(n)),
            Self::Text => format!("{:?}", <&str as Value>::nth(n)),
            Self::Struct => format!("sets::values::{:?}", Record::nth(n)),
        }
    }
}

impl Weight for u32 {
    #[inline(always)]
    fn weight(self) -> u64 {
        self.into()
    }
}

impl Weight for &'static str {
    #[inline(always)]
    fn weight(self) -> u64 {
        self.len() as u64 + self.bytes().next().map_or(0, u64::from)
    }
}

impl Value for &'static str {
    fn nth(n: u32) -> Self {
        format!("{n} units").leak()
    }
}

impl Weight for Class {
    #[inline(always)]
    fn weight(self) -> u64 {
        self as u64
    }
}

impl Value for Class {
    fn nth(n: u32) -> Self {
        use Class::*;
        [Control, Declaration, Literal, Modifier, Operator, Reserved, Type][n as usize % 7]
    }
}

impl Weight for Record {
    #[inline(always)]
    fn weight(self) -> u64 {
        self.id + self.offset + self.size + self.flags
    }
}

impl Value for Record {
    fn nth(n: u32) -> Self {
        let id = u64::from(n);
        Self { id, offset: id * 4_096, size: id % 1_000, flags: id % 16 }
    }
}

//! From a macro's tokens to its options and entries.

/// Reads the options into fields of a `Request` and a type of values.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_options {
    ($of:ident [$($field:tt)*] $value:tt #![ordered] $($rest:tt)*) => {
        $crate::__fks_const_options!($of [$($field)* ordered: true,] $value $($rest)*)
    };
    ($of:ident [$($field:tt)*] $value:tt #![compact] $($rest:tt)*) => {
        $crate::__fks_const_options!($of [$($field)* compact: true,] $value $($rest)*)
    };
    ($of:ident [$($field:tt)*] $value:tt #![ignore_ascii_case] $($rest:tt)*) => {
        $crate::__fks_const_options!($of [$($field)* case: $crate::__private::Case::Ascii,] $value $($rest)*)
    };
    (Map $fields:tt [] #![value_type = $value:ty] $($rest:tt)*) => {
        $crate::__fks_const_options!(Map $fields [$value] $($rest)*)
    };
    (Map $fields:tt [$value:ty] #![value_type $($type:tt)*] $($rest:tt)*) => {
        ::core::compile_error!("option `value_type` is given twice: keep one")
    };
    (Set $fields:tt $value:tt #![value_type $($type:tt)*] $($rest:tt)*) => {
        ::core::compile_error!("`value_type` applies to maps only: remove it")
    };
    ($of:ident $fields:tt $value:tt #![$($option:tt)*] $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "this macro has no option `", ::core::stringify!($($option)*), "`: it takes `ordered`, `compact`, ",
            "`ignore_ascii_case` and `value_type = T`, each in a `#![..]` of its own; for any other, use `fks_map!` or `fks_set!`"
        ))
    };
    ($of:ident $fields:tt $value:tt $($entries:tt)*) => {
        $crate::__fks_const_entries!(($of $fields $value) $($entries)*)
    };
}

/// Writes each entry as `{ [key] [alternative].. => value }`.
///
/// An `expr` would read `301 | 308` as 317, and recursion would end at a hundred keys. So each rule spells
/// out some forms of keys, and the first that fits the whole table is taken. The short rules are for large
/// tables: for each optional part that a key has, rustc copies all that the rule has matched so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_entries {
    // Paths, and keys of one token, which may be literals.
    ($table:tt $($($($segment:tt)::+)|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@tokens $table $({ $([$($segment)::+])+ $(=> $value)? })*)
    };
    // `Port(80)`, `&[1, 2]`, `..LIST`, `concat!(..)`, `BASE + 4` and the like.
    ($table:tt $($(
        $first:tt $([$($element:tt)*])? $($word:ident)* $(:: $segment:tt $($cast:ident)*)* $(! $input:tt)?
        $(($($argument:tt)*))? $({$($field:tt)*})?
        $(* $($factor:tt)::+)* $(+ $($summand:tt)::+)* $(- $($subtrahend:tt)::+)* $(<< $($shift:tt)::+)? $(& $($mask:tt)::+)?
    )|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@expressions $table $({ $([
            $first $([$($element)*])? $($word)* $(:: $segment $($cast)*)* $(! $input)?
            $(($($argument)*))? $({$($field)*})?
            $(* $($factor)::+)* $(+ $($summand)::+)* $(- $($subtrahend)::+)* $(<< $($shift)::+)? $(& $($mask)::+)?
        ])+ $(=> $value)? })*)
    };
    // `-7` and `*b"ab"`. A `literal` would take the sign of `A - B` and fail the build, so it comes only now.
    ($table:tt $($($first:tt $($literal:literal)?)|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@expressions $table $({ $([$first $($literal)?])+ $(=> $value)? })*)
    };
    // Those beside other forms. Ranges too, so that they are refused by name.
    ($table:tt $($(
        $first:tt $([$($element:tt)*])? $($word:ident)* $($literal:literal)? $(:: $segment:tt)* $(! $input:tt)?
        $(($($argument:tt)*))? $({$($field:tt)*})? $(+ $summand:tt)* $(.. $end:literal)? $(..= $last:literal)?
    )|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@expressions $table $({ $([
            $(@range $end)? $(@range $last)?
            $first $([$($element)*])? $($word)* $($literal)? $(:: $segment)* $(! $input)?
            $(($($argument)*))? $({$($field)*})? $(+ $summand)*
        ])+ $(=> $value)? })*)
    };
    // Any expressions. `Spelling` refuses one that has taken a `|`.
    ($table:tt $($key:expr $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@expressions $table $({ [$key] $(=> $value)? })*)
    };
    ($($tokens:tt)*) => {
        ::core::compile_error!("expected options, and then entries with commas between them")
    };
}

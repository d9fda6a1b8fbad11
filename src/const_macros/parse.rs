//! From a macro's tokens to its options and entries.

/// Reads the options into fields of a `Request` and a type of values.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_options {
    // A comma may follow an option.
    (@next $of:ident $fields:tt $value:tt , $($rest:tt)*) => { $crate::__fks_const_options!($of $fields $value $($rest)*) };
    (@next $($rest:tt)*) => { $crate::__fks_const_options!($($rest)*) };

    ($of:ident [$($field:tt)*] $value:tt #![ordered] $($rest:tt)*) => {
        $crate::__fks_const_options!(@next $of [$($field)* ordered: true,] $value $($rest)*)
    };
    ($of:ident [$($field:tt)*] $value:tt #![compact] $($rest:tt)*) => {
        $crate::__fks_const_options!(@next $of [$($field)* compact: true,] $value $($rest)*)
    };
    ($of:ident [$($field:tt)*] $value:tt #![ignore_ascii_case] $($rest:tt)*) => {
        $crate::__fks_const_options!(@next $of [$($field)* case: $crate::__private::Case::Ascii,] $value $($rest)*)
    };
    (Map $fields:tt [] #![value_type = $value:ty] $($rest:tt)*) => {
        $crate::__fks_const_options!(@next Map $fields [$value] $($rest)*)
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
    ($of:ident $fields:tt $value:tt , $($rest:tt)*) => { $crate::__fks_const_entries!(@unparsed) };
    ($of:ident $fields:tt $value:tt $($entries:tt)*) => {
        $crate::__fks_const_entries!(@common ($of $fields $value) $($entries)*)
    };
}

/// Writes each entry as `{ [key] [alternative].. => value }`.
///
/// An `expr` would read `301 | 308` as 317, and recursion would end at a hundred keys. So each rule spells
/// out some forms of keys, and the first that fits the whole table is taken. The short rule is for large
/// tables: for each optional part that a key has, rustc copies all that the rule has matched so far.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_entries {
    // Paths, and keys of one token, which may be literals.
    (@common $table:tt $($($($segment:tt)::+)|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@inspect [$($($($segment)+)+)*] @tokens $table $({ $([$($segment)::+])+ $(=> $value)? })*)
    };
    // `Port(80)`, `&[1, 2]`, `..LIST`, `concat!(..)`, `BASE + 4` and the like.
    (@common $table:tt $($(
        $first:tt $([$($element:tt)*])? $($word:ident)* $(:: $segment:tt $($cast:ident)*)* $(! $input:tt)?
        $(($($argument:tt)*))? $({$($field:tt)*})?
        $(* $($factor:tt)::+)* $(+ $($summand:tt)::+)* $(- $($subtrahend:tt)::+)* $(<< $($shift:tt)::+)? $(& $($mask:tt)::+)?
    )|+ $(=> $value:expr)?),* $(,)?) => {
        $crate::__fks_const_table!(@inspect [$($($first)+)*] @expressions $table $({ $([
            $first $([$($element)*])? $($word)* $(:: $segment $($cast)*)* $(! $input)?
            $(($($argument)*))? $({$($field)*})?
            $(* $($factor)::+)* $(+ $($summand)::+)* $(- $($subtrahend)::+)* $(<< $($shift)::+)? $(& $($mask)::+)?
        ])+ $(=> $value)? })*)
    };
    // Without these tokens, rustc's own parser reads every key correctly.
    (@common $table:tt $($token:tt)*) => {
        $crate::__fks_const_search!(
            (| (.. (..= (# ())))) in [$($token)*], __fks_const_entries!(@signed else @plain [$table $($token)*])
        )
    };
    (@plain [$table:tt $($key:expr $(=> $value:expr)?),* $(,)?]) => {
        $crate::__fks_const_table!(@parsed $table $({ [$key] $(=> $value)? })*)
    };
    (@plain $entries:tt) => { $crate::__fks_const_entries!(@signed $entries) };

    // `-7` and `*b"ab"`. A `literal` would take the sign of `A - B` and fail the build, so it has a rule of
    // its own. Ranges and attributes are here so that they are refused by name.
    (@signed [$table:tt $($(
        $first:tt $([$($element:tt)*])? $(# $attribute:tt)* $($word:ident)* $($literal:literal)? $(:: $segment:tt)* $(! $input:tt)?
        $(($($argument:tt)*))? $({$($field:tt)*})? $(* $($factor:tt)::+)* $(+ $($summand:tt)::+)* $(<< $($shift:tt)::+)?
        $(.. $end:literal)? $(..= $last:literal)?
    )|+ $(=> $value:expr)?),* $(,)?]) => {
        $crate::__fks_const_table!(@inspect [$($($first)+)*] @expressions $table $({ $([
            $(@range $end)? $(@range $last)?
            $first $([$($element)*])? $(# $attribute)* $($word)* $($literal)? $(:: $segment)* $(! $input)?
            $(($($argument)*))? $({$($field)*})? $(* $($factor)::+)* $(+ $($summand)::+)* $(<< $($shift)::+)?
        ])+ $(=> $value)? })*)
    };
    // Where each key has a value, any `..` is part of a value.
    (@signed [$table:tt $($key:expr => $value:expr),* $(,)?]) => {
        $crate::__fks_const_entries!(@any [$table $($key => $value),*])
    };
    (@signed [$table:tt $($token:tt)*]) => {
        $crate::__fks_const_search!((.. ()) in [$($token)*], __fks_const_entries!(@dots else @any [$table $($token)*]))
    };

    // `Spelling` refuses an expression that has taken a `|`.
    (@any [$table:tt $($key:expr $(=> $value:expr)?),* $(,)?]) => {
        $crate::__fks_const_table!(@forwarded [@expressions $table $({ [$key] $(=> $value)? })*])
    };
    (@dots $entries:tt) => {
        ::core::compile_error!(
            "this macro cannot parse a `..` here: write a list as `..(list)` and put each key that has an \
             operator in parentheses, or use `fks_map!` or `fks_set!`, which also accept ranges"
        )
    };
    ($($tokens:tt)*) => {
        ::core::compile_error!("expected options followed by a comma-separated list of entries")
    };
}

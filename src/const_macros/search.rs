//! Searches tokens without recursing over them, which would stop at about a hundred.

/// Calls `$then!($yes $arguments)` if a needle is one of the tokens, and `$then!($no $arguments)` if not.
///
/// The needles are a linked list, such as `(a (b ()))`. Each token becomes a rule of a local macro, which
/// is then called with each needle. A fragment that another macro has forwarded equals nothing.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_search {
    ($needles:tt in [$($token:tt)*], $then:ident!(@$yes:ident else @$no:ident $arguments:tt)) => {{
        macro_rules! __fks_search {
            $((($token $more:tt) $passed:tt) => { $crate::$then!(@$yes $passed) };)*
            (($needle:tt $more:tt) $passed:tt) => { __fks_search!($more $passed) };
            (() $passed:tt) => { $crate::$then!(@$no $passed) };
        }
        __fks_search!($needles $arguments)
    }};
}

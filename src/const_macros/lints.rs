//! Allows `long_running_const_eval` only in a table that may be large, because `allow` is an error in a
//! crate that forbids the lint.

/// Takes the first token of each key in brackets, and the expression that builds the table.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_lints {
    // No key is followed by a lifetime. The variable is only there to repeat the tally mark.
    ($([$first:tt $($none:lifetime)?])* => $table:tt) => {
        $crate::__fks_const_lints!(@tally [$(! $($none)?)*] [$($first)*] $table)
    };
    // 128 keys or more.
    (@tally [
        !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!!
        !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! !!!!!!!! $(!)*
    ] $firsts:tt $table:tt) => {
        $crate::__fks_const_lints!(@large $table)
    };
    // A list can have any length.
    (@tally $marks:tt $firsts:tt $table:tt) => {
        $crate::__fks_const_search!((.. ()) in $firsts, __fks_const_lints!(@large else @small $table))
    };
    (@small $table:tt) => { $table };
    (@large $table:tt) => {{
        #[allow(long_running_const_eval)]
        $table
    }};
}

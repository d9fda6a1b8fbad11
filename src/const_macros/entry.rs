//! The expressions that a table needs of each key and each list.

/// One piece of an entry, which the first word names.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_entry {
    // The `Listed` of a key, which comes after whether it is an alternative. It has an item of its own,
    // because the time that rustc takes to check one grows faster than its size. Only this rule reports
    // a fault, and the others leave the key out.
    (@listed $of:ident $alternative:tt [@range $($key:tt)*]) => {
        ::core::compile_error!("this macro takes no ranges: join the keys with `|`, or use `fks_map!` or `fks_set!`")
    };
    (@listed $of:ident $alternative:tt [_]) => {
        ::core::compile_error!("`_` is not a key: use `get(key).unwrap_or(default)`")
    };
    // `Spelling` refuses this one.
    (@listed $of:ident $alternative:tt [# $($key:tt)*]) => { $crate::__private::constants::Listed::texts(&[], &[]) };
    (@listed Map true [.. $($list:tt)*]) => {
        ::core::compile_error!("a list has values of its own, so `|` cannot join it to a key")
    };
    (@listed $of:ident $alternative:tt [.. $list:expr]) => {{
        const __FKS_LISTED: $crate::__private::constants::Listed = $crate::__private::constants::Listed::keys(
            $crate::__private::constants::Unsuffixed($crate::__fks_const_entry!(@keys $of $list)).__fks_widen(),
        );
        __FKS_LISTED
    }};
    (@listed $of:ident $alternative:tt [($first:expr, $($field:expr),+ $(,)?)]) => {
        $crate::__fks_const_entry!(@pieces $alternative $first $(, $field)+)
    };
    (@listed $of:ident $alternative:tt [$key:expr]) => {
        $crate::__fks_const_entry!(@pieces $alternative $key)
    };
    (@listed $of:ident $alternative:tt [$($key:tt)*]) => {
        ::core::compile_error!(::core::concat!(
            "`", ::core::stringify!($($key)*), "` is not a key: put one comma between entries, and a key with operators in parentheses"
        ))
    };

    (@pieces $alternative:tt $($piece:expr),+) => {{
        const __FKS_PIECES: &[$crate::__private::Reflected<'static>] = &[$(
            $crate::__private::constants::piece($crate::__private::constants::Unsuffixed(const { &$piece }).__fks_widen())
        ),+];
        $crate::__private::constants::Listed::key(__FKS_PIECES, $alternative)
    }};

    // Its `Declared`.
    (@declared $of:ident [@range $($key:tt)*]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $of:ident [_]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $of:ident [# $($key:tt)*]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $of:ident [.. $list:expr]) => {
        $crate::__private::constants::Declared::Keys($crate::__fks_const_entry!(@keys $of $list))
    };
    // In braces, it keeps what the key borrows alive.
    (@declared $of:ident [$key:expr]) => { $crate::__private::constants::Declared::Key { 0: $key } };
    (@declared $of:ident $key:tt) => { $crate::__private::constants::Declared::Keys(&[]) };

    // The keys of a list, as a slice.
    (@keys Set $list:expr) => {
        $crate::__private::constants::as_slice(const { &$crate::__private::constants::Spread::items::<_, { $crate::__fks_const_entry!(@count $list) }>(
            &$crate::__private::constants::Spread::new($list),
        ) })
    };
    (@keys Map $list:expr) => {
        $crate::__private::constants::as_slice(const { &$crate::__private::constants::Spread::keys::<_, _, { $crate::__fks_const_entry!(@count $list) }>(
            &$crate::__private::constants::Spread::new($list),
        ) })
    };
    (@count $list:expr) => {
        $crate::__private::constants::Spread::count(&$crate::__private::constants::Spread::new($list))
    };

    // The values of an entry that is a list.
    (@values { [.. $list:expr] }) => {
        ::core::option::Option::Some($crate::__private::constants::Spread::as_slice(
            &$crate::__private::constants::Spread::new(const {
                let __fks_list = $crate::__private::constants::Spread::new($list);
                // SAFETY: this is a constant, so it can read no list that is not one.
                unsafe {
                    $crate::__private::constants::Spread::values::<_, _, { $crate::__fks_const_entry!(@count $list) }>(&__fks_list)
                }
            }),
        ))
    };
    (@values { [.. $($list:tt)*] $($rest:tt)+ }) => {
        ::core::compile_error!("a list has keys and values of its own: put a comma after it")
    };
    (@values { $([$($key:tt)*])+ => $value:expr }) => { ::core::option::Option::None };
    (@values { [$($key:tt)*] $($alternatives:tt)* }) => {
        ::core::compile_error!(::core::concat!("key `", ::core::stringify!($($key)*), "` has no value: write `key => value`"))
    };

    (@one $any:tt) => { 1 };
}

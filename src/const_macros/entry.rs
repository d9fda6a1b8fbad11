//! The expressions that a table needs of each key and each list.

/// One piece of an entry, which the first word names.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_entry {
    // The `Listed` of a key, which comes after whether it is an alternative. It has an item of its own,
    // because the time that rustc takes to check one grows faster than its size. Only this rule reports
    // a fault, and the others leave the key out.
    (@listed $how:tt $of:ident $alternative:tt [@range $($key:tt)*]) => {
        ::core::compile_error!("this macro does not accept ranges: join the keys with `|`, or use `fks_map!` or `fks_set!`")
    };
    (@listed $how:tt $of:ident $alternative:tt [_]) => {
        ::core::compile_error!("`_` is not a key: use `get(key).unwrap_or(default)`")
    };
    // `Spelling` refuses this one.
    (@listed $how:tt $of:ident $alternative:tt [# $($key:tt)*]) => { $crate::__private::constants::Listed::texts(&[], &[]) };
    (@listed $how:tt Map true [.. $($list:tt)*]) => {
        ::core::compile_error!("a list has values of its own, so `|` cannot join it to a key")
    };
    (@listed $how:tt $of:ident $alternative:tt [.. $list:expr]) => {{
        const __FKS_LISTED: $crate::__private::constants::Listed = $crate::__private::constants::Listed::keys(
            $crate::__private::constants::Unsuffixed($crate::__fks_const_entry!(@keys $of $list)).__fks_widen(),
        );
        __FKS_LISTED
    }};
    // A tuple has a piece for each field. The first rule leaves simple fields open to inspection.
    (@listed $how:tt $of:ident $alternative:tt [($($first:tt)::+, $($($field:tt)::+),+)]) => {
        $crate::__fks_const_entry!(@pieces $how $alternative [$($first)::+] $([$($field)::+])+)
    };
    (@listed $how:tt $of:ident $alternative:tt [($first:expr, $($field:expr),+ $(,)?)]) => {
        $crate::__fks_const_entry!(@pieces ([overflowing_literals] __fks_widen) $alternative [$first] $([$field])+)
    };
    (@listed $how:tt $of:ident $alternative:tt $key:tt) => { $crate::__fks_const_entry!(@pieces $how $alternative $key) };

    (@pieces $how:tt $alternative:tt $([$($piece:tt)*])+) => {{
        const __FKS_PIECES: &[$crate::__private::Reflected<'static>] =
            &[$($crate::__fks_const_entry!(@piece $how $($piece)*)),+];
        $crate::__private::constants::Listed::key(__FKS_PIECES, $alternative)
    }};

    // `allow` is an error in a crate that forbids the lint, so the usual keys do without it. Any other may
    // hold a literal of a `u128`, which overflows the `i128` that it is evaluated as.
    (@piece $how:tt - $($rest:tt)*) => { $crate::__fks_const_entry!(@widened ([] __fks_widen) - $($rest)*) };
    (@piece $how:tt $name:ident $($rest:tt)*) => { $crate::__fks_const_entry!(@widened ([] __fks_widen) $name $($rest)*) };
    (@piece $how:tt $key:literal) => { $crate::__fks_const_entry!(@widened $how $key) };
    (@piece $how:tt $($key:tt)*) => { $crate::__fks_const_entry!(@compound [$($key)*] $($key)*) };

    // The tokens after the key are a copy of it, which these rules take apart.
    (@compound $key:tt (if $($rest:tt)*)) => { $crate::__fks_const_entry!(@compound $key) };
    (@compound $key:tt (match $($rest:tt)*)) => { $crate::__fks_const_entry!(@compound $key) };
    (@compound $key:tt ($name:ident $($rest:tt)*)) => { $crate::__fks_const_entry!(@key ([] __fks_widen) $key) };
    (@compound $key:tt $(&)? [$($operand:tt),* $(,)?]) => { $crate::__fks_const_entry!(@operands $key $($operand)*) };
    (@compound $key:tt $left:tt << $right:tt) => { $crate::__fks_const_entry!(@operands $key $left $right) };
    (@compound $key:tt ($($operand:tt)|+)) => { $crate::__fks_const_entry!(@operands $key $($operand)+) };
    (@compound $key:tt $($rest:tt)*) => { $crate::__fks_const_entry!(@key ([overflowing_literals] __fks_widen) $key) };
    (@operands $key:tt $($operand:literal)+) => { $crate::__fks_const_table!(@inspect $key @piece $key) };
    (@operands $key:tt $($operand:tt)*) => { $crate::__fks_const_entry!(@key ([overflowing_literals] __fks_widen) $key) };
    (@key $how:tt [$($key:tt)*]) => { $crate::__fks_const_entry!(@widened $how $($key)*) };

    (@widened ([$($lint:ident)?] $widen:ident) $piece:expr) => {{
        $(#[allow($lint)])?
        $crate::__private::constants::piece($crate::__private::constants::Unsuffixed(const { &$piece }).$widen())
    }};
    (@widened $how:tt $($key:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`", ::core::stringify!($($key)*), "` is not a key: separate entries with commas, and put a key that has operators in parentheses"
        ))
    };

    // Its `Declared`.
    (@declared $how:tt $of:ident [@range $($key:tt)*]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $how:tt $of:ident [_]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $how:tt $of:ident [# $($key:tt)*]) => { $crate::__private::constants::Declared::Keys(&[]) };
    (@declared $how:tt $of:ident [.. $list:expr]) => {
        $crate::__private::constants::Declared::Keys($crate::__fks_const_entry!(@keys $of $list))
    };
    // `parse` has reassembled this cast, so rustc would not report `0x20AC as char`. In a block, the
    // literal is checked on its own.
    (@declared $how:tt $of:ident [($($operand:tt)*) as $($type:tt)+]) => {
        $crate::__fks_const_entry!(@declared ([] __fks_widen) $of [({ $($operand)* } as $($type)+)])
    };
    (@declared $how:tt $of:ident [$operand:tt as $($type:tt)+]) => {
        $crate::__fks_const_entry!(@declared ([] __fks_widen) $of [($operand) as $($type)+])
    };
    // A forwarded `..LIST` is a range to rustc, which only its type shows. The constant keeps what the key
    // borrows alive, and the tuple keeps `unused_parens` from judging it.
    (@declared ([$lint:ident] $widen:ident) $of:ident [$key:tt]) => {
        $crate::__private::constants::Unsuffixed({
            #[allow($lint)]
            const { &$key }
        }).__fks_declared(const { ($key,) }.0)
    };
    // In braces, it keeps what the key borrows alive.
    (@declared $how:tt $of:ident [$key:expr]) => { $crate::__private::constants::Declared::Key { 0: $key } };
    (@declared $how:tt $of:ident $key:tt) => { $crate::__private::constants::Declared::Keys(&[]) };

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

//! The macro that turns generated data into a table.
//!
//! Generated code is one call of `table!` and holds data only. The items that a table needs are
//! spelled out here, so they can change without breaking a file that someone has checked in. A rule that such a
//! file calls must stay, with its syntax.
//!
//! A receiver here has the very type that its method takes. Were it left to be borrowed, a user's blanket
//! trait would be tried first.

/// A table's bytes, placed so that no 16-byte record straddles two cache lines.
#[cfg_attr(target_pointer_width = "64", repr(align(16)))]
#[cfg_attr(target_pointer_width = "32", repr(align(4)))]
pub struct Aligned<const N: usize>(pub [u8; N]);

#[doc(hidden)]
#[macro_export]
macro_rules! __fks_table {
    (format 1, $container:ident<$key:ty $(, $value:ty)?>, keys $keys:tt, check $check:tt $(, values $values:tt)? $(, section $section:literal)? $(,)?) => {
        $crate::__fks_table!(
            @container $container<$key $(, $value)?>,
            const { $crate::__fks_table!(@keys $keys $check $($section)?) }
            $(, $values)? $(, $section)?
        )
    };
    (format $format:tt $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "this table has format ", $format, ", but this version of fks reads format 1: ",
            "update fks, or generate the table again"
        ))
    };

    (fits $type:ident, $value:literal) => {{
        const __FKS_VALUE: i128 = $value;
        ::core::assert!(
            __FKS_VALUE as $type as i128 == __FKS_VALUE,
            ::core::concat!($value, " does not fit this target's ", ::core::stringify!($type))
        );
    }};

    // The declared key type is another name for this one, such as a struct for a tuple.
    (built_as $handle:ident, $name:literal) => {
        ::core::assert!(
            $crate::__private::Handle::has_key_type(&$handle, $name),
            "{}",
            ::core::concat!("`key_type` does not fit the keys, which are of type `", $name, "`")
        )
    };
    // Keys that may hold arrays or slices, in the order of their indices.
    (written $handle:ident, $keys:tt) => {
        let $handle = $crate::__private::Handle::with_keys($handle, |__fks_index| {
            $crate::__private::nth_key(const { &$keys }, __fks_index)
        });
    };
    // Such keys with their type, which lets them have a `static`. The declared type may be another name for it.
    (written $handle:ident, $keys:tt as $type:ty) => {
        let $handle = $crate::__private::Handle::with_keys($handle, |__fks_index| {
            static __FKS_KEYS: &[$type] = &$keys;
            $crate::__private::nth_key_as(__FKS_KEYS, __fks_index)
        });
    };

    // No keys, which need not be of a type that could be one.
    (@keys { $(layout $layout:tt)? header {} bytes $bytes:expr $(,)? } { |$handle:ident| $($check:tt)* } $($section:literal)?) => {{
        fn $handle() {}
        let _ = $handle;
        $crate::__fks_table!(@checked $crate::__private::Handle::EMPTY, { |$handle| $($check)* })
    }};
    // Keys that the construction has already placed.
    (@keys { header $fields:tt bytes $bytes:expr $(,)? } $check:tt $($section:literal)?) => {
        $crate::__fks_table!(@handle $crate::__fks_table!(@header $fields), *$bytes, $check $($section)?)
    };
    // Placed keys with the code of their layout, which only a macro of this release can know. A small
    // table then declares no item, and items are most of what rustc spends on one.
    (@keys { layout $layout:tt header $fields:tt bytes $bytes:expr } $check:tt) => {
        $crate::__fks_table!(@checked $crate::__fks_handle!($layout, &$crate::__private::Table {
            parameters: &$crate::__private::Parameters::new(&$crate::__fks_table!(@header $fields)),
            bytes: &$crate::__private::Aligned(*$bytes).0,
            layout: ::core::marker::PhantomData,
        }), $check)
    };
    // Keys that only the compiler can evaluate, so it runs the construction. Only macros write this.
    (@keys { constant [$($fks:tt)*] $source:expr, report $report:block } $check:tt $($section:literal)?) => {{
        const __FKS_SOURCE: &$($fks)*::__private::constants::Constants = &$source;
        const __FKS_EVALUATED: &$($fks)*::__private::constants::Evaluated<
            { __FKS_SOURCE.bytes_len() },
            { __FKS_SOURCE.keys_len() + 1 },
            { __FKS_SOURCE.work_len() },
        > = &__FKS_SOURCE.evaluate();
        const _: () = $report;
        $crate::__fks_table!(@handle __FKS_EVALUATED.header(), __FKS_EVALUATED.write(), $check $($section)?)
    }};

    (@header { $($field:ident: $number:expr,)* }) => {{
        use $crate::__private::variants::*;
        $crate::__private::Header { $($field: $number,)* ..$crate::__private::Header::EMPTY }
    }};

    (@handle $header:expr, $bytes:expr, { |$handle:ident| $($check:tt)* } $($section:literal)?) => {{
        // Stored modules choose this name. Were it that of a user's constant, `let` could not bind it.
        fn $handle() {}
        let _ = $handle;
        const __FKS_PARAMETERS: &$crate::__private::Parameters = &$crate::__private::Parameters::new(&$header);
        // A `static`, because a constant may be copied into every codegen unit that uses it.
        $crate::__fks_table!(
            @static __FKS_BYTES: $crate::__private::Aligned<{ __FKS_PARAMETERS.sections().end() }> =
                $crate::__private::Aligned($bytes) $(, $section)?
        );
        $crate::__fks_table!(@checked $crate::__fks_handle!(
            { (&__FKS_PARAMETERS.layout).code() },
            &$crate::__private::Table::new(__FKS_PARAMETERS, &__FKS_BYTES.0)
        ), { |$handle| $($check)* })
    }};

    (@checked $new:expr, { |$handle:ident| $($check:tt)* }) => {{
        let $handle = $new;
        // The first branch tells the compiler the declared key type before it reads the check.
        if false { $handle } else { $($check)* $handle }
    }};

    (@container Set<$key:ty>, $handle:expr $(, $section:literal)?) => { $crate::Set::<$key>::__new($handle) };
    (@container Filter<$key:ty>, $handle:expr $(, $section:literal)?) => { $crate::Filter::<$key>::__new($handle) };
    (@container KeylessMap<$key:ty, $value:ty>, $($rest:tt)*) => {
        $crate::KeylessMap::<$key, $value>::__new($crate::__fks_table!(@container Map<$key, $value>, $($rest)*))
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { expressions $values:tt } $(, $section:literal)?) => {
        $crate::Map::<$key, $value>::__new(
            $handle,
            $crate::__fks_values_that_change_need_value_type!($values),
            // SAFETY: rustc refuses interior mutability in the line above.
            unsafe { $crate::__private::Frozen::promised() },
        )
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { borrowing $values:tt } $(, $section:literal)?) => {
        $crate::__fks_table!(@container Map<$key, $value>, $handle, { expressions $values })
    };
    // Only a named `static` is linked once, and only it may hold values that change, as atomics do.
    (@container Map<$key:ty, $value:ty>, $handle:expr, { named $len:tt $values:expr } $(, $section:literal)?) => {{
        #[allow(long_running_const_eval)]
        { $crate::__fks_table!(@container Map<$key, $value>, $handle, { plain $len $values } $(, $section)?) }
    }};
    // Values that call no function need no `allow`, which is an error in a crate that forbids the lint.
    (@container Map<$key:ty, $value:ty>, $handle:expr, { plain $len:tt $values:expr } $(, $section:literal)?) => {
        $crate::Map::<$key, $value>::__new($handle, {
            $crate::__fks_table!(@static __FKS_VALUES: [$value; $len] = $values $(, $section)?);
            &__FKS_VALUES
        }, {
            use $crate::__private::NotCopy as _;
            $crate::__private::Frozen::<$value>::__FKS_IF_COPY
        })
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { numbers $len:tt $bytes:expr } $(, $section:literal)?) => {
        $crate::__fks_table!(
            @container Map<$key, $value>, $handle, { plain $len $crate::__private::numbers(*$bytes) } $(, $section)?
        )
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { texts $pool:expr, bounds $len:tt $bytes:expr } $(, $section:literal)?) => {
        $crate::__fks_table!(
            @packed Map<$key, $value>, $handle, $crate::__fks_table!(@pool $pool $(, $section)?), $len $bytes $(, $section)?
        )
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { lists $pool:ty = numbers $numbers:expr, bounds $($bounds:tt)* } $(, $section:literal)?) => {
        $crate::__fks_table!(
            @container Map<$key, $value>, $handle,
            { lists $pool = elements $crate::__private::numbers(*$numbers), bounds $($bounds)* } $(, $section)?
        )
    };
    (@container Map<$key:ty, $value:ty>, $handle:expr, { lists $pool:ty = elements $elements:expr, bounds $len:tt $bytes:expr } $(, $section:literal)?) => {
        $crate::__fks_table!(@packed Map<$key, $value>, $handle, {
            $crate::__fks_table!(@static __FKS_POOL: $pool = $elements $(, $section)?);
            &__FKS_POOL
        }, $len $bytes $(, $section)?)
    };

    (@packed Map<$key:ty, $value:ty>, $handle:expr, $pool:expr, $len:tt $bytes:expr $(, $section:literal)?) => {
        $crate::Map::<$key, $value>::__packed($handle, {
            $crate::__fks_table!(@static __FKS_BOUNDS: [u32; $len] = $crate::__private::numbers(*$bytes) $(, $section)?);
            // Moving strings into a section checks their UTF-8.
            $(#[doc = $section] #[allow(long_running_const_eval)])?
            static __FKS_VALUES: $crate::__private::Packed<$value> =
                $crate::__private::Packed::<$value> { pool: $pool, bounds: &__FKS_BOUNDS };
            &__FKS_VALUES
        })
    };

    // The only rule that writes the unsafe attribute, so that no call can go round its checks.
    (@static $name:ident: $type:ty = $value:expr $(, $section:literal)?) => {
        // A big-endian target reverses the bytes of each number.
        #[cfg_attr(target_endian = "big", allow(long_running_const_eval))]
        $(#[unsafe(link_section = $section)])?
        static $name: $type = $value;
        $(const _: () = $crate::__private::section::check($section);
        // SAFETY: this is a constant.
        const _: () = unsafe { $crate::__private::section::values_that_change_need_a_writable_section($section, &$name) };)?
    };

    (@pool $pool:expr) => { $pool };
    // Only a `static` can be given a section.
    (@pool $pool:expr, $section:literal) => {{
        const __FKS_TEXT: &[u8] = $pool.as_bytes();
        $crate::__fks_table!(@static __FKS_POOL: [u8; __FKS_TEXT.len()] = *__FKS_TEXT.first_chunk().unwrap(), $section);
        let ::core::result::Result::Ok(__fks_pool) = ::core::str::from_utf8(&__FKS_POOL) else {
            ::core::unreachable!()
        };
        __fks_pool
    }};
}

/// Brings the items of the crate's root into a generated module, by way of a module named `$scope`.
///
/// A glob that the module wrote itself would need an `allow`, which a crate can forbid.
#[doc(hidden)]
#[macro_export]
#[allow(clippy::crate_in_macro_def)]
macro_rules! __fks_crate_root {
    ($scope:ident) => {
        mod $scope {
            pub(crate) use crate::*;
        }
        use self::$scope::*;
    };
}

//! From entries to a table.

/// Takes `(container [options] [type of values])`, and entries as `__fks_const_entries!` writes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_table {
    // Chooses `([lint to allow] method)` for keys that are one literal. An item cannot name the declared
    // type, so an integer without a suffix is evaluated in a wide one. A written literal always fits a
    // `u128`. A forwarded one may be negative, or too large for an `i128`, which only the declared type can
    // judge. The keys' first tokens equal themselves unless one is forwarded.
    (@inspect $firsts:tt $($next:tt)*) => {
        $crate::__fks_const_search!(($firsts ()) in [$firsts], __fks_const_table!(@written else @forwarded [$($next)*]))
    };
    (@written [@$next:ident $($table:tt)*]) => { $crate::__fks_const_table!(@$next ([] __fks_widen_unsigned) $($table)*) };
    (@forwarded [@$next:ident $($table:tt)*]) => { $crate::__fks_const_table!(@$next ([overflowing_literals] __fks_widen) $($table)*) };
    (@piece $how:tt $key:tt) => { $crate::__fks_const_entry!(@key $how $key) };
    // Literals get as far as rustc's parser only if one is negative, so they all fit an `i128`.
    (@parsed $table:tt $({ [$key:literal] $(=> $value:expr)? })*) => {
        $crate::__fks_const_table!(@tokens ([] __fks_widen) $table $({ [$key] $(=> $value)? })*)
    };
    (@parsed $($table:tt)*) => { $crate::__fks_const_table!(@forwarded [@expressions $($table)*]) };

    // Literals go to the compiler as one array, which it checks far sooner than an item for each.
    (@tokens $how:tt (Set $($options:tt)*) $({ [$key:literal] $([$alternative:literal])* })+) => {
        $crate::__fks_const_table!(@literals $how (Set $($options)*) [] [] $($key $(, $alternative)*),+)
    };
    (@tokens $how:tt (Map $($options:tt)*) $({ [$key:literal] $([$alternative:literal])* => $value:expr })+) => {
        $crate::__fks_const_table!(
            @literals $how (Map $($options)*) [$($value,)+] [$(0, $($crate::__fks_const_entry!(@one $alternative),)*)+]
            $($key $(, $alternative)*),+
        )
    };
    (@tokens $($rest:tt)*) => { $crate::__fks_const_table!(@expressions $($rest)*) };

    (@literals ([$($lint:ident)?] $widen:ident) $table:tt $values:tt $alternatives:tt $first:literal $(, $key:literal)*) => {
        $crate::__fks_const_table!(
            @build $table,
            listed [$(#[allow($lint)])? $crate::__private::constants::Listed::run(
                $crate::__private::constants::Unsuffixed(
                    $crate::__private::constants::Literals::like(&$first).__fks_list(&[$first $(, $key)*]),
                ).$widen(),
                &[::core::stringify!($first) $(, ::core::stringify!($key))*],
                &$alternatives,
            )],
            names [],
            check { |__fks_handle|
                $crate::__fks_const_table!(@fit &[$crate::__private::constants::Declared::Keys(
                    $crate::__private::constants::Literals::in_table(&__fks_handle, &$first)
                        .__fks_list(&[$first $(, $key)*]),
                )]);
            },
            values $values, lists []
        )
    };

    (@expressions $how:tt (Set $($options:tt)*) $({ $([$($key:tt)*])+ })*) => {
        $crate::__fks_const_table!(@keys $how (Set $($options)*) Set [] [] $($(false [$($key)*])+)*)
    };
    (@expressions $how:tt (Set $($options:tt)*) $($entries:tt)*) => {
        ::core::compile_error!("a set has no values: remove each `=> value`, or use `const_map!`")
    };
    (@expressions $how:tt $table:tt $({ [$($key:tt)*] $([$($alternative:tt)*])* $(=> $value:expr)? })*) => {
        $crate::__fks_const_table!(
            @keys $how $table Map [$($($value,)?)*] [$({ [$($key)*] $([$($alternative)*])* $(=> $value)? })*]
            $(false [$($key)*] $(true [$($alternative)*])*)*
        )
    };

    (@keys $how:tt $table:tt $of:ident $values:tt $entries:tt $($alternative:tt [$first:tt $($key:tt)*])*) => {
        $crate::__fks_const_table!(
            @build $table,
            listed [$($crate::__fks_const_entry!(@listed $how $of $alternative [$first $($key)*])),*],
            names [$(::core::stringify!($first $($key)*)),*],
            check { |__fks_handle|
                $crate::__fks_const_table!(@fit $crate::__private::constants::Declared::in_table(
                    &__fks_handle,
                    const { &[$($crate::__fks_const_entry!(@declared $how $of [$first $($key)*])),*] },
                ));
                let __fks_handle = $crate::__private::Handle::with_keys(__fks_handle, |__fks_index| {
                    $crate::__private::nth_key($crate::__private::constants::as_slice(const {
                        &__FKS_EVALUATED.keys::<_, { __FKS_EVALUATED.keys_len() }>(
                            const { &[$($crate::__fks_const_entry!(@declared $how $of [$first $($key)*])),*] },
                        )
                    }), __fks_index)
                });
            },
            values $values, lists $entries
        )
    };

    // A declarative macro cannot tell how long a key is, so it cannot leave the `allow` out of a small table.
    (@build $($table:tt)*) => {{
        #[allow(long_running_const_eval)]
        { $crate::__fks_const_table!(@evaluate $($table)*) }
    }};
    (@evaluate ($of:ident [$($option:tt)*] $value:tt), listed $listed:tt, names $names:tt, check $check:tt, $($values:tt)*) => {{
        const __FKS_NAMES: &[&::core::primitive::str] = &$names;
        const __FKS_SPELLING: $crate::__private::constants::Spelling = $crate::__private::constants::Spelling::of(__FKS_NAMES);
        const __FKS_SOURCE: &$crate::__private::constants::Constants = &$crate::__private::constants::Constants {
            listed: &$listed,
            names: __FKS_NAMES,
            tuples: false,
            map: $crate::__fks_const_table!(@is_map $of),
            caller: $crate::__private::constants::Caller::Declarative { literals: __FKS_SPELLING.literals },
            request: $crate::__private::Request { $($option)* ..$crate::__private::Request::PLAIN },
            random: $crate::__private::Random::USUAL,
        };
        const __FKS_EVALUATED: &$crate::__private::constants::Evaluated<
            { __FKS_SOURCE.bytes_len() },
            { __FKS_SOURCE.keys_len() + 1 },
            { __FKS_SOURCE.work_len() },
        > = &__FKS_SOURCE.evaluate();
        const _: () = $crate::__fks_const_table!(@refuse &__FKS_SPELLING.fault);
        const _: () = $crate::__fks_const_table!(@refuse __FKS_EVALUATED.fault());
        $crate::__fks_const_table!(
            @container $of $value,
            const { $crate::__private::table!(@handle __FKS_EVALUATED.header(), __FKS_EVALUATED.write(), $check) },
            $($values)*
        )
    }};

    (@is_map Set) => { false };
    (@is_map Map) => { true };

    (@container Set [], $handle:expr, $($values:tt)*) => {
        $crate::__private::table!(@container Set<_>, $handle)
    };
    (@container Map [], $handle:expr, values $values:tt, lists [$($entry:tt)*]) => {
        $crate::__private::table!(@container Map<_, _>, $handle, { expressions (
            $crate::__private::constants::Evaluated::values::<_, { __FKS_EVALUATED.values_len() }>(
                __FKS_EVALUATED,
                $crate::__private::unchanging!($values),
                &[$($crate::__fks_const_entry!(@values $entry)),*],
                // SAFETY: these constants have no other use, and a map only shares its values.
                unsafe { $crate::__private::constants::Abandoned::promised() },
            )
        ) })
    };
    (@container Map [$type:ty], $handle:expr, values [$($value:expr,)*], lists [$($entry:tt)*]) => {
        $crate::__private::table!(@container Map<_, $type>, $handle, { named { __FKS_EVALUATED.values_len() } {
            static __FKS_WRITTEN: [$type; <[u8]>::len(&[$($crate::__fks_const_entry!(@one $value)),*])] = [$($value),*];
            $crate::__private::constants::Evaluated::values(
                __FKS_EVALUATED,
                &__FKS_WRITTEN,
                &[$($crate::__fks_const_entry!(@values $entry)),*],
                // SAFETY: likewise.
                unsafe { $crate::__private::constants::Abandoned::promised() },
            )
        } })
    };

    (@fit $declared:expr) => {
        let () = $crate::__fks_const_table!(@refuse &__FKS_SOURCE.misfit($declared));
    };
    (@refuse $fault:expr) => {
        if let ::core::option::Option::Some(__fks_fault) = $fault {
            ::core::panic!("{}", __fks_fault.message())
        }
    };
}

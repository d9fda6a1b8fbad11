//! From entries to a table.

/// Takes `(container [options] [type of values])`, and entries as `__fks_const_entries!` writes them.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_const_table {
    // Literals go to the compiler as one array, which it checks far sooner than an item for each.
    (@tokens (Set $($options:tt)*) $({ [$key:literal] $([$alternative:literal])* })+) => {
        $crate::__fks_const_table!(@literals (Set $($options)*) [] [] $($key $(, $alternative)*),+)
    };
    (@tokens (Map $($options:tt)*) $({ [$key:literal] $([$alternative:literal])* => $value:expr })+) => {
        $crate::__fks_const_table!(
            @literals (Map $($options)*) [$($value,)+] [$(0, $($crate::__fks_const_entry!(@one $alternative),)*)+]
            $($key $(, $alternative)*),+
        )
    };
    (@tokens $($rest:tt)*) => { $crate::__fks_const_table!(@expressions $($rest)*) };

    (@literals $table:tt $values:tt $alternatives:tt $first:literal $(, $key:literal)*) => {
        $crate::__fks_const_table!(
            @build $table,
            listed [$crate::__private::constants::Listed::run(
                $crate::__private::constants::Unsuffixed(
                    $crate::__private::constants::Literals::like(&$first).__fks_list(&[$first $(, $key)*]),
                ).__fks_widen(),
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

    (@expressions (Set $($options:tt)*) $({ $([$($key:tt)*])+ })*) => {
        $crate::__fks_const_table!(@keys (Set $($options)*) Set [] [] $($(false [$($key)*])+)*)
    };
    (@expressions (Set $($options:tt)*) $($entries:tt)*) => {
        ::core::compile_error!("a set has no values: remove each `=> value`, or use `const_map!`")
    };
    (@expressions $table:tt $({ [$($key:tt)*] $([$($alternative:tt)*])* $(=> $value:expr)? })*) => {
        $crate::__fks_const_table!(
            @keys $table Map [$($($value,)?)*] [$({ [$($key)*] $([$($alternative)*])* $(=> $value)? })*]
            $(false [$($key)*] $(true [$($alternative)*])*)*
        )
    };

    (@keys $table:tt $of:ident $values:tt $entries:tt $($alternative:tt [$($key:tt)*])*) => {
        $crate::__fks_const_table!(
            @build $table,
            listed [$($crate::__fks_const_entry!(@listed $of $alternative [$($key)*])),*],
            names [$(::core::stringify!($($key)*)),*],
            check { |__fks_handle|
                $crate::__fks_const_table!(@fit $crate::__private::constants::Declared::in_table(
                    &__fks_handle,
                    const { &[$($crate::__fks_const_entry!(@declared $of [$($key)*])),*] },
                ));
                #[allow(long_running_const_eval)]
                let __fks_handle = $crate::__private::Handle::with_keys(__fks_handle, |__fks_index| {
                    $crate::__private::nth_key($crate::__private::constants::as_slice(const {
                        &__FKS_EVALUATED.keys::<_, { __FKS_EVALUATED.keys_len() }>(
                            const { &[$($crate::__fks_const_entry!(@declared $of [$($key)*])),*] },
                        )
                    }), __fks_index)
                });
            },
            values $values, lists $entries
        )
    };

    (@build ($of:ident [$($option:tt)*] $value:tt), listed $listed:tt, names $names:tt, check $check:tt, $($values:tt)*) => {{
        const __FKS_NAMES: &[&::core::primitive::str] = &$names;
        #[allow(long_running_const_eval)]
        const __FKS_SPELLING: $crate::__private::constants::Spelling = $crate::__private::constants::Spelling::of(__FKS_NAMES);
        // Only the declared type can say whether a literal fits, which `$check` asks.
        #[allow(overflowing_literals)]
        const __FKS_SOURCE: &$crate::__private::constants::Constants = &$crate::__private::constants::Constants {
            listed: &$listed,
            names: __FKS_NAMES,
            tuples: false,
            map: $crate::__fks_const_table!(@is_map $of),
            caller: $crate::__private::constants::Caller::Declarative { literals: __FKS_SPELLING.literals },
            request: $crate::__private::Request { $($option)* ..$crate::__private::Request::PLAIN },
            random: $crate::__private::Random::USUAL,
        };
        #[allow(long_running_const_eval)]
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
        #[allow(long_running_const_eval)]
        let () = $crate::__fks_const_table!(@refuse &__FKS_SOURCE.misfit($declared));
    };
    (@refuse $fault:expr) => {
        if let ::core::option::Option::Some(__fks_fault) = $fault {
            ::core::panic!("{}", __fks_fault.message())
        }
    };
}

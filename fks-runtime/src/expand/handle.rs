//! Makes the handle of a generated table.

/// In an optimised build each table gets a type of its own, and so a function in which its numbers are
/// constants.
#[cfg(not(debug_assertions))]
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_handle {
    ($layout:tt, $table:expr) => {{
        struct __FksTable;
        impl $crate::__private::KnownTable for __FksTable {
            type Layout = $crate::__private::Fixed<$layout>;
            // In braces, `Some` keeps what the table borrows alive.
            const TABLE: ::core::option::Option<
                &'static $crate::__private::Table<'static, 'static>,
            > = ::core::option::Option::Some { 0: $table };
        }
        $crate::__private::Handle::new::<__FksTable>(
            <__FksTable as $crate::__private::KnownTable>::TABLE.unwrap(),
        )
    }};
}

/// In a debug build the tables of one layout share a function, so that hundreds compile quickly.
#[cfg(debug_assertions)]
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_handle {
    ($layout:tt, $table:expr) => {
        $crate::__private::Handle::new::<$crate::__private::Fixed<$layout>>(const { $table })
    };
}

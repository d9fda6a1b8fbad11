//! The range tables, in another crate than their callers.

include!(concat!(env!("OUT_DIR"), "/Script.rs"));
include!(concat!(env!("OUT_DIR"), "/Category.rs"));

macro_rules! modules {
    ($($name:ident),*) => {$(
        pub mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}

modules!(xid, xid_compact, script, script_compact, category, category_compact);

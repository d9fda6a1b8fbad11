// Comparisons of the two kinds of macro. The seeded programs include this file too.

/// The same keys at the same indices, each of which is found there.
#[track_caller]
pub fn sets<K: fks::Key + PartialEq + std::fmt::Debug>(ours: fks::Set<K>, theirs: fks::Set<K>) {
    assert_eq!(Vec::from_iter(ours), Vec::from_iter(theirs));
    for (index, key) in theirs.iter().enumerate() {
        assert_eq!(ours.get_index(&key), Some(index), "{key:?}");
    }
}

#[track_caller]
pub fn maps<K: fks::Key + PartialEq + std::fmt::Debug>(
    ours: fks::Map<K, u32>,
    theirs: fks::Map<K, u32>,
) {
    sets(ours.as_set(), theirs.as_set());
    assert!(ours.values().eq(theirs.values()));
    for (key, value) in theirs {
        assert_eq!(ours.get(&key), Some(value), "{key:?}");
    }
}

macro_rules! same_set {
    ($key:ty: $($entries:tt)*) => {
        $crate::same::sets::<$key>(fks::const_set![$($entries)*], fks::fks_set![$($entries)*])
    };
}

macro_rules! same_map {
    ($key:ty: $($entries:tt)*) => {
        $crate::same::maps::<$key>(fks::const_map! { $($entries)* }, fks::fks_map! { $($entries)* })
    };
}

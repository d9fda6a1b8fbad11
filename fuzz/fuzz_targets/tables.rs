//! Any keys under any options give tables that answer as `HashMap` does, built and saved alike.

#![no_main]

mod recipe;

use std::collections::{HashMap, HashSet};

use fks::{FilterView, KeylessMapView, MapView, SetView};
use recipe::Recipe;
use recipe::sample::{Sample, Task, for_types};

struct Compare<'a>(&'a Recipe, &'a [u8]);

impl Task for Compare<'_> {
    fn run<T: Sample>(&mut self) {
        let Self(recipe, bytes) = *self;
        let (samples, case) = (recipe.samples::<T>(bytes), recipe.case::<T>());
        let keys = &samples[..samples.len() - samples.len() / 4];
        let oracle: HashMap<_, u32> = keys.iter().map(|key| key.fields(case)).zip(0..).collect();

        let (map, set, filter) = (recipe.map(keys, |n| n), recipe.set(keys), recipe.filter(keys));
        let files = [map.to_bytes(), set.to_bytes(), filter.to_bytes()].map(Result::unwrap);
        let keyless_file = recipe.keyless(keys).to_bytes().unwrap();
        let map = map.build::<T::Key<'_>>().unwrap();
        let filter = filter.build::<T::Key<'_>>().unwrap();
        let map_view = MapView::<T::Key<'_>, u32>::from_bytes(&files[0]).unwrap();
        let set_view = SetView::<T::Key<'_>>::from_bytes(&files[1]).unwrap();
        let filter_view = FilterView::<T::Key<'_>>::from_bytes(&files[2]).unwrap();
        assert!(map_view.verify().and(set_view.verify()).and(filter_view.verify()).is_ok());

        let queries: Vec<_> = samples.iter().map(T::key).collect();
        for ((sample, query), batched) in
            samples.iter().zip(&queries).zip(map_view.get_batch(&queries))
        {
            let expected = oracle.get(&sample.fields(case)).copied();
            assert_eq!([map.get(query).copied(), map_view.get(query), batched], [expected; 3]);
            assert_eq!(set_view.get_key(query), expected.map(|at| keys[at as usize].key()));
            assert_eq!(filter.may_contain(query), filter_view.may_contain(query));
            assert!(filter.may_contain(query) || expected.is_none());
        }

        let keyless = KeylessMapView::<T::Key<'_>, u32>::from_bytes(&keyless_file).unwrap();
        assert_eq!((keyless.verify(), keyless.len()), (Ok(()), oracle.len()));
        for (sample, value) in samples.iter().zip(keyless.get_batch(&queries)) {
            match oracle.get(&sample.fields(case)) {
                Some(&expected) => assert_eq!(value, Some(expected)),
                None => assert!(value.is_some() || !recipe.admits_all() || keys.is_empty()),
            }
        }

        let mut entries: Vec<_> = map_view.iter().collect();
        assert!(map.iter().map(|(key, &value)| (key, value)).eq(map_view));
        if !recipe.ordered {
            entries.sort_by_key(|entry| entry.1);
        }
        let mut kept: Vec<u32> = oracle.values().copied().collect();
        kept.sort_unstable();
        assert!(kept.iter().map(|&at| (keys[at as usize].key(), at)).eq(entries));
        let returned = set_view.iter().map(|key| T::own(key).fields(case));
        assert_eq!(returned.collect::<HashSet<_>>(), oracle.into_keys().collect());
    }
}

libfuzzer_sys::fuzz_target!(|input: (Recipe, &[u8])| {
    for_types(Some(input.0.key_type), &mut Compare(&input.0, input.1));
});

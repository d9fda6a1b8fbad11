//! A filter admits its keys, and any family of other queries at its rate.

use fks_build::Filter;

/// How many of `count` queries, numbered from `first`, are admitted.
fn admitted(first: u32, count: f64, admits: impl Fn(u32) -> bool) -> usize {
    (first..).take(count as usize).filter(|&n| admits(n)).count()
}

#[test]
fn a_filter_has_its_rate_in_nearly_the_fewest_bits() {
    for (keys, rate) in [(100, 0.05), (2_000, 0.5), (2_000, 0.35), (2_000, 0.01), (20_000, 0.004)] {
        let (short, long) = (|n: u32| format!("{n:07}"), |n: u32| format!("{n:040}"));
        let texts = |text: fn(u32) -> String| {
            Filter::from_iter((0..keys).map(text)).false_positive_rate(rate)
        };
        let bits = 8.0 * texts(short).stats().unwrap().bytes as f64;
        assert!(
            bits <= 1.1 * 1.44 * (1.0 / rate).log2() * f64::from(keys),
            "{bits} bits at {rate}"
        );

        let numbers = Filter::from_iter(0..keys).false_positive_rate(rate);
        let pairs =
            Filter::from_iter((0..keys).map(|n| (n / 9, "ninth", n % 9))).false_positive_rate(rate);
        let (shorts, longs) =
            (texts(short).build::<&str>().unwrap(), texts(long).build::<&str>().unwrap());
        let (wide, narrow) =
            (numbers.build::<u32>().unwrap(), numbers.compact().build::<u32>().unwrap());
        let pairs = pairs.build::<(u32, &str, u32)>().unwrap();
        let filters: [&dyn Fn(u32) -> bool; 5] = [
            &|n| shorts.may_contain(&short(n)),
            &|n| longs.may_contain(&long(n)),
            &|n| wide.may_contain(&n),
            &|n| narrow.may_contain(&n),
            &|n| pairs.may_contain(&(n / 9, "ninth", n % 9)),
        ];
        for (number, admits) in filters.into_iter().enumerate() {
            assert!((0..keys).all(admits));
            let count = admitted(keys, 600.0 / rate, admits);
            assert!(
                (480..=720).contains(&count),
                "filter {number}: {count} of an expected 600 at {rate}"
            );
        }
    }
}

/// With many probes into few bytes, probes that followed a pattern would be admitted far too often.
#[test]
fn a_small_filter_keeps_a_low_rate() {
    for keys in [8, 27, 64] {
        let filter = Filter::from_iter(0..keys).false_positive_rate(1e-4).build::<u32>().unwrap();
        let count = admitted(keys, 400_000.0, |n| filter.may_contain(&n));
        assert!(count <= 70, "{count} of an expected 40 with {keys} keys");
    }
}

/// With the fewest keys that get one lane each, the lanes are at their most uneven.
#[test]
fn uneven_lanes_keep_the_rate() {
    for seed in 0..16 {
        let filter = Filter::from_iter((0..1_568u32).map(|n| n * 1_024)).seed(seed);
        assert!(filter.to_source().unwrap().contains("store: OneLane"));
        let filter = filter.build::<u32>().unwrap();
        let count = admitted(2_000, 300_000.0, |n| filter.may_contain(&(n * 1_024)));
        assert!((2_800..=3_200).contains(&count), "{count} of an expected 3,000 with seed {seed}");
    }
}

/// Queries that share all but a few bytes must not share their answer.
#[test]
fn every_byte_of_a_query_is_hashed() {
    for len in [8, 12, 15, 16, 24, 40] {
        let keys = Filter::from_iter((0..2_000).map(|n| format!("{n:p>len$}")));
        for filter in [keys.clone(), keys.compact()].map(|keys| keys.build::<&str>().unwrap()) {
            for at in 0..=len - 4 {
                let query = |n| format!("{}{n:04}{}", "q".repeat(at), "q".repeat(len - 4 - at));
                let count = admitted(0, 1_000.0, |n| filter.may_contain(&query(n)));
                assert!(count <= 30, "{count} of an expected 10, at {at} of {len}");
            }
        }
    }
}

#[test]
fn a_query_longer_than_every_key_is_refused() {
    for count in [3, 2_000] {
        let keys =
            Filter::from_iter((0..count).map(|n| format!("password{n}"))).false_positive_rate(0.5);
        for keys in [keys.clone(), keys.clone().compact(), keys.ignore_case()] {
            let filter = keys.build::<&str>().unwrap();
            let queries =
                (0..500).flat_map(|n| [format!("user0114-long-tail-{n}"), format!("{n:013}")]);
            assert_eq!(queries.filter(|query| filter.may_contain(query)).count(), 0);
        }
    }
    let pairs = Filter::from_iter((0..99).map(|n| (n, "short"))).false_positive_rate(0.5);
    let pairs = pairs.build::<(i32, &str)>().unwrap();
    assert_eq!(admitted(0, 500.0, |n| pairs.may_contain(&(1, format!("{n:016}")))), 0);
}

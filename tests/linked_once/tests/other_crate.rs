use fks_linked_once_test::*;

#[test]
fn both_crates_reach_the_same_data() {
    let pairs = addresses!().into_iter().zip(addresses_in_the_library());
    let copied: Vec<_> =
        pairs.filter(|(here, there)| here != there).map(|(here, _)| here.0).collect();
    assert!(copied.is_empty(), "each crate has a copy of {copied:#?}");
}

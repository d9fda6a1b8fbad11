// One use of each kind of expansion. The names here start with `own`, so as not to be among those tried.

#[derive(::fks::Key, ::fks::Names)]
enum OwnEnum {
    OwnFirst,
    #[fks(alias = "other")]
    OwnSecond,
}

#[derive(::fks::Key)]
struct OwnNewtype(u16);

#[derive(::fks::Key)]
struct OwnStruct<'a, OwnType> {
    own_text: &'a str,
    own_field: OwnType,
}

const OWN_NUMBER: u8 = 7;
const OWN_PAIRS: [(u8, u8); 1] = [(9, 1)];

const fn own_keys() -> [u8; 1] {
    [3]
}

pub fn own_test() {
    use ::fks::{fks_filter, fks_map, fks_match, fks_set};

    assert!(fks_set!["a", stringify!(b), #[cfg(all())] "c"].contains("b"));
    assert!(fks_set![0..2000, 5000].contains(&5000) && fks_set![(1, "a")].contains(&(1, "a")));
    assert!(fks_set![&[1000, 2], &[3]].contains(&[3]) && fks_set![[1, 2]].contains(&[1, 2]));
    assert!(fks_set![1 + 1, OWN_NUMBER, ..own_keys()].contains(&3));
    assert!(fks_filter!["a"].may_contain("a") && fks_filter![OWN_NUMBER].may_contain(&7));
    assert!(fks_map! { 1 | 2 => 3, ..OWN_PAIRS }[&9] == 1);
    assert!(fks_map! { #![value_type = u8] "a" => 1 }["a"] == 1);
    #[cfg(target_os = "linux")]
    assert!(fks_map! { #![value_type = u8] #![link_section = ".tables"] "a" => 1 }["a"] == 1);

    assert!(fks_set![OwnNewtype(1 | 2), OwnNewtype((4 | 8))].contains(&OwnNewtype(3)));
    assert!(fks_set![OwnEnum::OwnFirst].const_contains(::fks::key!(OwnEnum::OwnFirst)));
    assert!(fks_set![OwnStruct { own_text: "a", own_field: 1u8 }].iter().count() == 1);
    assert!("other".parse::<OwnEnum>().unwrap().to_string() == "OwnSecond");

    assert!(fks_match!(match "a" { "a" => true, own_other => own_other.is_empty() }));
    assert!(fks_match!(match 7 { OWN_NUMBER => true, _ => false }));
    assert!(fks_match!(match 7 { 0..1000 => true, _ => false }));
}

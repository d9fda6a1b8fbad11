// One use of each kind of expansion. The names here start with `own`, so as not to be among those tried.

#[derive(::fks::Key, ::fks::Names)]
enum OwnEnum {
    OwnFirst,
    #[fks(alias = "other")]
    OwnSecond,
}

const OWN_TEXT: &str = "text";

#[derive(::fks::Names)]
#[fks(prefix = "-", conversions, const_from_name, error = usize, error_with = str::len)]
enum OwnLarge<OwnType> {
    #[fks(rename = OWN_TEXT, alias = stringify!(a))]
    Own0,
    Own1, Own2, Own3, Own4, Own5, Own6, Own7, Own8,
    OwnField(OwnType),
}

#[derive(::fks::Names)]
#[fks(conversions, ignore_ascii_case)]
enum OwnOpen {
    OwnFirst,
    #[fks(other)]
    OwnRest(::std::boxed::Box<str>),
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

// A method would go to the blanket trait, so this calls by path.
macro_rules! own_has {
    ($set:expr, $key:expr) => {
        assert!(::fks::Set::contains(&$set, $key))
    };
}

pub fn own_test() {
    use ::fks::{fks_filter, fks_keyless_map, fks_map, fks_match, fks_set};

    own_has!(::fks::const_set![#![compact] #![ignore_ascii_case] "a", "b"], "B");
    own_has!(::fks::const_set![OWN_NUMBER, ..own_keys()], &3);
    own_has!(::fks::const_set![(1, &[1000])], &(1, [1000]));
    own_has!(::fks::Map::as_set(&::fks::const_map! { 1 | 2 => 3 }), &2);
    own_has!(::fks::Map::as_set(&::fks::const_map! { #![value_type = u8] 1 => 3, ..OWN_PAIRS }), &9);
    own_has!(fks_set!["a", stringify!(b), #[cfg(all())] "c"], "b");
    own_has!(fks_set![0..2000, 5000], &5000);
    own_has!(fks_set![(1, "a")], &(1, "a"));
    own_has!(fks_set![&[1000, 2], &[3]], &[3]);
    own_has!(fks_set![[1, 2]], &[1, 2]);
    own_has!(fks_set![1 + 1, OWN_NUMBER, ..own_keys()], &3);
    const _: ::fks::Set<&[u8]> = fks_set!["a"];
    const _: ::fks::Set<[u16; 2]> = fks_set![[1, 2]];
    assert!(::fks::Filter::may_contain(&fks_filter!["a"], "a"));
    assert!(::fks::Filter::may_contain(&fks_filter![OWN_NUMBER], &7));
    assert!(::fks::KeylessMap::get(&fks_keyless_map! { "a" => 1 }, "a").unwrap() == &1);
    assert!(fks_map! { 1 | 2 => 3, ..OWN_PAIRS }[&9] == 1);
    assert!(fks_map! { #![value_type = u8] "a" => 1 }["a"] == 1);
    #[cfg(target_os = "linux")]
    assert!(fks_map! { #![value_type = u8] #![link_section = ".tables"] "a" => 1 }["a"] == 1);

    own_has!(fks_set![OwnNewtype(1 | 2), OwnNewtype((4 | 8))], &OwnNewtype(3));
    assert!(::fks::Set::const_contains(&fks_set![OwnEnum::OwnFirst], ::fks::key!(OwnEnum::OwnFirst)));
    assert!(::fks::Set::len(&fks_set![OwnStruct { own_text: "a", own_field: 1u8 }]) == 1);
    assert!(format!("{}", "other".parse::<OwnEnum>().unwrap()) == "OwnSecond");
    assert!(format!("{}", "-a".parse::<OwnLarge<u8>>().unwrap()) == "-text");
    assert!(format!("{}", "b".parse::<OwnOpen>().unwrap()) == "b");

    assert!(fks_match!(match "a" { "a" => true, own_other => own_other.is_empty() }));
    assert!(fks_match!(match 7 { OWN_NUMBER => true, _ => false }));
    assert!(fks_match!(match 7 { 0..1000 => true, _ => false }));
}

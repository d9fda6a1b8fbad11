// So many keys are searched for duplicates only once a draw has failed.
const KEYS: [u32; 200] = {
    let (mut keys, mut i) = ([0; 200], 0);
    while i < keys.len() {
        keys[i] = 1_000 * i as u32;
        i += 1;
    }
    keys
};
const SEVENTH: u32 = 7_000;
static TABLE: fks::Set<u32> = fks::const_set![SEVENTH, ..KEYS];

fn main() {}

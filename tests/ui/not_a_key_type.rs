const RATIO: f32 = 0.5;
static TABLE: fks::Set<f32> = fks::fks_set![RATIO];

fn main() {}

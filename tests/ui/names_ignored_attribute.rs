#![deny(deprecated)]

#[derive(fks::Names, strum::EnumCount)]
#[strum(serialize_all = "snake_case")]
enum Strum {
    DarkRed,
}

#[derive(fks::Names)]
#[serde(rename_all = "snake_case")]
enum Serde {
    DarkRed,
}

#[derive(fks::Names, strum::EnumCount)]
enum Variant {
    Red,
    #[strum(serialize = "gray")]
    Grey,
}

// The names of these two are deliberate.
#[derive(fks::Names)]
#[fks(rename_all = "PascalCase")]
#[serde(rename_all = "snake_case")]
enum Styled {
    DarkRed,
}

#[derive(fks::Names)]
#[serde(rename_all = "snake_case")]
enum Renamed {
    #[fks(rename = "red")]
    DarkRed,
}

fn main() {}

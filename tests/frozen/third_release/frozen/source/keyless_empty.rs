::fks::__private::table! {
    format 1,
    KeylessMap<_, _>,
    keys {
        header {
            store: Tags,
        }
        bytes b""
    },
    check { |handle| },
    values {
        expressions [
        ]
    },
}

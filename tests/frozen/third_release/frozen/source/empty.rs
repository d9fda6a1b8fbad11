::fks::__private::table! {
    format 1,
    Map<_, _>,
    keys {
        header {
        }
        bytes b""
    },
    check { |handle| },
    values {
        expressions [
        ]
    },
}

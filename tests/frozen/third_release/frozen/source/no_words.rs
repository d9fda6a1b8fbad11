::fks::__private::table! {
    format 1,
    Set<_>,
    keys {
        header {
        }
        bytes b""
    },
    check { |handle| },
}

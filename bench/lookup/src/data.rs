//! Every row of a run, as tab-separated values.

use harness::{Row, contender_names};

use crate::results::Results;

/// A contender's column holds its nanoseconds a lookup, and `lead` is the speed of fks over the
/// fastest peer.
pub fn tsv(results: &Results) -> String {
    let names = contender_names(results.all().map(|(_, row)| row));
    let line = |(path, row): (&str, &Row)| {
        let cell = |name: &&str| row.time(name).map_or(String::new(), |time| format!("{time:.1}"));
        let (Row { set, stream, keys, .. }, cells) = (row, Vec::from_iter(names.iter().map(cell)));
        format!("{path}\t{set}\t{stream}\t{keys}\t{:.2}\t{}\n", row.lead(), cells.join("\t"))
    };
    format!("path\tset\tstream\tkeys\tlead\t{}\n", names.join("\t"))
        + &String::from_iter(results.all().map(line))
}

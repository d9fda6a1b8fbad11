//! The command line. Each flag has the name of the builder method that it calls.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use fks_build::{Column, Family, Format, OnDuplicate, Type};

/// Turns a file of keys into a Rust file with a perfect hash table, to check in.
///
/// The table is a map if --map or any flag about values is given, a Bloom filter if
/// --false-positive-rate is, and otherwise a set.
#[derive(Parser)]
#[command(name = "fks", version)]
pub struct Command {
    /// The key file, or - for standard input
    #[arg(default_value = "-")]
    pub input: PathBuf,
    /// The Rust file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Write nothing, and exit with status 1 if the output file is stale
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Print the table's shape on standard error, and without --output no code
    #[arg(long)]
    pub stats: bool,
    /// The name of the static
    #[arg(long, default_value = "TABLE", value_parser = identifier)]
    pub name: String,
    /// The crate that the code refers to, such as ::fks_runtime
    #[arg(long, default_value = "::fks", value_name = "PATH")]
    pub crate_path: String,
    #[command(flatten)]
    pub file: File,
    #[command(flatten)]
    pub values: Values,
    #[command(flatten)]
    pub table: Table,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file")]
pub struct File {
    /// lines, csv, tsv, json or gperf [default: by the extension, or else lines]
    #[arg(long)]
    pub format: Option<Format>,
    /// The type of the keys: str, bytes, char, bool or an integer type
    #[arg(long, default_value = "str", value_name = "TYPE")]
    pub keys: Type,
    /// Read integer and char keys as hexadecimal, even without 0x
    #[arg(long)]
    pub hex_keys: bool,
    /// The column of the keys, by name or counted from 1 [default: 1]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub key_column: Option<Column>,
    /// Whether the file has a header row
    #[arg(long, value_name = "BOOL")]
    pub header: Option<bool>,
    /// The character between cells [default: detected]
    #[arg(long, value_name = "CHAR")]
    pub delimiter: Option<char>,
    /// Read " as an ordinary character
    #[arg(long)]
    pub literal_quotes: bool,
    /// Skip the lines that start with this mark
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub comments: Option<String>,
    /// Keep the spaces around keys and values
    #[arg(long)]
    pub keep_spaces: bool,
    /// The file's encoding, such as windows-1252 [default: UTF-8, or by the byte-order mark]
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Maps")]
pub struct Values {
    /// Build a map
    #[arg(long)]
    pub map: bool,
    /// The type of the values: str, bytes, char, bool, a number type or expression [default: str]
    #[arg(long, value_name = "TYPE")]
    pub values: Option<Type>,
    /// The column of the values, by name or counted from 1 [default: 2]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub value_column: Option<Column>,
    /// The Rust type of expressions, or str for strings without a pointer each
    #[arg(long, value_name = "RUST", required_if_eq("values", "expression"))]
    pub value_type: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "The table")]
pub struct Table {
    /// Draw the hash functions from this seed
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Make iteration and indices follow the file
    #[arg(long)]
    pub ordered: bool,
    /// Ignore the case of ASCII letters
    #[arg(long)]
    pub ignore_ascii_case: bool,
    /// Ignore Unicode case; the program needs the unicase feature
    #[arg(long)]
    pub ignore_case: bool,
    /// Lay the table out for firmware
    #[arg(long)]
    pub compact: bool,
    /// Build the textbook shape
    #[arg(long)]
    pub textbook: bool,
    /// Hash with a provably universal family
    #[arg(long, value_parser = choice(Family::ALL.iter().map(|&family| (family.name(), family))))]
    pub family: Option<Family>,
    /// What to do with a key that comes twice
    #[arg(long, default_value = "error", value_name = "CHOICE", value_parser = choice([
        ("error", OnDuplicate::Error),
        ("first", OnDuplicate::First),
        ("last", OnDuplicate::Last),
    ]))]
    pub on_duplicate: OnDuplicate,
    /// Build a Bloom filter that admits this share of other queries
    #[arg(long, value_name = "RATE", conflicts_with_all = ["Values", "ordered", "textbook", "family"])]
    pub false_positive_rate: Option<f64>,
}

fn choice<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |given| {
        choices.iter().find(|(name, _)| *name == given).map(|&(_, choice)| choice).ok_or("unknown")
    })
}

fn column(text: &str) -> Result<Column, std::convert::Infallible> {
    Ok(text.parse().map_or_else(|_| text.into(), Column::Position))
}

fn identifier(name: &str) -> Result<String, &'static str> {
    let valid = name.starts_with(|c: char| c.is_ascii_uppercase())
        && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_');
    valid.then(|| name.to_owned()).ok_or("a static is named in capitals, such as KEYWORDS")
}

//! The command line. Each flag has the name of the builder method that it calls.

use std::env;
use std::error::Error;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::parser::ValueSource;
use clap::{ArgAction, Args, CommandFactory, FromArgMatches, Parser, ValueEnum};
use fks_build::{Column, Family, Format, OnDuplicate, Type};

/// Turns files of keys into a Rust file with a perfect hash table, to check in, or with
/// -o NAME.fks into a saved table, which a program opens as it runs.
///
/// The table is a map if --map or any flag about values is given, a Bloom filter if
/// --false-positive-rate is, and otherwise a set. With --keyless it is a map without its keys.
#[derive(Parser)]
#[command(name = "fks", version)]
pub struct Command {
    /// The key files, which make one table, or a saved table; - is standard input
    #[arg(default_value = "-", value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// The Rust file to write, NAME.fks to save the table, or - for standard output [default: -]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// What to write, whatever the output's name [default: table for NAME.fks, or else rust]
    #[arg(long, value_name = "KIND", conflicts_with_all = ["list", "get"])]
    pub emit: Option<Emit>,
    /// Write a module that has its own lookup function, with no dependency and no unsafe code
    #[arg(long, conflicts_with_all = ["list", "get"])]
    pub standalone: bool,
    /// Put the table's bytes in files beside the output file, and not in its code
    #[arg(long, requires = "output")]
    pub data_files: bool,
    /// Write nothing, and exit with status 1 if the output file or its data is stale
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Print the table's shape on standard error, and without --output no code
    #[arg(long)]
    pub stats: bool,
    /// Print the entries as they were read, one a line, and no code
    #[arg(long, conflicts_with = "output")]
    pub list: bool,
    /// Print the value of this key, or exit with status 1; commas or tabs divide a tuple
    #[arg(long, value_name = "KEY", allow_hyphen_values = true, conflicts_with_all = ["output", "list"])]
    pub get: Option<String>,
    /// The name of the static or the const
    #[arg(long, default_value = "TABLE", value_parser = identifier)]
    pub name: String,
    /// Declare a const, which other modules ask faster than a static; its data is linked once
    #[arg(long = "const")]
    pub is_const: bool,
    /// The crate that the code refers to, such as ::fks_runtime
    #[arg(long, default_value = "::fks", value_name = "PATH")]
    pub crate_path: String,
    /// The Rust type of the keys: a struct of those fields with #[derive(fks::Key)]
    #[arg(long, value_name = "RUST")]
    pub key_type: Option<String>,
    /// The section of the binary that holds the table, such as .tables, or __DATA,tables for Apple's targets
    #[arg(long, value_name = "NAME")]
    pub link_section: Option<String>,
    /// Import this for the keys or values, such as crate::lexer::Token [default: the crate's root]
    #[arg(long = "use", value_name = "PATH")]
    pub imports: Vec<String>,
    #[command(flatten)]
    pub file: File,
    #[command(flatten)]
    pub values: Values,
    #[command(flatten)]
    pub table: TableFlags,
    /// The flags on the command line, without their dashes.
    #[arg(skip)]
    pub given: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Emit {
    Rust,
    Table,
}

#[derive(Args)]
#[command(next_help_heading = "Reading the file")]
pub struct File {
    /// lines, csv, tsv, columns, java, properties, json, jsonl or gperf [default: by the extension, or else lines]
    #[arg(long)]
    pub format: Option<Format>,
    /// The type of the keys: str, bytes, char, bool or an integer type; str,u8 is a tuple
    #[arg(long, default_value = "str", value_name = "TYPE", value_delimiter = ',', action = ArgAction::Set)]
    pub keys: Vec<Type>,
    /// Read integer and char keys as hexadecimal, even without 0x
    #[arg(long)]
    pub hex_keys: bool,
    /// Read a cell such as 0041..005A or 6000-6063 as each key in it, both ends included
    #[arg(long)]
    pub key_ranges: bool,
    /// The column of the keys, by name or counted from 1; repeat it for a tuple; with 2.. each
    /// cell from the second on is a key [default: 1]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub key_column: Vec<Column>,
    /// Read only the rows with this text in this column, such as 2=XID_Start; repeat it for
    /// alternatives
    #[arg(long, value_name = "COLUMN=TEXT", value_parser = row_filter)]
    pub keep_rows: Vec<(Column, String)>,
    /// The JSON Pointer of the entries, such as /data/words
    #[arg(long)]
    pub pointer: Option<String>,
    /// Whether the file has a header row
    #[arg(long, value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    pub header: Option<bool>,
    /// The character between cells, or \t for a tab [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    pub delimiter: Option<char>,
    /// In the format columns, make cell N the rest of the line
    #[arg(long, value_name = "N")]
    pub max_columns: Option<usize>,
    /// Read " as an ordinary character
    #[arg(long)]
    pub literal_quotes: bool,
    /// Skip the lines that start with this mark
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub comments: Option<String>,
    /// End each line at this mark, outside quotes
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub inline_comments: Option<String>,
    /// Leave out so many lines at the top
    #[arg(long, value_name = "N")]
    pub skip_lines: Option<usize>,
    /// Leave out the rows whose key or value is empty or of the wrong type, and warn how many
    #[arg(long)]
    pub skip_invalid: bool,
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
    /// The type of the values: str, bytes, char, bool, a number type or expression; str,u16 is a
    /// tuple, and [char] a list [default: str]
    #[arg(long = "values", id = "values", value_name = "TYPE", value_parser = value_types)]
    pub types: Option<ValueTypes>,
    /// Read integer and char values as hexadecimal, even without 0x
    #[arg(long)]
    pub hex_values: bool,
    /// The column of the values, by name or counted from 1; repeat it for a tuple [default: 2]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub value_column: Vec<Column>,
    /// Fill this struct's fields from the value columns, by their headers
    #[arg(long, value_name = "PATH")]
    pub value_struct: Option<String>,
    /// The Rust type of expressions; or str, or a slice such as [char], to store the values in one pool
    #[arg(long, value_name = "RUST")]
    pub value_type: Option<String>,
}

/// The argument of `--values`.
#[derive(Clone)]
pub struct ValueTypes {
    fields: Vec<Type>,
    /// Whether the value is a list, whose elements have the one type in `fields`.
    is_list: bool,
}

#[derive(Args)]
#[command(next_help_heading = "The table")]
pub struct TableFlags {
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
        ("all", OnDuplicate::All),
    ]))]
    pub on_duplicate: OnDuplicate,
    /// Fail, and leave the output as it is, if there are fewer distinct keys
    #[arg(long, default_value_t = 0, value_name = "N")]
    pub min_keys: usize,
    /// Build a Bloom filter that admits this share of other queries, or set it for --keyless
    #[arg(long, value_name = "RATE")]
    pub false_positive_rate: Option<f64>,
    /// Build a map that does not store its keys; without a flag about values, those are ()
    #[arg(long, conflicts_with_all = ["list", "textbook", "family"])]
    pub keyless: bool,
    /// Build on at most so many threads; the table is the same [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<usize>,
}

impl Command {
    /// Reads the program's arguments, or exits with a message.
    pub fn from_env() -> Self {
        // Clap would take the file in `--header FILE` as the flag's value.
        let mut arguments: Vec<OsString> = env::args_os().collect();
        let flags = arguments.iter().position(|flag| flag == "--").unwrap_or(arguments.len());
        for at in 1..flags {
            let has_value =
                arguments.get(at + 1).is_some_and(|next| next == "true" || next == "false");
            if arguments[at] == "--header" && !has_value {
                arguments[at].push("=true");
            }
        }
        let mut parser = Self::command();
        let matches =
            parser.try_get_matches_from_mut(&arguments).unwrap_or_else(|error| error.exit());
        // Clap has no conflict that another flag lifts.
        if !matches.get_flag("keyless") {
            let of_slots = ["Values", "ordered", "textbook", "family"];
            let as_filter = |rate: clap::Arg| rate.conflicts_with_all(of_slots);
            Self::command().mut_arg("false_positive_rate", as_filter).get_matches_from(arguments);
        }
        let is_given = |flag: &&clap::Arg| {
            matches.value_source(flag.get_id().as_str()) == Some(ValueSource::CommandLine)
        };
        let flags =
            parser.get_arguments().filter(|flag| matches.ids().any(|id| id == flag.get_id()));
        let given =
            flags.filter(is_given).filter_map(clap::Arg::get_long).map(String::from).collect();
        let mut command = Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
        // Structs get a `static`, and so are linked once, only with a `value_type`.
        if command.is_const && command.values.value_type.is_none() {
            command.values.value_type = command.values.value_struct.clone();
        }
        Self { given, ..command }
    }

    /// Whether a table is to be written, and not only asked about.
    pub fn writes(&self) -> bool {
        self.output.is_some() || !(self.stats || self.list || self.get.is_some())
    }

    /// Whether `--list` needs the table as well as the entries.
    pub fn lists_and_builds(&self) -> bool {
        self.list && (self.stats || self.table.min_keys > 0)
    }

    /// A list shows duplicates, so the table that only counts its keys must not refuse them.
    pub fn on_duplicate(&self) -> OnDuplicate {
        if self.list && !self.stats { OnDuplicate::First } else { self.table.on_duplicate }
    }

    /// Whether the code may name the user's types.
    pub fn names_types(&self) -> bool {
        self.key_type.is_some() || self.values.are_code()
    }
}

impl Values {
    /// Whether any flag asks for a map.
    pub fn wanted(&self) -> bool {
        let named = self.value_struct.is_some() || self.value_type.is_some();
        self.map
            || self.hex_values
            || named
            || self.types.is_some()
            || !self.value_column.is_empty()
    }

    /// Whether the values may name the user's types.
    fn are_code(&self) -> bool {
        self.value_struct.is_some() || self.fields().contains(&Type::Expression)
    }

    /// The type of each field of a value, or of a list's elements. Empty without `--values`.
    pub fn fields(&self) -> &[Type] {
        self.types.as_ref().map_or(&[], |types| &types.fields)
    }

    /// The type of the elements, if the values are lists.
    pub fn list_of(&self) -> Option<Type> {
        self.types.as_ref().filter(|types| types.is_list).map(|types| types.fields[0])
    }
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
    let onward = text.strip_suffix("..").and_then(|first| first.parse().ok()).map(Column::Onward);
    Ok(onward.or(text.parse().ok().map(Column::Position)).unwrap_or_else(|| text.into()))
}

fn row_filter(text: &str) -> Result<(Column, String), &'static str> {
    let (name, wanted) = text.split_once('=').ok_or("expected COLUMN=TEXT, such as 2=XID_Start")?;
    let Ok(column) = column(name);
    Ok((column, wanted.to_owned()))
}

fn value_types(text: &str) -> Result<ValueTypes, Box<dyn Error + Send + Sync>> {
    let element = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let fields = element.unwrap_or(text);
    if fields.contains(['[', ']']) || element.is_some() && fields.contains(',') {
        return Err("a list has one element type, such as [char], and cannot be combined with \
                    other types"
            .into());
    }
    let fields = fields.split(',').map(str::parse).collect::<Result<_, _>>()?;
    Ok(ValueTypes { fields, is_list: element.is_some() })
}

fn delimiter(text: &str) -> Result<char, &'static str> {
    match text {
        "\\t" | "tab" => Ok('\t'),
        _ => text.parse().map_err(|_| "a delimiter is one character, or \\t for a tab"),
    }
}

fn identifier(name: &str) -> Result<String, &'static str> {
    let valid = name.starts_with(|c: char| c.is_ascii_uppercase())
        && name.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_');
    valid.then(|| name.to_owned()).ok_or("a static is named in capitals, such as KEYWORDS")
}

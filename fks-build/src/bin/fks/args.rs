//! The command line. Each flag has the name of the builder method that it calls.

use std::env;
use std::error::Error;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::parser::ValueSource;
use clap::{ArgAction, Args, CommandFactory, FromArgMatches, Parser, ValueEnum};
use fks_build::{Column, Family, Format, OnDuplicate, Type};

const EXAMPLES: &str = "\
Examples:
  fks ports.csv --header --map --list             Show how a file is read
  fks words.txt --name WORDS -o src/words.rs      Generate a module that uses the fks crate
  fks words.txt --standalone -o src/words.rs      Generate a module with no dependencies
  fks words.txt -o words.fks                      Save a table to open at run time
  fks words.fks --get apple                       Look up a key in a saved table

The exit status is 0 on success, 1 if --get finds nothing or --check fails, and 2 on an error.";

/// Builds a perfect hash table from files of keys. The output is a Rust module that you can check
/// in or, with -o NAME.fks, a saved table that a program opens at run time.
///
/// The table is a set by default. Any flag under "Map options" makes it a map, and
/// --false-positive-rate makes it a Bloom filter. --keyless makes it a map that does not store its
/// keys.
#[derive(Parser)]
#[command(name = "fks", version, after_help = EXAMPLES)]
pub struct Command {
    /// Key files to combine into one table, or a saved table to inspect; - is standard input
    #[arg(default_value = "-", value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// The output file: NAME.rs for a module, NAME.fks for a saved table, or - for standard output [default: -]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The kind of output, regardless of the file name [default: table for NAME.fks, otherwise rust]
    #[arg(long, value_name = "KIND", conflicts_with_all = ["list", "get"])]
    pub emit: Option<Emit>,
    /// Generate a module that has its own lookup function, with no dependencies and no unsafe code
    #[arg(long, conflicts_with_all = ["list", "get"])]
    pub standalone: bool,
    /// Store the table's data in binary files beside the output file, instead of in the source
    #[arg(long, requires = "output")]
    pub data_files: bool,
    /// Write nothing, and exit with status 1 if the output file or its data files are out of date
    #[arg(long, requires = "output")]
    pub check: bool,
    /// Print the table's size and layout to standard error; code is written only with --output
    #[arg(long)]
    pub stats: bool,
    /// Print the entries as they were read, one per line, instead of generating code
    #[arg(long, conflicts_with = "output")]
    pub list: bool,
    /// Look up a key and print its value; separate the fields of a tuple with commas or tabs
    #[arg(long, value_name = "KEY", allow_hyphen_values = true, conflicts_with_all = ["output", "list"])]
    pub get: Option<String>,
    /// The name of the generated static or const
    #[arg(long, default_value = "TABLE", value_parser = identifier)]
    pub name: String,
    /// Declare a const instead of a static, for faster lookups from other modules; the data is not
    /// duplicated
    #[arg(long = "const")]
    pub is_const: bool,
    /// The path by which the generated code refers to fks, such as ::fks_runtime
    #[arg(long, default_value = "::fks", value_name = "PATH")]
    pub crate_path: String,
    /// Use this struct as the key type; it must derive fks::Key and have the fields of --keys
    #[arg(long, value_name = "RUST")]
    pub key_type: Option<String>,
    /// Place the table in this linker section, such as .tables, or __DATA,tables on Apple targets
    #[arg(long, value_name = "NAME")]
    pub link_section: Option<String>,
    /// Import a path that the keys or values need, such as crate::lexer::Token [default:
    /// everything in the crate root]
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
#[command(next_help_heading = "Input options")]
pub struct File {
    /// The input format: lines, csv, tsv, columns, java, properties, json, jsonl or gperf [default:
    /// from the extension, otherwise lines]
    #[arg(long)]
    pub format: Option<Format>,
    /// The key type: str, bytes, char, bool, an integer type, or a tuple such as str,u8
    #[arg(long, default_value = "str", value_name = "TYPE", value_delimiter = ',', action = ArgAction::Set)]
    pub keys: Vec<Type>,
    /// Read integer and char keys as hexadecimal, even without 0x
    #[arg(long)]
    pub hex_keys: bool,
    /// Read a field such as 0041..005A or 6000-6063 as an inclusive range of keys
    #[arg(long)]
    pub key_ranges: bool,
    /// The key column, by name or by position from 1; repeat the flag for a tuple; 2.. makes every
    /// field from the second onward a separate key [default: 1]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub key_column: Vec<Column>,
    /// Read only the rows with this text in this column, such as 2=XID_Start; repeat the flag
    /// to add alternatives
    #[arg(long, value_name = "COLUMN=TEXT", value_parser = row_filter)]
    pub keep_rows: Vec<(Column, String)>,
    /// The JSON Pointer of the entries, such as /data/words
    #[arg(long)]
    pub pointer: Option<String>,
    /// Whether the file has a header row
    #[arg(long, value_name = "BOOL", num_args = 0..=1, default_missing_value = "true")]
    pub header: Option<bool>,
    /// The character that separates fields, or \t for a tab [default: detected]
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    pub delimiter: Option<char>,
    /// With --format columns, split a line into at most N fields; the last can contain spaces
    #[arg(long, value_name = "N")]
    pub max_columns: Option<usize>,
    /// Read " as an ordinary character
    #[arg(long)]
    pub literal_quotes: bool,
    /// Skip the lines that start with this comment marker
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub comments: Option<String>,
    /// Ignore the rest of a line from this comment marker, unless the marker is in quotes
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub inline_comments: Option<String>,
    /// Skip the first N lines
    #[arg(long, value_name = "N")]
    pub skip_lines: Option<usize>,
    /// Skip the rows whose key or value is missing, empty or of the wrong type, with a warning
    #[arg(long)]
    pub skip_invalid: bool,
    /// Keep the white space around keys and values
    #[arg(long)]
    pub keep_spaces: bool,
    /// The file's encoding, such as windows-1252 [default: from the byte-order mark, otherwise UTF-8]
    #[arg(long, value_name = "LABEL")]
    pub encoding: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Map options")]
pub struct Values {
    /// Build a map
    #[arg(long)]
    pub map: bool,
    /// The value type: str, bytes, char, bool, a numeric type, expression (Rust code), a tuple such
    /// as str,u16, or a list such as [char] [default: str]
    #[arg(long = "values", id = "values", value_name = "TYPE", value_parser = value_types)]
    pub types: Option<ValueTypes>,
    /// Read integer and char values as hexadecimal, even without 0x
    #[arg(long)]
    pub hex_values: bool,
    /// The value column, by name or by position from 1; repeat the flag for a tuple [default: 2, or
    /// with --value-struct all but the key]
    #[arg(long, value_name = "COLUMN", value_parser = column)]
    pub value_column: Vec<Column>,
    /// Emit each value as this struct, whose fields are named after the value columns
    #[arg(long, value_name = "PATH")]
    pub value_struct: Option<String>,
    /// The Rust type of expression values; str, or a slice such as [char], packs strings or lists
    /// into one array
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
#[command(next_help_heading = "Table options")]
pub struct TableFlags {
    /// The seed for choosing the hash functions
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Keep the input order for iteration and indices
    #[arg(long)]
    pub ordered: bool,
    /// Make lookups case-insensitive for ASCII letters
    #[arg(long)]
    pub ignore_ascii_case: bool,
    /// Make lookups case-insensitive by Unicode case folding; requires the unicase feature of fks
    #[arg(long)]
    pub ignore_case: bool,
    /// Use the compact layout, which suits firmware
    #[arg(long)]
    pub compact: bool,
    /// Use the textbook FKS layout
    #[arg(long)]
    pub textbook: bool,
    /// Choose the hash functions from a provably universal family
    #[arg(long, value_parser = choice(Family::ALL.iter().map(|&family| (family.name(), family))))]
    pub family: Option<Family>,
    /// How to handle a duplicate key; all collects the key's values in a list
    #[arg(long, default_value = "error", value_name = "CHOICE", value_parser = choice([
        ("error", OnDuplicate::Error),
        ("first", OnDuplicate::First),
        ("last", OnDuplicate::Last),
        ("all", OnDuplicate::All),
    ]))]
    pub on_duplicate: OnDuplicate,
    /// Fail, and leave the output unchanged, if there are fewer than N distinct keys
    #[arg(long, default_value_t = 0, value_name = "N")]
    pub min_keys: usize,
    /// Build a Bloom filter with this false positive rate, or set the rate of a --keyless map
    #[arg(long, value_name = "RATE")]
    pub false_positive_rate: Option<f64>,
    /// Build a map that does not store its keys; without a map option, its values are ()
    #[arg(long, conflicts_with_all = ["list", "textbook", "family"])]
    pub keyless: bool,
    /// Use at most N threads; this does not affect the output [default: one per core]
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
    valid.then(|| name.to_owned()).ok_or("the name must be in upper case, such as KEYWORDS")
}

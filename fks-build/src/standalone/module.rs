//! Puts a module together: the public function, the lookup, the keys, and then the values.

use std::fmt::Write;

use fks_runtime::__private::Scalar;

use super::arrays::{self, filled};
use super::construct::{Built, Layout};
use super::keys::{KeyList, Keys, integer_label, legible};
use super::lookup::Key;
use super::specialise::Functions;
use super::values::ModuleValues;
use crate::error::Error;
use crate::options::Options;
use crate::stats::{Search, Stats};

/// On every item, so that no `rustfmt.toml` can change the module.
const SKIP: &str = "#[rustfmt::skip]\n";
/// An array's element type depends on its values, so the same cast may widen, narrow or do nothing.
const LOOKUP_LINTS: &str =
    "#[allow(clippy::cast_lossless, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
#[allow(clippy::unnecessary_cast, clippy::unnecessary_wraps, clippy::unreadable_literal)]\n";
/// What the values themselves may draw.
const VALUE_LINTS: &str =
    "#[allow(clippy::approx_constant, clippy::type_complexity, clippy::unreadable_literal)]\n";

/// A standalone module as source text.
#[doc(hidden)]
#[derive(Debug)]
pub struct Standalone {
    pub source: String,
    pub stats: Stats,
}

struct Module<'a> {
    keys: &'a Keys<'a>,
    values: Option<&'a ModuleValues>,
    options: &'a Options,
    /// The `use` declarations that are in scope for the values alone.
    value_imports: &'a str,
}

impl Standalone {
    pub(crate) fn new(
        keys: &Keys<'_>,
        values: Option<&ModuleValues>,
        options: &Options,
        value_imports: &str,
    ) -> Result<Self, Error> {
        let module = Module { keys, values, options, value_imports };
        if keys.len() == 0 {
            let source = module.function("_key", if values.is_some() { "None" } else { "false" });
            return Ok(Self {
                source,
                stats: Stats::of_standalone(["empty", "none"], 0, 0, Search::default()),
            });
        }
        let built = Built::new(keys, values, options)?;
        let mut source = module.function("key", &module.body(built.layout));
        source += &module.lookup(&built);
        if let Some(values) = values {
            source += &module.values(values, &built);
        }
        Ok(Self { source, stats: built.stats(keys) })
    }
}

impl Layout {
    /// The template that the public function calls.
    fn entry(self) -> &'static str {
        match self {
            Self::Records => "find_string",
            Self::Uniform => "find_uniform",
            Self::Packed => "find_packed",
            Self::Integers => "find_integer",
            Self::Run => "find_in_run",
            Self::RangeSet => "is_in_ranges",
            Self::RangeMap => "find_in_ranges",
        }
    }

    fn explanation(self) -> &'static str {
        match self {
            Self::Records | Self::Uniform | Self::Packed | Self::Integers => {
                "/// A perfect hash table: the seeds were chosen so that each key hashes to an index of its\n\
                 /// own. A lookup hashes the query, and compares it with the one key at that index.\n"
            }
            Self::Run => {
                "/// The keys have no gaps, so the index of a key is its distance from the first.\n"
            }
            Self::RangeSet | Self::RangeMap => {
                "/// The keys come in ranges, so they need no hash: a key's distance from the first selects\n\
                 /// its place in `LEAVES`. The ranges are listed at the end of this module.\n"
            }
        }
    }
}

impl Module<'_> {
    fn function(&self, parameter: &str, body: &str) -> String {
        let of = match self.keys.list {
            KeyList::Strings(_) => "impl AsRef<[u8]>",
            KeyList::Integers(of, _) => of.name(),
        };
        let (name, result) = match self.values {
            Some(values) => ("get", format!("Option<{}>", values.returned)),
            None => ("contains", "bool".to_owned()),
        };
        let lints = match self.values.map_or("", |values| &values.returned) {
            "()" => "#[allow(clippy::let_unit_value)]\n",
            nested if nested.contains(['(', '<', '[']) => {
                "#[allow(clippy::option_option, clippy::type_complexity)]\n"
            }
            _ => "",
        };
        let (len, plural) = (self.keys.len(), if self.keys.len() == 1 { "" } else { "s" });
        let case = if self.options.ignore_ascii_case { ", ignoring ASCII case" } else { "" };
        format!(
            "/// Looks the key up in a table of {len} key{plural}{case}.\n\
             {SKIP}{lints}#[inline]\n#[must_use]\n\
             pub fn {name}({parameter}: {of}) -> {result} {{\n{}}}\n",
            indented(body)
        )
    }

    fn body(&self, layout: Layout) -> String {
        let key = if let KeyList::Strings(_) = self.keys.list { "key.as_ref()" } else { "key" };
        let call = format!("table::{}({key})", layout.entry());
        let Some(values) = self.values else {
            return if layout == Layout::RangeSet {
                call
            } else {
                format!("matches!({call}, Some((_, true)))")
            };
        };
        let is_in_ranges = layout == Layout::RangeMap;
        match (is_in_ranges && values.in_options, &values.decoded) {
            (true, None) => format!("*VALUES.get({call}?)?"),
            (true, Some(decoded)) => {
                format!(
                    "let value = (*VALUES.get({call}?)?)?;\nlet value = {decoded};\nSome(value)"
                )
            }
            (false, decoded) => {
                let find = match (is_in_ranges, self.options.compact) {
                    (false, _) => format!("let (index, found) = {call}?;"),
                    (true, true) => format!("let index = {call}?;\nlet found = index != 0;"),
                    (true, false) => format!(
                        "let index = {call}?;\n\
                         // This is `index != 0`, in a form that the optimiser does not turn into a branch.\n\
                         let found = (index as u64).wrapping_neg() & (1 << 32) != 0;"
                    ),
                };
                let decode =
                    decoded.as_ref().map_or(String::new(), |code| format!("let value = {code};\n"));
                let choose = if self.options.compact {
                    "if found { Some(value) } else { None }"
                } else {
                    "// Unlike `if`, indexing needs no branch, which would often be mispredicted.\n\
                     [None, Some(value)][usize::from(found)]"
                };
                format!("{find}\nlet value = *VALUES.get(index)?;\n{decode}{choose}")
            }
        }
    }

    /// The lookup and the keys, in a module that none of the user's imports can reach.
    fn lookup(&self, built: &Built) -> String {
        let Functions { code, fields } = Functions::new(built.layout.entry(), built.table.with);
        let mut module =
            format!("\n{}{SKIP}{LOOKUP_LINTS}mod table {{\n", built.layout.explanation());
        if code.contains("try_into") {
            module += "    use core::convert::TryInto;\n\n";
        }
        match self.keys.list {
            KeyList::Integers(of, _) => {
                module += &code.replace(": Key", &format!(": {}", of.name()))
            }
            KeyList::Strings(_) => module += &code,
        }
        let definitions = fields.iter().map(|field| arrays::definition(field, built, self.keys));
        let (constants, statics): (Vec<_>, Vec<_>) =
            definitions.partition(|code| code.starts_with("const"));
        for items in [constants.concat()].iter().chain(&statics) {
            module.extend(["\n", &indented(items)]);
        }
        if let KeyList::Integers(of, integers) = &self.keys.list {
            if built.layout != Layout::Integers {
                module.extend(["\n", &indented(&self.ranges(*of, integers, built.layout))]);
            }
        }
        module + "}\n"
    }

    /// A comment that lists the ranges.
    fn ranges(&self, of: Scalar, keys: &[Key], layout: Layout) -> String {
        let mut list = String::new();
        if let Scalar::Usize | Scalar::Isize = of {
            let (least, greatest) =
                (arrays::literal(of, keys[0]), arrays::literal(of, keys[keys.len() - 1]));
            list += "// This fails to compile on a target that is too narrow for the keys.\n";
            let _ = writeln!(list, "const _: [{}; 2] = [{least}, {greatest}];\n", of.name());
        }
        list += "// The keys:\n";
        let values = self.values.filter(|_| layout == Layout::RangeMap);
        let number = |key: usize| values.map(|values| values.number_of[key] as usize);
        let positions = Vec::from_iter(0..keys.len());
        for run in positions.chunk_by(|&a, &b| keys[a] + 1 == keys[b] && number(a) == number(b)) {
            let (first, last) = (keys[run[0]], keys[run[run.len() - 1]]);
            let _ = match of {
                _ if first == last => write!(list, "// {}", integer_label(of, first)),
                Scalar::Char => write!(list, "// U+{first:04X}..=U+{last:04X}"),
                _ => write!(list, "// {first}..={last}"),
            };
            if let Some((values, number)) = values.zip(number(run[0])) {
                let _ = write!(list, " => {}", legible(values.labels[number].as_bytes()));
            }
            list.push('\n');
        }
        list
    }

    fn values(&self, values: &ModuleValues, built: &Built) -> String {
        let (of, array) = if built.layout == Layout::RangeMap && !values.in_options {
            // An absent key has the index 0, whose value is never returned.
            let array = filled(values.rows[..1].iter().chain(&values.rows).cloned());
            (format!("[{}; {}]", values.stored, values.rows.len() + 1), array)
        } else if built.layout == Layout::RangeMap {
            let present = values.rows.iter().map(|row| format!("Option::Some({row})"));
            let array = filled(["Option::None".to_owned()].into_iter().chain(present));
            (format!("[Option<{}>; {}]", values.stored, values.rows.len() + 1), array)
        } else {
            let mut array = String::from("[\n");
            for &key in &built.key_at {
                let row = &values.rows[values.number_of[key] as usize];
                let _ = writeln!(array, "    {row}, // {}", self.keys.label(key));
            }
            (format!("[{}; {}]", values.stored, built.key_at.len()), array + "]")
        };
        let mut items = String::new();
        for [name, of, contents] in [["VALUES".to_owned(), of, array]].iter().chain(&values.pools) {
            let lints = if of.contains("Option<Option<") {
                "#[allow(clippy::option_option)]\n"
            } else {
                ""
            };
            let _ = write!(items, "\n{SKIP}{VALUE_LINTS}{lints}static {name}: {of} = ");
            // An expression may hold a string with line breaks, so the contents are not indented.
            let _ = match self.value_imports {
                imports if imports.is_empty() || name == "STRINGS" || name == "BYTES" => {
                    writeln!(items, "{contents};")
                }
                imports => writeln!(items, "{{\n{}{contents}\n}};", indented(imports)),
            };
        }
        items
    }
}

fn indented(code: &str) -> String {
    let mut indented = String::with_capacity(code.len());
    for line in code.lines() {
        indented.extend([if line.is_empty() { "" } else { "    " }, line, "\n"]);
    }
    indented
}

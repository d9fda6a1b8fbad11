//! The `fks` command, for projects that check generated code in, or load tables as they run.

mod args;
mod console;
mod input;
mod inspect;
mod listing;
mod module;
mod scope;
mod source;
mod standalone;
mod target;
mod turn;
mod untyped;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::ExitCode;

use fks_build::__private::{Data, Output, Report};
use fks_build::{Set, Stats, Type};

use crate::args::{Command, Emit};
use crate::console::{answer, print, say, warn, with_progress};
use crate::input::KeySource;
use crate::listing::Wanted;
use crate::module::Module;
use crate::source::Source;
use crate::target::Target;
use crate::untyped::UntypedView;

/// `false` is the answer "no": a file is stale, or a key is absent.
type Answer = Result<bool, Box<dyn Error>>;

fn main() -> ExitCode {
    match run(&Command::from_env()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            console::report(&*error);
            ExitCode::from(2)
        }
    }
}

fn run(command: &Command) -> Answer {
    let Target { path, kind } = Target::new(command)?;
    let input = match with_progress("reading the file", || Source::of(command))? {
        Source::Saved { name, bytes } => return Ok(inspect::run(command, &name, &bytes)?),
        Source::Keys(files) => KeySource::new(command, files),
    };
    match (&command.get, kind) {
        (Some(key), _) if command.table.keyless && !command.values.wanted() => {
            get_index(command, input, key)
        }
        (Some(key), _) => get(command, input, key),
        _ if command.list => list(command, input),
        (_, Emit::Table) => save(command, input, path),
        (_, Emit::Rust) if command.standalone => generate_standalone(command, input, path),
        (_, Emit::Rust) => generate(command, input, path),
    }
}

fn generate(command: &Command, input: KeySource<'_>, path: Option<&Path>) -> Answer {
    let values = &command.values;
    let is_named = values.value_type.is_some() || values.value_struct.is_some();
    if command.writes() && values.fields().contains(&Type::Expression) && !is_named {
        return Err("expressions have no type of their own: set --value-type".into());
    }

    let name = path.filter(|_| command.data_files).map(module::data_name);
    let mut data = name.as_deref().map_or_else(Data::inline, Data::beside);
    let (code, report) = with_progress("building the table", || input.code(&mut data))?;
    tell(command, &report, Some(&code.stats));
    if let Some(note) = &code.note {
        say(format_args!("note: {note}: see --standalone"));
    }
    if !command.writes() {
        return Ok(true);
    }
    let excess = code.excess("--data-files keeps bytes out of it, and -o NAME.fks saves it");
    excess.iter().chain(&code.warning).cloned().for_each(warn);
    put(command, code.stats.keys, Module::new(command, code, data.files), path)
}

fn generate_standalone(command: &Command, input: KeySource<'_>, path: Option<&Path>) -> Answer {
    standalone::check_flags(command)?;
    let value_imports = standalone::value_imports(command);
    let (module, report) =
        with_progress("building the table", || input.standalone(&value_imports))?;
    tell(command, &report, Some(&module.stats));
    if !command.writes() {
        return Ok(true);
    }
    put(command, module.stats.keys, Module::standalone(command, module.source), path)
}

/// Writes, checks or prints a module that has so many `keys`.
fn put(command: &Command, keys: usize, module: Module, path: Option<&Path>) -> Answer {
    match path {
        Some(path) if command.check => return Ok(verdict(command, path, module.is_at(path))),
        Some(path) => target::replace(path, keys, || module.write(path))?,
        None => print(module.into_source())?,
    }
    Ok(true)
}

fn save(command: &Command, input: KeySource<'_>, path: Option<&Path>) -> Answer {
    let ((file, stats), report) = with_progress("building the table", || input.saved())?;
    tell(command, &report, Some(&stats));
    match path {
        Some(path) if command.check => {
            let is_current = fs::read(path).is_ok_and(|current| current == file);
            return Ok(verdict(command, path, is_current));
        }
        Some(path) => target::replace(path, stats.keys, || Output::durable(path).write(&file))?,
        None if command.writes() => print(file)?,
        None => {}
    }
    Ok(true)
}

/// The answer of `--check`.
fn verdict(command: &Command, path: &Path, is_current: bool) -> bool {
    if !is_current {
        let (path, remake) = (path.display(), module::remake(command));
        say(format_args!("{path} is stale or missing; remake it with:\n    {remake}"));
    }
    is_current
}

/// Builds no table unless a flag asks about one, so that it also shows a file with duplicates.
fn list(command: &Command, input: KeySource<'_>) -> Answer {
    let mut list = String::new();
    let (report, stats) = with_progress("reading the entries", || {
        let built = command
            .lists_and_builds()
            .then(|| input.clone().code(&mut Data::beside("")))
            .transpose()?;
        let report = input.entries(&mut |key, value| listing::push_line(&mut list, key, value))?;
        Ok::<_, Box<dyn Error>>((report, built.map(|(code, _)| code.stats)))
    })?;
    print(&list)?;
    tell(command, &report, stats.as_ref());
    Ok(true)
}

/// Builds the table first, so that there is an answer only where there would be a table.
fn get(command: &Command, input: KeySource<'_>, key: &str) -> Answer {
    let table = &command.table;
    let (found, report, stats) = with_progress("building the table", || {
        let key = input.parse_key(key)?;
        let (code, report) = input.clone().code(&mut Data::beside(""))?;
        let with_case = |set: Set| match table.ignore_ascii_case || report.ignore_ascii_case {
            true => set.ignore_ascii_case(),
            false if table.ignore_case => set.ignore_case(),
            false => set,
        };
        let mut search = Wanted::new(key, table.on_duplicate, with_case)?;
        input.entries(&mut |key, value| search.visit(key, value))?;
        Ok::<_, Box<dyn Error>>((search.into_lines(), report, code.stats))
    })?;
    tell(command, &report, Some(&stats));
    Ok(answer(key, found)?)
}

/// `--get` in a keyless map without values, whose answer is the key's number.
fn get_index(command: &Command, input: KeySource<'_>, key: &str) -> Answer {
    let (components, _) = input.parse_components(key)?;
    let ((file, stats), report) = with_progress("building the table", || input.saved())?;
    tell(command, &report, Some(&stats));
    let index = UntypedView::open(&file)?.index_of(&components);
    Ok(answer(key, index.map(|index| format!("{index}\n")))?)
}

/// Prints the warnings, and what the flags ask to know about the table.
fn tell(command: &Command, report: &Report, stats: Option<&Stats>) {
    report.messages.iter().for_each(|warning| warn(warning.clone()));
    for header in report.headers.iter().filter(|_| command.stats || command.list) {
        say(format_args!("note: {header}"));
    }
    if let Some(stats) = stats.filter(|_| command.stats) {
        say(stats);
    }
}

//! Divides a gperf file into declarations, keywords and functions, and reads the declarations.

use crate::file::entries::Entries;
use crate::file::refusal::Refusal;
use crate::types::Type;

/// Lines with their numbers.
pub type NumberedLines<'t> = [(usize, &'t str)];

/// The declarations that bear only on the C code that gperf would write.
const FOR_C: &str = "7bit compare-lengths compare-strncmp define enum global-table includes \
    language null-strings omit-struct-type pic readonly-tables struct-type switch";

/// The declarations and the keywords.
pub fn split<'s, 't>(
    lines: &'s NumberedLines<'t>,
    entries: &mut Entries<'_>,
) -> Result<(&'s NumberedLines<'t>, &'s NumberedLines<'t>), Refusal> {
    let is_divider = |(_, line): &(usize, &str)| line.trim_start().starts_with("%%");
    for (number, line) in lines.iter().filter(|line| is_divider(line)) {
        let rest = line.trim_start()[2..].trim();
        if !rest.is_empty() && !["/*", "//", "#"].iter().any(|mark| rest.starts_with(mark)) {
            entries.warnings.add(*number, "the text after `%%` is left out, as gperf does");
        }
    }
    let mut sections = lines.splitn(3, is_divider);
    let first = sections.next().unwrap_or_default();
    let (declarations, keywords, functions) = match (sections.next(), sections.next()) {
        (None, _) => (&[][..], first, &[][..]),
        (Some(second), Some(third)) => (first, second, third),
        // With one `%%` the file has either declarations or functions beside its keywords.
        (Some(second), None) if declares(first) => (first, second, &[][..]),
        (Some(second), None) if !is_c(first) && (is_c(second) || code(second).is_empty()) => {
            (&[][..], first, second)
        }
        _ => {
            let cause = "the keywords may be above this line or below it: \
                         add another `%%` so that they lie between two";
            return Err(Refusal::syntax(first.len() + 1, cause));
        }
    };
    for (section, marks) in [(declarations, ["//", "%"]), (functions, ["//", "%%"])] {
        let cause = "this line is outside the keywords, and is left out: \
                     if it is one, move it between two `%%` lines";
        let lines = if is_c(section) { Vec::new() } else { code(section) };
        let stray =
            lines.iter().filter(|(_, line)| !marks.iter().any(|mark| line.starts_with(mark)));
        stray.for_each(|&(number, _)| entries.warnings.add(number, cause));
    }
    Ok((declarations, keywords))
}

/// Honours `%ignore-case`, and gives the characters that end a keyword.
pub fn declare<'t>(
    declarations: &NumberedLines<'t>,
    entries: &mut Entries<'_>,
) -> Result<&'t str, Refusal> {
    let mut delimiters = ",";
    for (number, line) in code(declarations) {
        let Some(declaration) = line.strip_prefix('%') else { continue };
        let (name, argument) =
            declaration.split_once(['=', ' ', '\t']).unwrap_or((declaration, ""));
        match &*name.replace('_', "-") {
            "ignore-case" if !matches!(entries.key_types, [Type::Str | Type::Bytes]) => {
                let cause = "`%ignore-case` applies to strings and bytes: remove it, or change \
                             {@keys}";
                return Err(Refusal::options(number, cause));
            }
            "ignore-case" => entries.report.ignore_ascii_case = true,
            "delimiters" if declaration[name.len()..].starts_with('=') => delimiters = argument,
            name if FOR_C.split(' ').any(|known| known == name) => {}
            _ => entries.warnings.add(number, "gperf has no such declaration, so it is left out"),
        }
    }
    Ok(delimiters)
}

/// What gperf takes for the struct: the declarations but for its own, and for `%{ %}` blocks.
pub fn c_code(declarations: &NumberedLines<'_>) -> String {
    let mut in_block = false;
    let lines = declarations.iter().map(|(_, line)| line.trim()).filter(|line| {
        in_block = line.starts_with("%{") || in_block && !line.starts_with("%}");
        !in_block && !line.starts_with(['%', '#'])
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// The lines of `section` but for blank ones, `#` lines, `/* */` comments and `%{ %}` blocks.
fn code<'t>(section: &NumberedLines<'t>) -> Vec<(usize, &'t str)> {
    let (mut code, mut end) = (Vec::new(), None);
    for &(number, line) in section {
        let line = line.trim();
        let opened =
            [("%{", "%}"), ("/*", "*/")].into_iter().find(|(open, _)| line.starts_with(open));
        match end.or(opened.map(|(_, close)| close)) {
            Some(close) => {
                let rest = line.split_once(close).map(|(_, rest)| rest.trim());
                code.extend(rest.filter(|rest| !rest.is_empty()).map(|rest| (number, rest)));
                end = rest.is_none().then_some(close);
            }
            None if line.is_empty() || line.starts_with('#') => {}
            None => code.push((number, line)),
        }
    }
    // What never closes is no comment: `/*` may be a keyword.
    if end.is_some() {
        return section.iter().copied().filter(|(_, line)| !line.trim().is_empty()).collect();
    }
    code
}

fn declares(section: &NumberedLines<'_>) -> bool {
    let code = code(section);
    let opens_struct =
        |line: &str| matches!(line.split([' ', '\t']).next(), Some("struct" | "typedef"));
    code.is_empty()
        || section.iter().any(|(_, line)| line.starts_with('%'))
        || code.iter().any(|(_, line)| opens_struct(line)) && is_c(section)
}

/// Whether a line ends as a statement does, and has more than a keyword such as `amp;` would.
fn is_c(section: &NumberedLines<'_>) -> bool {
    let is_statement = |line: &str| {
        let comment = ["/*", "//"].iter().filter_map(|mark| line.find(mark)).min();
        let line = line[..comment.unwrap_or(line.len())].trim_end();
        let ends = [";", "{", "{}", "; }"].iter().any(|end| line.ends_with(end));
        ends && line.contains([' ', '\t', '(', '}'])
    };
    code(section).iter().any(|(_, line)| is_statement(line))
}

//! Writes keys that only the compiler can evaluate.

use fks_construct::Request;

use super::sink::CodeSink;

/// The input of a construction that the compiler runs. Lists have an expression for each item.
pub struct ConstantKeys<'a, C: ?Sized> {
    /// The options.
    pub request: Request,
    /// Whether the keys are tuples.
    pub tuples: bool,
    /// Whether the keys have values.
    pub map: bool,
    /// Each key, as a `Listed`.
    pub listed: Vec<&'a C>,
    /// Each key as a message shows it.
    pub names: Vec<&'a C>,
    /// The random bytes for seeds and for each universal function, unless they are the usual ones.
    pub random: Option<(&'a C, Vec<&'a C>)>,
    /// A block that fails the build if a key is at fault.
    pub report: &'a C,
}

impl<C: ?Sized> ConstantKeys<'_, C> {
    /// Writes the inside of a call's `keys { .. }`.
    pub fn write(&self, krate: &C, out: &mut impl CodeSink<Spliced = C>) {
        let Self { tuples, map, .. } = self;
        out.pair("constant [", krate);
        out.pair("] ", krate);
        list(out, "::__private::constants::Constants { listed:", &self.listed);
        list(out, ", names:", &self.names);
        out.pair(&format!(", tuples: {tuples}, map: {map}, caller: "), krate);
        out.pair("::__private::constants::Caller::Procedural, random: ", krate);
        match &self.random {
            Some((seeds, functions)) => {
                out.pair("::__private::Random { seeds: ", seeds);
                list(out, ", functions:", functions);
                out.syntax(" }");
            }
            None => out.syntax("::__private::Random::USUAL"),
        }
        out.syntax(", request: ");
        request(out, krate, &self.request);
        out.pair(" }, report ", self.report);
    }
}

fn list<S: CodeSink>(out: &mut S, before: &str, items: &[&S::Spliced]) {
    out.syntax(before);
    out.syntax(" &[");
    for item in items {
        out.splice(item);
        out.syntax(", ");
    }
    out.syntax("]");
}

fn request<S: CodeSink>(out: &mut S, krate: &S::Spliced, request: &Request) {
    let Request { ordered, compact, textbook, case, family, bloom, tags } = request;
    out.splice(krate);
    out.syntax("::__private::Request { ");
    out.pair(
        &format!("ordered: {ordered}, compact: {compact}, textbook: {textbook}, case: "),
        krate,
    );
    out.syntax(&format!("::__private::Case::{case:?}, family: "));
    option(out, krate, family.map(|family| format!("::Family::{family:?}")));
    out.syntax(", bloom: ");
    option(out, krate, bloom.map(|bloom| format!("::__private::{bloom:?}")));
    out.syntax(&format!(", tags: ::core::option::Option::{tags:?} }}"));
}

/// Writes an `Option` of a value whose path starts at `krate`.
fn option<S: CodeSink>(out: &mut S, krate: &S::Spliced, value: Option<String>) {
    let Some(value) = value else { return out.syntax("::core::option::Option::None") };
    out.pair("::core::option::Option::Some(", krate);
    out.syntax(&value);
    out.syntax(")");
}

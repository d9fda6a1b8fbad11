//! A name as code: a literal, or an expression that only the compiler can evaluate.

use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

use crate::codegen::lints;
use crate::derive::attribute::WrittenOption;
use crate::diagnostic::Diagnostic;
use crate::keys::literal::LiteralKey;
use crate::keys::written::{KeyForm, Origin, WrittenKey};
use crate::syntax::tokens::{is_punct, trees};

/// An expression of type `&'static str`.
#[derive(Clone)]
pub struct Text {
    /// What a message shows and points at.
    pub tokens: Vec<TokenTree>,
    form: Form,
}

#[derive(Clone)]
enum Form {
    Literal(String),
    /// A call of `stringify!` or `concat!`.
    Made,
    /// Anything else, with the block that rustc sees in place of the tokens.
    Constant(TokenTree),
}

impl Form {
    /// In an item of its own, a `value` of another type gives the same error at each of its uses, and
    /// rustc prints that once.
    fn constant(value: TokenStream) -> Self {
        let item = quote!(const __FKS_TEXT: &::core::primitive::str = #value;);
        Self::Constant(Group::new(Delimiter::Brace, quote!(#item __FKS_TEXT)).into())
    }
}

impl Text {
    pub fn literal(text: &str, span: Span) -> Self {
        let mut literal = Literal::string(text);
        literal.set_span(span);
        Self { tokens: vec![literal.into()], form: Form::Literal(text.to_owned()) }
    }

    /// The value of `rename` or `alias`.
    pub fn read(option: &WrittenOption) -> Result<Self, Diagnostic> {
        let (name, value) = (&option.name, option.value());
        let refusal =
            || option.fault(&format!("takes one string or constant: write `{name} = \"word\"`"));
        if value.is_empty() || value.iter().any(|token| is_punct(token, '|')) {
            return Err(refusal());
        }
        let key = WrittenKey::parse(&value, 0).map_err(|_| refusal())?;
        let form = match &key.form {
            _ if key.origin == Origin::Expanded => Form::Made,
            KeyForm::Literal(LiteralKey::Str(text)) => {
                Form::Literal(String::from_utf8_lossy(text).into_owned())
            }
            KeyForm::Constant => Form::constant(key.expression()),
            _ => return Err(refusal()),
        };
        Ok(Self { tokens: key.tokens, form })
    }

    /// The text, if it is a literal.
    pub fn known(&self) -> Option<&str> {
        if let Form::Literal(text) = &self.form { Some(text) } else { None }
    }

    /// What rustc sees, if that is not the tokens.
    pub fn stand_in(&self) -> Option<&TokenTree> {
        if let Form::Constant(block) = &self.form { Some(block) } else { None }
    }

    /// This text between `prefix` and `suffix`.
    pub fn between(self, prefix: &str, suffix: &str, krate: &TokenStream) -> Self {
        let span = self.tokens[0].span();
        match &self.form {
            _ if prefix.is_empty() && suffix.is_empty() => self,
            Form::Literal(text) => Self::literal(&format!("{prefix}{text}{suffix}"), span),
            // A table can still read this one without const evaluation.
            Form::Made => {
                let at = Span::call_site().located_at(span);
                let call = quote_spanned!(at=> ::core::concat!(#prefix, #self, #suffix));
                Self { tokens: trees(call), form: Form::Made }
            }
            Form::Constant(_) => {
                let parts =
                    [Self::literal(prefix, span), self.clone(), Self::literal(suffix, span)];
                Self { form: Form::constant(joined(&parts, krate)), ..self }
            }
        }
    }
}

impl ToTokens for Text {
    fn to_tokens(&self, out: &mut TokenStream) {
        match self.stand_in() {
            Some(block) => block.to_tokens(out),
            None => out.extend(self.tokens.iter().cloned()),
        }
    }
}

/// A constant expression for `parts`, end to end.
pub fn joined(parts: &[Text], krate: &TokenStream) -> TokenStream {
    if let Some(whole) = parts.iter().map(Text::known).collect::<Option<String>>() {
        return quote!(#whole);
    }
    let (names, str) = (quote!(#krate::__private::names), quote!(::core::primitive::str));
    let code = quote!({
        const __FKS_PARTS: &[&#str] = &[#(#parts),*];
        const __FKS_JOINED: &#str =
            #names::as_text(&#names::join::<{ #names::joined_len(__FKS_PARTS) }>(__FKS_PARTS));
        __FKS_JOINED
    });
    lints::allow_long_running(code)
}

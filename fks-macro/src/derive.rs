//! `#[derive(Key)]`

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Lit;

use crate::diagnostic::Diagnostic;
use crate::syntax::cursor::TokenCursor;
use crate::syntax::item;
use crate::syntax::tokens::{contents, is_word, stream, trees, unwrapped};

pub fn key(input: TokenStream) -> TokenStream {
    match try_key(&trees(input)) {
        Ok(code) => code,
        Err(Diagnostic(error)) => quote!(#error;),
    }
}

fn try_key(tokens: &[TokenTree]) -> Result<TokenStream, Diagnostic> {
    let Some(item) = item::parse(tokens) else {
        return Err(Diagnostic::at(tokens, "derive `Key` on a fieldless enum"));
    };
    let (name, krate) = (item.name, crate_path(&item.attributes)?);
    let refuse = |at: &Ident, message: String| Err(Diagnostic::at(&[at.clone().into()], &message));
    let Some(written) = &item.variants else {
        let fix = "derive `Key` on a fieldless enum, or use a tuple";
        return refuse(name, format!("`{name}` is not an enum: {fix}"));
    };
    if !item.generics.is_empty() {
        return refuse(name, format!("`{name}` is generic, so it cannot be a key"));
    }
    let mut variants = Vec::new();
    for variant in written {
        let name = &variant.name;
        if variant.has_fields {
            let cause = "only a fieldless enum can be a key";
            return refuse(name, format!("variant `{name}` has fields: {cause}"));
        }
        variants.push(name);
    }
    let (private, option) = (quote!(#krate::__private), quote!(::core::option::Option));
    Ok(quote! {
        #[automatically_derived]
        impl #krate::Query<#name> for #name {
            #[inline]
            fn part(&self) -> #option<#private::Part<'_>> {
                match *self {
                    #(Self::#variants => #option::Some(#private::Part::Integer(Self::#variants as i128)),)*
                }
            }
        }

        #[automatically_derived]
        impl #krate::Query<#name> for &#name {
            #[inline]
            fn part(&self) -> #option<#private::Part<'_>> {
                <#name as #krate::Query<#name>>::part(self)
            }
        }

        #[automatically_derived]
        impl<'__fks> #krate::view::ViewKey<'__fks> for #name {
            #[inline]
            fn decode_borrowed(__fks_decoder: &mut #private::Decoder<'__fks>) -> #option<Self> {
                match __fks_decoder.integer() {
                    #(#option::Some(__fks_value) if __fks_value == Self::#variants as i128 => {
                        #option::Some(Self::#variants)
                    })*
                    _ => #option::None,
                }
            }
        }

        #[automatically_derived]
        unsafe impl #private::Reflect for #name {
            const TYPE: #private::KeyType = unsafe {
                #private::enum_type::<Self>(&[#((Self::#variants, Self::#variants as i128)),*])
            };
        }

        #[automatically_derived]
        impl #krate::Key for #name {
            type Constant<'__fks> = #krate::ConstKey<Self>;

            #[inline]
            fn decode(__fks_decoder: &mut #private::Decoder<'static>) -> #option<Self> {
                <Self as #krate::view::ViewKey<'static>>::decode_borrowed(__fks_decoder)
            }

            #[inline]
            fn duplicate(&self) -> Self {
                match *self { #(Self::#variants => Self::#variants,)* }
            }
        }
    })
}

/// A derive has no `$crate`, so a renamed `fks` is named by `#[fks(crate = path)]`.
fn crate_path(attributes: &[&Group]) -> Result<TokenStream, Diagnostic> {
    const UNKNOWN: &str = "unknown option: the only one is `#[fks(crate = path)]`";
    let mut path = quote!(::fks);
    for attribute in attributes {
        let option = match &contents(attribute)[..] {
            [name, TokenTree::Group(option)] if is_word(name, "fks") => contents(option),
            tokens @ [name, ..]
                if is_word(name, "fks") && !(TokenCursor { rest: &tokens[1..] }).sees("::") =>
            {
                return Err(Diagnostic::at(tokens, UNKNOWN));
            }
            _ => continue,
        };
        let mut cursor = TokenCursor { rest: &option };
        if cursor.eat_word("crate") && cursor.eat("=") && !cursor.rest.is_empty() {
            path = match &unwrapped(cursor.rest)[..] {
                tokens @ ([TokenTree::Literal(quoted)] | [TokenTree::Literal(quoted), _]) => {
                    unquote(Lit::new(quoted.clone()))
                        .ok_or_else(|| Diagnostic::at(tokens, "expected the path of `fks`"))?
                }
                tokens => stream(tokens.to_vec()),
            };
        } else if !option.is_empty() {
            return Err(Diagnostic::at(&option, UNKNOWN));
        }
    }
    Ok(path)
}

fn unquote(path: Lit) -> Option<TokenStream> {
    if let Lit::Str(path) = path { path.value().parse().ok() } else { None }
}

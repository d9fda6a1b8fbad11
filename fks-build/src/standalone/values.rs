//! The values of a standalone map.
//!
//! A string or a list is stored as its start and its end in a pool, so that it needs no relocation.
//! The public function turns that span back into a slice:
//!
//! ```text
//! ("ssh", 22)   is stored as   ((0, 3), 22)   and read as   (STRINGS.get(0..3)?, 22)
//! ```

use std::collections::HashMap;

use super::arrays::{filled, unsigned};
use super::literal::{
    compound, fields, is_known, is_storable, literal, size, spelled, tuple, with_static_lifetimes,
};
use super::lookup::width;
use crate::emit::{self, named};
use crate::error::{Error, ErrorKind};
use crate::types::Type;
use crate::values::value::Value;
use crate::values::value_type::ValueType;

/// A map's distinct values as code.
pub struct ModuleValues {
    /// The type that the public function returns.
    pub returned: String,
    /// False if that type has a `_`, as that of expressions does without a `value_type`.
    pub is_typed: bool,
    /// The type of an element of the array of values.
    pub stored: String,
    /// The expression that turns the stored `value` into the returned one, unless they are the same.
    pub decoded: Option<String>,
    /// Each distinct value as it is stored.
    pub rows: Vec<String>,
    /// Each distinct value as a user would write it.
    pub labels: Vec<String>,
    /// For each key, the number of its value among those.
    pub number_of: Vec<u32>,
    /// An estimate of the bytes in a stored value.
    pub size: usize,
    /// Whether a range table stores the values in `Option`s. Numbers have no niche for `None`, and
    /// loading an `Option` of one takes a branch.
    pub in_options: bool,
    /// An estimate of the bytes in a value as a range table stores it.
    optional_size: usize,
    /// The name, the type and the contents of each pool.
    pub pools: Vec<[String; 3]>,
}

/// How a value of some type is stored.
enum Shape {
    /// As itself.
    Literal(ValueType),
    /// An integer of this type, as an unsigned one of so many bytes.
    Narrowed(Type, usize),
    /// As a span of the pool with this number.
    Span(usize),
    /// As a tuple of the fields of a tuple or a struct.
    Fields(ValueType, Vec<Self>),
    Optional(Box<Self>),
}

/// The contents of all strings, of all byte strings or of all lists of one type.
struct Pool {
    of: ValueType,
    /// The type of a list's elements.
    element: String,
    bytes: Vec<u8>,
    elements: Vec<String>,
    /// The span of each distinct string or list, by its code.
    spans: HashMap<String, [usize; 2]>,
}

impl ModuleValues {
    /// `value_of` gives each key's index in `values`. `name` is the `value_type` option.
    pub fn new(
        values: &[Value],
        value_of: &[u32],
        of: &ValueType,
        name: Option<&str>,
    ) -> Result<Self, Error> {
        let mut pools = Vec::new();
        let (declared, shape) = Shape::declare(values, of, name, &mut pools)?;
        let shape = shape.narrowed(values, &declared);
        let (mut rows, mut labels, mut number_of) = (Vec::new(), Vec::new(), Vec::new());
        let (mut known, mut numbers) = (HashMap::new(), vec![None; values.len()]);
        for index in value_of.iter().map(|&index| index as usize) {
            let number = *numbers[index].get_or_insert_with(|| {
                let row = shape.store(&values[index], &mut pools);
                *known.entry(row).or_insert_with_key(|row| {
                    rows.push(row.clone());
                    labels.push(literal(&values[index], of));
                    rows.len() as u32 - 1
                })
            });
            number_of.push(number);
        }
        if pools.iter().any(|pool| u32::try_from(pool.len()).is_err()) {
            let cause =
                "a map's strings or lists must have fewer than 2^32 bytes or elements: split it";
            return Err(Error::new(ErrorKind::Table, cause));
        }
        let is_literal = matches!(shape, Shape::Literal(_));
        let in_options = !shape.is_number();
        Ok(Self {
            in_options,
            returned: with_static_lifetimes(&declared),
            is_typed: name.is_some() || is_known(of),
            stored: if is_literal { declared } else { shape.stored_type(&pools) },
            decoded: (!is_literal).then(|| shape.decode("value", &pools)),
            size: shape.size(&pools),
            optional_size: shape.size(&pools) + if in_options { shape.tag_size(&pools) } else { 0 },
            pools: (0..pools.len()).map(|pool| pools[pool].item(name_of(pool, &pools))).collect(),
            rows,
            labels,
            number_of,
        })
    }

    /// An estimate of the bytes in a range table's array of distinct values.
    pub fn optional_bytes(&self) -> usize {
        (self.rows.len() + 1) * self.optional_size
    }
}

impl Shape {
    /// The type of the values as Rust code, and their shape.
    fn declare(
        values: &[Value],
        of: &ValueType,
        name: Option<&str>,
        pools: &mut Vec<Pool>,
    ) -> Result<(String, Self), Error> {
        let Some(name) = name.map(|name| name.trim().replace("&'static ", "&")) else {
            return Ok((spelled(of), Self::of(of, pools)));
        };
        let of = &named::check(&name, of, values.iter().cloned())?;
        let element = named::element(name.trim_start_matches('&'));
        Ok(match (of, element) {
            (ValueType::Slice(of) | ValueType::Array(of, _), Some(element)) => {
                let pool = Pool::find(&ValueType::Slice(of.clone()), element, pools);
                (format!("&[{element}]"), Self::Span(pool))
            }
            (&ValueType::Simple(simple), _) if simple != Type::Expression => {
                (spelled(of), Self::of(of, pools))
            }
            // Another name may give the numbers other types than the stored fields would have.
            _ if of.is_struct() || name.replace(' ', "") == spelled(of).replace(' ', "") => {
                (name, Self::of(of, pools))
            }
            _ => (name, Self::Literal(of.clone())),
        })
    }

    fn of(of: &ValueType, pools: &mut Vec<Pool>) -> Self {
        let shape = match of {
            _ if !is_storable(of) => return Self::Literal(of.clone()),
            ValueType::Simple(Type::Str | Type::Bytes) => {
                return Self::Span(Pool::find(of, "u8", pools));
            }
            ValueType::Slice(element) => {
                return Self::Span(Pool::find(of, &spelled(element), pools));
            }
            ValueType::Option(inner) => Self::Optional(Box::new(Self::of(inner, pools))),
            _ => {
                Self::Fields(of.clone(), fields(of).iter().map(|of| Self::of(of, pools)).collect())
            }
        };
        if shape.has_span() { shape } else { Self::Literal(of.clone()) }
    }

    /// Stores small integers in fewer bytes. Besides saving space, widening them keeps the load out of
    /// the lookup's conditional move, which LLVM would otherwise turn into a branch on x86.
    fn narrowed(self, values: &[Value], declared: &str) -> Self {
        let Self::Literal(ref whole @ ValueType::Simple(of)) = self else { return self };
        let width = |value: &Value| match *value {
            Value::Unsigned(number) => u32::try_from(number).ok().map(|n| width(n as usize)),
            Value::Signed(number) => u32::try_from(number).ok().map(|n| width(n as usize)),
            _ => None,
        };
        // These are the widest types that `From` converts on every target.
        let allowed = match of {
            Type::Usize => 2,
            Type::Isize => 1,
            _ => size(whole) / 2,
        };
        match values.iter().try_fold(1, |widest, value| Some(width(value)?.max(widest))) {
            Some(width) if width <= allowed && !values.is_empty() && declared == spelled(whole) => {
                Self::Narrowed(of, width)
            }
            _ => self,
        }
    }

    fn is_number(&self) -> bool {
        match self {
            Self::Literal(ValueType::Simple(simple)) => simple.size().is_some(),
            shape => matches!(shape, Self::Narrowed(..)),
        }
    }

    fn has_span(&self) -> bool {
        match self {
            Self::Literal(_) | Self::Narrowed(..) => false,
            Self::Span(_) => true,
            Self::Fields(_, fields) => fields.iter().any(Self::has_span),
            Self::Optional(inner) => inner.has_span(),
        }
    }

    /// The code of `value` as it is stored.
    fn store(&self, value: &Value, pools: &mut [Pool]) -> String {
        match (self, value) {
            (Self::Literal(of), _) => literal(value, of),
            (&Self::Narrowed(of, _), _) => literal(value, &ValueType::Simple(of)),
            (&Self::Span(pool), _) => {
                let [start, end] = pools[pool].add(value);
                format!("({start}, {end})")
            }
            (Self::Fields(_, shapes), Value::Tuple(values)) => {
                tuple(shapes.iter().zip(values).map(|(shape, value)| shape.store(value, pools)))
            }
            (Self::Optional(inner), Value::Option(Some(value))) => {
                format!("Option::Some({})", inner.store(value, pools))
            }
            _ => "Option::None".to_owned(),
        }
    }

    fn stored_type(&self, pools: &[Pool]) -> String {
        match self {
            Self::Literal(of) => spelled(of),
            &Self::Narrowed(_, width) => unsigned(width).to_owned(),
            &Self::Span(pool) => format!("({0}, {0})", unsigned(width(pools[pool].len()))),
            Self::Fields(_, fields) => tuple(fields.iter().map(|field| field.stored_type(pools))),
            Self::Optional(inner) => format!("Option<{}>", inner.stored_type(pools)),
        }
    }

    /// The expression that makes the value from `stored`.
    fn decode(&self, stored: &str, pools: &[Pool]) -> String {
        match self {
            Self::Literal(_) => stored.to_owned(),
            &Self::Narrowed(of, _) => {
                format!("{}::from({stored})", spelled(&ValueType::Simple(of)))
            }
            &Self::Span(pool) => {
                format!("{}.get({stored}.0 as usize..{stored}.1 as usize)?", name_of(pool, pools))
            }
            Self::Fields(of, fields) => {
                let decode =
                    |(field, at): (&Self, usize)| field.decode(&format!("{stored}.{at}"), pools);
                compound(of, fields.iter().zip(0..).map(decode))
            }
            Self::Optional(inner) => {
                let inner = inner.decode("value", pools);
                format!("if let Some(value) = {stored} {{ Some({inner}) }} else {{ None }}")
            }
        }
    }

    fn size(&self, pools: &[Pool]) -> usize {
        match self {
            Self::Literal(of) => size(of),
            &Self::Narrowed(_, width) => width,
            &Self::Span(pool) => 2 * width(pools[pool].len()),
            Self::Fields(_, fields) => fields.iter().map(|field| field.size(pools)).sum(),
            Self::Optional(inner) => inner.size(pools) + inner.tag_size(pools),
        }
    }

    /// An estimate of the bytes that an `Option` adds: the alignment, unless the type has a niche.
    fn tag_size(&self, pools: &[Pool]) -> usize {
        match self {
            Self::Literal(ValueType::Simple(simple)) => simple.size().unwrap_or(0),
            _ => self.size(pools).div_ceil(2).min(8),
        }
    }
}

impl Pool {
    /// The number of the pool for values of type `of`, which is added if there is none.
    fn find(of: &ValueType, element: &str, pools: &mut Vec<Self>) -> usize {
        pools.iter().position(|pool| pool.of == *of).unwrap_or_else(|| {
            let (of, element) = (of.clone(), element.to_owned());
            pools.push(Self {
                of,
                element,
                bytes: Vec::new(),
                elements: Vec::new(),
                spans: HashMap::new(),
            });
            pools.len() - 1
        })
    }

    fn len(&self) -> usize {
        self.bytes.len() + self.elements.len()
    }

    fn add(&mut self, value: &Value) -> [usize; 2] {
        let code = literal(value, &self.of);
        if let Some(&span) = self.spans.get(&code) {
            return span;
        }
        let start = self.len();
        match value {
            Value::Str(text) => self.bytes.extend(text.as_bytes()),
            Value::Bytes(bytes) => self.bytes.extend(bytes),
            Value::List(list) => {
                self.elements
                    .extend(list.iter().map(|element| literal(element, self.of.member(0))));
            }
            _ => unreachable!("a value that fits a string or a list is one"),
        }
        self.spans.insert(code, [start, self.len()]);
        [start, self.len()]
    }

    fn item(&self, name: String) -> [String; 3] {
        let array = format!("[{}; {}]", self.element, self.len());
        match self.of {
            ValueType::Simple(Type::Str) => {
                [name, "&str".to_owned(), emit::string(&String::from_utf8_lossy(&self.bytes))]
            }
            ValueType::Simple(_) => [name, array, format!("*{}", emit::byte_string(&self.bytes))],
            _ => [name, array, filled(self.elements.iter().cloned())],
        }
    }
}

fn name_of(pool: usize, pools: &[Pool]) -> String {
    let is_list = |pool: &&Pool| matches!(pool.of, ValueType::Slice(_));
    match (&pools[pool].of, pools[..pool].iter().filter(is_list).count()) {
        (ValueType::Simple(Type::Str), _) => "STRINGS".to_owned(),
        (ValueType::Simple(_), _) => "BYTES".to_owned(),
        (_, 0) => "LISTS".to_owned(),
        (_, earlier) => format!("LISTS_{}", earlier + 1),
    }
}

//! What a builder needs of the runtime's [`KeyType`].

use fks_runtime::__private::{Encoder, KeyType};

/// The type as Rust spells it.
pub fn name(of: &KeyType) -> String {
    let mut counter = Encoder::new(&mut []);
    of.spell(&mut counter);
    let mut name = vec![0; counter.position()];
    of.spell(&mut Encoder::new(&mut name));
    String::from_utf8_lossy(&name).into_owned()
}

/// The type of keys whose fields are a file's cells.
///
/// Each distinct tuple is kept for good, since a [`KeyType`] refers to its fields as a constant does.
pub fn of_cells(cells: &[crate::types::Type]) -> KeyType {
    use std::sync::{Mutex, PoisonError};

    use fks_runtime::__private::Scalar;

    use crate::types::Type;

    static KNOWN: Mutex<Vec<&[(usize, KeyType)]>> = Mutex::new(Vec::new());
    let field = |&cell: &Type| match Scalar::ALL.iter().find(|scalar| scalar.name() == cell.rust())
    {
        Some(&scalar) => (0, KeyType::Scalar(scalar)),
        None if cell == Type::Str => (0, KeyType::Str),
        None => (0, KeyType::Slice(Scalar::U8)),
    };
    let fields: Vec<_> = cells.iter().map(field).collect();
    if let [(_, only)] = fields[..] {
        return only;
    }
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    let index = known.iter().position(|&list| list == fields).unwrap_or_else(|| {
        known.push(fields.leak());
        known.len() - 1
    });
    KeyType::Tuple(known[index])
}

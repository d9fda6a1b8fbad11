//! Tables that are saved as files, their views, and the owned tables that share those views.

mod damage;
mod errors;
mod methods;
mod support;
mod types;

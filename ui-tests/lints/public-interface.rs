// A library can ask for documentation, `Debug` and `Copy` on all that it exports.
//@ check-pass
//! Shapes.
#![crate_type = "lib"]
#![warn(missing_docs, missing_debug_implementations, missing_copy_implementations, unreachable_pub)]

/// A circle.
pub struct Circle {
//~^ WARN type could implement `Copy`; consider adding `impl Copy` [missing_copy_implementations]
//~| WARN type does not implement `Debug`; consider adding `#[derive(Debug)]` or a manual implementation [missing_debug_implementations]
    pub radius: f64, //~ WARN missing documentation for a struct field [missing_docs]
}

#[derive(Debug)]
pub enum Fill { //~ WARN missing documentation for an enum [missing_docs]
    /// By name.
    Named(String),
    Clear, //~ WARN missing documentation for a variant [missing_docs]
}

#[doc(hidden)]
pub fn internal() {}

mod cache {
    pub fn clear() {} //~ WARN unreachable `pub` item [unreachable_pub]
}

// `#[macro_export]` puts a macro at the crate root, not in its module.
mod logging {
    #[macro_export]
    macro_rules! trace {
        () => {};
    }
}

mod worker {
    use crate::logging::trace; //~ ERROR unresolved import `crate::logging::trace` [E0432]
}

fn main() {}

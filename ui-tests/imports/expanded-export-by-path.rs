// A macro that another macro exported cannot be named by a path within its crate.
macro_rules! define_greeting {
    () => {
        #[macro_export]
        macro_rules! greeting {
            () => {
                "hello"
            };
        }
    };
}

define_greeting!();

fn main() {
    let _ = crate::greeting!();
    //~^ ERROR macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths [macro_expanded_macro_exports_accessed_by_absolute_paths]
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

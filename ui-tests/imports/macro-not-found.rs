// A `macro_rules!` macro is in scope from its definition to the end of its module.
mod helpers {
    macro_rules! retry {
        () => {};
    }
}

    retry!();
    shout!();
    printn!("done");
} //~ ERROR unexpected closing delimiter: `}`

macro_rules! shout {
    () => {};
}

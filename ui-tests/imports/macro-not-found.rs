// A `macro_rules!` macro is in scope from its definition to the end of its module.
mod helpers {
    macro_rules! retry {
        () => {};
    }
}

fn main() {
    retry!(); //~ ERROR cannot find macro `retry` in this scope
    shout!(); //~ ERROR cannot find macro `shout` in this scope
    printn!("done"); //~ ERROR cannot find macro `printn` in this scope
}

macro_rules! shout {
    () => {};
}

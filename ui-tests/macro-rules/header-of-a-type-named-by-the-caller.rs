// When the caller gives a type's name, errors point at the whole definition in the macro, not at its first line.
macro_rules! identifier {
    ($name:ident) => {
        struct $name {
            value: u64,
        }
    };
}

identifier!(OrderId);

fn main() {
    OrderId::fresh(); //~ ERROR no function or associated item named `fresh`
}

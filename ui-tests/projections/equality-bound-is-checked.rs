// An equality bound fails when the impl gives the associated type another value.

trait Column {
    type Value;
}

struct Name;

impl Column for Name {
    type Value = String;
}

fn sum<C: Column<Value = u64>>(_: C) {}

fn main() {
    sum(Name);
    //~^ ERROR type mismatch resolving `<Name as Column>::Value == u64`
}

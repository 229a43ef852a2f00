// An object type with an error in a binding is not checked any further.
trait Source {
    type Chunk<'a>;
}

fn read(_: &dyn Source<Chunk<'buffer> = &'buffer [u8]>) {}
//~^ ERROR use of undeclared lifetime name `'buffer` [E0261]
//~| ERROR use of undeclared lifetime name `'buffer` [E0261]

fn main() {}

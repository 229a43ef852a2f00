// The arguments of an enum go on the enum or on the variant, and through an alias only on the alias.
enum Reply<T> {
    Data { body: T },
    Empty,
}

type Answer<T> = Reply<T>;

fn main() {
    let _ = Reply::<u8>::Data { body: 1 };
    let _ = Reply::Data::<u8> { body: 1 };
    let _ = Reply::<u8>::Data::<u8> { body: 1 };
    //~^ ERROR type arguments are not allowed on variant `Data` [E0109]
    let _ = Answer::Data::<u8> { body: 1 };
    //~^ ERROR type arguments are not allowed on this type [E0109]
}

// A derive that a macro's caller names stands where the macro put it.
struct Secret;

macro_rules! wrapper {
    ($derived:ident) => {
        #[derive($derived)]
        struct Token(Secret); //~ ERROR the trait bound `Secret: Hash` is not satisfied [E0277]
    };
}

wrapper!(Hash);

fn main() {}

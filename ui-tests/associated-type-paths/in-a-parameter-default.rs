// The default of a parameter has to name the trait of an associated type.
struct Lookahead<Source: Iterator, Token = <Source as Iterator>::Item>(Source, Token);

trait Unit {
    type Scalar;
}

struct Quantity<U: Unit, Value = U::Scalar>(U, Value);
//~^ ERROR associated type `Scalar` not found for `U` [E0220]

fn main() {}

// A value may own a projection whose trait is assumed for one lifetime or for all.
//@ check-pass
trait Decode<'de> {
    type Value;
}

struct Decoded<'de, D: Decode<'de>>(D::Value);

fn pair<'a, 'b, D: Decode<'a>, E, I>(first: Decoded<'a, D>, second: Decoded<'b, E>, _rest: I)
where
    E: for<'any> Decode<'any>,
    I: Iterator<Item = u8>,
{
    let _both = (first, second);
}

fn main() {}

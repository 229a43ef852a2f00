// The parameters of a method without a body are counted, not named.
trait Merge {
    fn longest(left: &str, right: &str) -> &str; //~ ERROR missing lifetime specifier [E0106]
}

fn main() {}

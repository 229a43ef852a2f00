// If one more comma would make a rule match, the error says where.
macro_rules! prices {
    ($($item:expr => $cents:expr),*) => { [$(($item, $cents)),*] };
}

fn main() {
    prices!("tea" => 250 "cake" => 400); //~ ERROR no rules expected `"cake"`
}

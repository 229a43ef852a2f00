// A module inside a function has no path from the root.
fn main() {
    mod shapes {
        pub struct Circle;
    }
    use shapes::Square; //~ ERROR unresolved import `shapes::Square` [E0432]
}

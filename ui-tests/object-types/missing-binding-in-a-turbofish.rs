// Within an expression, the suggested bindings come after a `::`.
fn main() {
    std::mem::size_of::<&u8>();
    std::any::type_name::<dyn Iterator>();
    //~^ ERROR the value of the associated type `Item` in `Iterator` must be specified [E0191]
}

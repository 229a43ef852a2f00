// A path may leave its arguments to inference, but the trait in `<T as Trait>` may not.
fn main() {
    let wide: u64 = Into::into(1u8);
    let wider: u64 = <u8 as Into>::into(1); //~ ERROR missing generics for trait `Into` [E0107]
}

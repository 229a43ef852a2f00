// A negated literal that is inferred to be unsigned is offered a signed suffix.
fn main() {
    let offset = -1; //~ ERROR the trait bound `usize: Neg` is not satisfied [E0277]
    let bytes = [0_u8; 4];
    let _: usize = offset;
    bytes[offset];
}

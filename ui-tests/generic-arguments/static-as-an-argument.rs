// An immutable static may be a const argument.
//@ check-pass
struct Ring<const SLOTS: usize>;

static WORKERS: usize = 4;

fn main() {
    let _: Ring<WORKERS> = Ring::<4>;
}

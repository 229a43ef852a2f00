// A const argument is inferred from the one impl that fits.
//@ check-pass
struct Lanes<const N: usize>;
trait Packed<const ALIGNED: bool> {}
impl Packed<true> for Lanes<4> {}
impl Packed<false> for Lanes<3> {}

fn is_aligned<const N: usize, const ALIGNED: bool>(_: Lanes<N>) -> bool
where
    Lanes<N>: Packed<ALIGNED>,
{
    ALIGNED
}

fn main() {
    println!("{} {}", is_aligned(Lanes::<4>), is_aligned::<_, false>(Lanes));
}

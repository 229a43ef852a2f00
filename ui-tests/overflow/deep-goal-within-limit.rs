// A goal may nest deeply as long as it shrinks.
//@ check-pass

struct Zero;
struct Next<N>(N);

trait Count {
    const VALUE: usize;
}

impl Count for Zero {
    const VALUE: usize = 0;
}

impl<N: Count> Count for Next<N> {
    const VALUE: usize = N::VALUE + 1;
}

type Four<N> = Next<Next<Next<Next<N>>>>;
type Sixteen<N> = Four<Four<Four<Four<N>>>>;

fn main() {
    println!("{}", <Sixteen<Sixteen<Sixteen<Sixteen<Zero>>>>>::VALUE);
}

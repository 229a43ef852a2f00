// E0720: nor may the type behind `impl Trait`.
fn ping() -> impl Sized {
    (pong(),)
}

fn pong() -> impl Sized {
    [ping()]
}

fn main() {}

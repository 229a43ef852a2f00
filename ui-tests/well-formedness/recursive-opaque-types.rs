// E0720: nor may the type behind `impl Trait`.
fn ping() -> impl Sized { //~ ERROR cannot resolve opaque type [E0720]
    (pong(),)
}

fn pong() -> impl Sized { //~ ERROR cannot resolve opaque type [E0720]
    [ping()]
}

fn main() {}

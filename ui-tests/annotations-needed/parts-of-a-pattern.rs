// Each unknown part of a tuple is named after its own parameter.
fn split(points: Vec<(i32, i32)>) {
    let (xs, ys) = points.into_iter().unzip();
    //~^ ERROR type annotations needed for `(_, _)` [E0283]
}

fn main() {}

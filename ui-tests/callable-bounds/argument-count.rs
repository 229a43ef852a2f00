// A closure or function must take as many arguments as its bound passes.
fn area(width: u32, height: u32) -> u32 {
    width * height
}

fn main() {
    let sizes = vec![(1_u32, 2_u32)];
    sizes.iter().map(|| 0);
    //~^ ERROR closure is expected to take 1 argument, but it takes 0 arguments [E0593]
    sizes.iter().enumerate().map(|index, size| index);
    //~^ ERROR closure is expected to take a single 2-tuple as argument, but it takes 2 distinct arguments [E0593]
    sizes.clone().sort_by(|(a, b)| todo!());
    //~^ ERROR closure is expected to take 2 distinct arguments, but it takes a single 2-tuple as argument [E0593]
    sizes.into_iter().map(area);
    //~^ ERROR function is expected to take a single 2-tuple as argument, but it takes 2 distinct arguments [E0593]
    None::<u8>.unwrap_or_else(|_| 0);
    //~^ ERROR closure is expected to take 0 arguments, but it takes 1 argument [E0593]
}

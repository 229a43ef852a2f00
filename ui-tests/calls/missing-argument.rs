// A call with too few arguments is told which parameter is missing, by its position and type.
fn resize(width: u32, height: u32, title: &str) {}

fn main() {
    resize(640, "editor");
    //~^ ERROR this function takes 3 arguments but 2 arguments were supplied [E0061]
    resize(); //~ ERROR this function takes 3 arguments but 0 arguments were supplied [E0061]
}

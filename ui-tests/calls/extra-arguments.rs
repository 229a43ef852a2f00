// Arguments that fit no parameter are pointed out, and can be removed with their commas.
fn greet(name: &str) {}

fn main() {
    greet("Ada", 36); //~ ERROR this function takes 1 argument but 2 arguments were supplied [E0061]
    greet(true, "Ada", 36);
    //~^ ERROR this function takes 1 argument but 3 arguments were supplied [E0061]
}

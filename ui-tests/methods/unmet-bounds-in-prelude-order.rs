// The bounds of `Ord::max` are listed before those of `Iterator::max`.
struct Version;

fn main() {
    Version.max(Version);
    //~^ ERROR the method `max` exists for struct `Version`, but its trait bounds were not satisfied [E0599]
}

// An impl's constant must live as long as the trait says.
trait Named {
    const NAME: &'static str;
}
struct Field<'a>(&'a str);
impl<'a> Named for Field<'a> {
    const NAME: &'a str = "field"; //~ ERROR const not compatible with trait [E0308]
}

fn main() {}

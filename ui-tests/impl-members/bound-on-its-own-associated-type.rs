// An impl that binds its own associated type to one type and defines it as another leaves its value undecided.
trait Render {
    type Output;
}

impl<T> Render for T
where
    T: Render<Output = T>,
{
    type Output = String; //~ ERROR type annotations needed [E0284]
}

fn main() {}

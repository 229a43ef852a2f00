// A parameter's default is read before its bounds, and a method's inputs before its where-clauses.
trait Convert<Target> {}

struct Buffer<T: Convert, Storage = Vec>(T, Storage);
//~^ ERROR missing generics for struct `Vec` [E0107]
//~| ERROR missing generics for trait `Convert` [E0107]

trait Sink {
    fn accept<T: Convert>(&self, values: Option);
    //~^ ERROR missing generics for enum `Option` [E0107]
    //~| ERROR missing generics for trait `Convert` [E0107]
}

fn main() {}

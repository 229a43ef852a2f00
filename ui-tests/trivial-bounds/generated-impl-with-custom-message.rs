// A generator can emit an impl that never applies, and say why when someone asks for it.
struct Handle;

#[diagnostic::on_unimplemented(message = "`Handle` was generated without `Clone`", label = "copied here")]
trait CloneWasNotGenerated {}

impl Clone for Handle
where
    for<'a> &'a (): CloneWasNotGenerated,
{
    fn clone(&self) -> Handle {
        unreachable!()
    }
}

fn keep(_: impl Clone) {}

fn main() {
    keep(Handle); //~ ERROR `Handle` was generated without `Clone` [E0277]
    let handles = vec![Handle; 2]; //~ ERROR `Handle` was generated without `Clone` [E0277]
    Handle.clone();
    //~^ ERROR the method `clone` exists for struct `Handle`, but its trait bounds were not satisfied [E0599]
}

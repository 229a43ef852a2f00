// It is not there on a concrete type, a parameter or `impl Trait`.
trait Task {}

impl dyn Task + '_ {
    fn cancel(&self) {}
}

struct Backup;

impl Task for Backup {}

fn stop<T: Task>(concrete: &Backup, generic: &T, opaque: &impl Task) {
    concrete.cancel();
    generic.cancel();
    opaque.cancel();
    (concrete as &dyn Task).cancel();
}

fn main() {}

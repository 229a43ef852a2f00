// It is not there on a concrete type, a parameter or `impl Trait`.
trait Task {}

impl dyn Task + '_ {
    fn cancel(&self) {}
}

struct Backup;

impl Task for Backup {}

fn stop<T: Task>(concrete: &Backup, generic: &T, opaque: &impl Task) {
    concrete.cancel();
    //~^ ERROR no method named `cancel` found for reference `&Backup` in the current scope [E0599]
    generic.cancel();
    //~^ ERROR no method named `cancel` found for reference `&T` in the current scope [E0599]
    opaque.cancel();
    //~^ ERROR no method named `cancel` found for reference `&impl Task` in the current scope [E0599]
    (concrete as &dyn Task).cancel();
}

fn main() {}

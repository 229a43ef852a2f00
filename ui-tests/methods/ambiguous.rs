// Two traits in scope offer the same name.
trait Pilot {
    const RANK: u8 = 1;
    fn fly(&self, height: u32) {}
    fn title() {}
}

trait Wizard {
    const RANK: u8 = 2;
    fn fly(&self, height: u32) {}
    fn title() {}
}

struct Human;

impl Pilot for Human {}
impl Wizard for Human {}

fn both<T: Pilot + Wizard>(person: T) {
    person.fly(3); //~ ERROR multiple applicable items in scope [E0034]
    T::title(); //~ ERROR multiple applicable items in scope [E0034]
}

fn main() {
    Human.fly(10); //~ ERROR multiple applicable items in scope [E0034]
    Human::title(); //~ ERROR multiple applicable items in scope [E0034]
    Human::fly(&Human, 1); //~ ERROR multiple applicable items in scope [E0034]
    let rank = Human::RANK; //~ ERROR multiple applicable items in scope [E0034]
}

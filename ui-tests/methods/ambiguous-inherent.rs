// Two inherent impls apply while the argument is unknown.
struct Reading<T>(T);

impl Reading<u8> {
    fn unit() {}
    fn scale(&self) {}
}

impl Reading<u16> {
    fn unit() {}
    fn scale(&self) {}
}

fn main() {
    Reading::unit(); //~ ERROR multiple applicable items in scope [E0034]
    Reading(1).scale(); //~ ERROR multiple applicable items in scope [E0034]
    Reading(1.5).scale();
    //~^ ERROR no method named `scale` found for struct `Reading<{float}>` in the current scope [E0599]
    Reading::<f32>::unit();
    //~^ ERROR no function or associated item named `unit` found for struct `Reading<f32>` in the current scope [E0599]
}

// With nothing left unmentioned, an unknown field is E0026 even in a tuple struct. The last one gets the hint.
struct Pair(u8, u8);
struct Size { width: u8 }
struct Unit;

impl Unit {
    fn is(&self) {
        if let Self(_) = self {}
        //~^ ERROR expected tuple struct or tuple variant, found unit struct `Self` [E0164]
    }
}

fn main() {
    let Pair { first, .. } = Pair(1, 2);
    //~^ ERROR struct `Pair` does not have a field named `first` [E0026]
    let Size { depth, widht } = Size { width: 1 };
    //~^ ERROR struct `Size` does not have fields named `depth`, `widht` [E0026]
}

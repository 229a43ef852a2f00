// A reference to a static does not read it, so statics may form a ring.
//@ check-pass
struct Season(&'static str, &'static Season);

static WET: Season = Season("wet", &DRY);
static DRY: Season = Season("dry", &WET);

fn main() {
    let Season(name, next) = &WET;
    println!("{name} then {}", next.0);
}

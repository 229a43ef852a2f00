// A field is not a method, even when it holds a function.
struct Button<F> {
    label: String,
    on_click: F,
    on_drop: fn(),
    on_hover: Box<dyn Fn()>,
}

fn press<F: Fn()>(button: &Button<F>) {
    button.label();
    //~^ ERROR no method named `label` found for reference `&Button<F>` in the current scope [E0599]
    button.on_click();
    //~^ ERROR no method named `on_click` found for reference `&Button<F>` in the current scope [E0599]
    button.on_drop();
    //~^ ERROR no method named `on_drop` found for reference `&Button<F>` in the current scope [E0599]
    button.on_hover();
    //~^ ERROR no method named `on_hover` found for reference `&Button<F>` in the current scope [E0599]
    button.trim();
    //~^ ERROR no method named `trim` found for reference `&Button<F>` in the current scope [E0599]
}

fn main() {}

// A callee whose signature is in error leaves nothing to say about what its arguments fail to infer.
fn on_click(handler: Handler) {} //~ ERROR cannot find type `Handler` in this scope [E0425]

fn main() {
    on_click(|event| event.consume());
}

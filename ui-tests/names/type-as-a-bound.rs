// A struct or a type alias cannot be a bound.
type Sink = dyn std::io::Write;

fn log<W: Sink>(_out: W) {} //~ ERROR expected trait, found type alias `Sink` [E0404]

fn join<I: Iterator>(_words: I)
where
    <I as Iterator>::Item: String, //~ ERROR expected trait, found struct `String` [E0404]
{
}

fn main() {}

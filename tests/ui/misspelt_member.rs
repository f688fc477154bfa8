fn main() {
    let point = slha::Slha::new();
    point.sminputs().mtua();
}

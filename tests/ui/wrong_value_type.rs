fn main() {
    let mut point = slha::Slha::new();
    point.modsel_mut().set_model(1.5);
}

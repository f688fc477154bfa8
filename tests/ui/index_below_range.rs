fn main() {
    let mut point = slha::Slha::new();
    point.sminputs_mut().mf_mut().set_at::<1>(1.0);
}

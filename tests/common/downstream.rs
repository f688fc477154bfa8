//! A crate that depends on this one, for what only a compiler can tell.

use std::fs;
use std::process::Command;

use super::project;

/// A crate outside the project, with `slha` as its only dependency.
pub struct Downstream(tempfile::TempDir);

impl Downstream {
    pub fn new() -> Downstream {
        Downstream::with("downstream", &Downstream::plain_dependency())
    }

    pub fn plain_dependency() -> String {
        format!("slha.path = {:?}", project(""))
    }

    /// Tests that run at once need different names, since they share a folder of programs.
    pub fn with(name: &str, dependencies: &str) -> Downstream {
        let folder = tempfile::tempdir().unwrap();
        let manifest = format!(
            "[package]\nname = {name:?}\nedition = \"2021\"\n[dependencies]\n{dependencies}\n[workspace]\n[profile.dev]\ndebug = false\nincremental = false\n"
        );
        fs::create_dir(folder.path().join("src")).unwrap();
        fs::write(folder.path().join("Cargo.toml"), manifest).unwrap();
        fs::copy(project("Cargo.lock"), folder.path().join("Cargo.lock")).unwrap();
        Downstream(folder)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn write_main(&self, body: &str) {
        let declaration = "#[derive(Clone, Debug, slha::Schema)]\n#[slha(file = \"model.toml\")]\nstruct Model(slha::Storage<Model>);";
        self.write(
            "src/main.rs",
            &format!("{declaration}\nfn main() -> slha::Result<()> {{\n{body}\nOk(())\n}}"),
        );
    }

    /// What the program prints, or else the compiler's errors.
    pub fn run(&self) -> Result<String, Vec<String>> {
        self.cargo("run")
    }

    pub fn cargo(&self, command: &str) -> Result<String, Vec<String>> {
        let output = Command::new(env!("CARGO"))
            .args([
                command,
                "--quiet",
                "--offline",
                "--message-format=short",
                "--color=never",
                "--target-dir",
            ])
            .arg(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("downstream"))
            .current_dir(&self.0)
            .output()
            .unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        let errors = errors
            .lines()
            .filter(|line| line.contains("error") && !line.contains("could not compile"));
        output
            .status
            .success()
            .then(|| String::from_utf8(output.stdout).unwrap())
            .ok_or_else(|| errors.map(str::to_owned).collect())
    }
}

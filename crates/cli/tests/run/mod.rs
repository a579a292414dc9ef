//! Running the command.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_huffscope"));
    command
        .args(arguments.split(' '))
        .env_remove("HUFFSCOPE_URL")
        .current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

/// The status, standard output and standard error.
pub fn run_on(arguments: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into();
    (
        output.status.code().unwrap(),
        text(&output.stdout),
        text(&output.stderr),
    )
}

pub fn printed(arguments: &str, input: &[u8]) -> String {
    let (status, output, errors) = run_on(arguments, input);
    let has_only_notes = errors.lines().all(|line| line.starts_with("note: "));
    assert!(status == 0 && has_only_notes, "{arguments}: {errors}");
    output
}

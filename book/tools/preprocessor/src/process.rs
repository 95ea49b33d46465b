//! Runs a snippet or the program, within a time limit.

use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use wait_timeout::ChildExt;

/// Far above any honest need, so that only a hang meets it.
const TIME_LIMIT: Duration = Duration::from_secs(120);
/// The same for output. Past it the pipe is closed, so endless printing cannot fill the memory.
const MOST_BYTES: u64 = 1 << 26;

/// What a process left behind.
pub struct Finished {
    /// `None` when a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// Runs a command to its end.
pub fn run(command: &mut Command, input: &str) -> Result<Finished> {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command
        .spawn()
        .with_context(|| format!("cannot run {}", command.get_program().display()))?;
    let mut stdin = child.stdin.take().expect("it is piped");
    let stdout = child.stdout.take().expect("it is piped");
    let stderr = child.stderr.take().expect("it is piped");
    // Each pipe has a thread, since it could fill up while we wait.
    thread::scope(|scope| {
        // A command need not read all its input.
        scope.spawn(move || stdin.write_all(input.as_bytes()).ok());
        let (stdout, stderr) = (scope.spawn(|| contents(stdout)), scope.spawn(|| contents(stderr)));
        let Some(status) = child.wait_timeout(TIME_LIMIT)? else {
            child.kill()?;
            child.wait()?;
            bail!("stopped after {} seconds", TIME_LIMIT.as_secs());
        };
        let [stdout, stderr] = [stdout, stderr].map(|read| read.join().expect("it only reads"));
        Ok(Finished { status: status.code(), stdout: stdout?, stderr: stderr? })
    })
}

fn contents(pipe: impl Read) -> Result<String> {
    let mut bytes = Vec::new();
    pipe.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

//! One run of a browser, which `headless_chrome` drives.
//!
//! That crate can start a browser too. But it then waits without end for a silent one, and keeps
//! back the words of one that fails.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};
use headless_chrome::protocol::cdp::Browser::Close;
use headless_chrome::types::PrintToPdfOptions;
use headless_chrome::{Browser, Tab};
use url::Url;
use wait_timeout::ChildExt;

/// The first version that prints running heads and page numbers.
pub const OLDEST: u32 = 131;
/// How many of a failed browser's last lines are shown.
const LAST_WORDS: usize = 3;
const GLANCE: Duration = Duration::from_millis(50);
/// How long a browser has to close by itself. Some never do.
const FAREWELL: Duration = Duration::from_secs(2);

/// A process that ends when it is dropped.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).ok();
    }
}

/// Has a browser print a document. Its own files go into `folder`, and no step may outlast `time`.
pub fn print(program: &Path, folder: &Path, document: &Path, time: Duration) -> Result<Vec<u8>> {
    let (mut running, address) = start(program, folder, time)?;
    let browser = Browser::connect_with_timeout(address, time)?;
    let tab = browser.new_tab()?;
    tab.set_default_timeout(time);
    let printed =
        check_version(&browser.get_version()?.product).and_then(|()| print_in(&tab, document));
    // The program may be a script, whose end would leave the browser itself running.
    tab.call_method(Close(None)).ok();
    running.0.wait_timeout(FAREWELL)?;
    printed
}

/// Starts a browser, and returns the address at which it listens.
fn start(program: &Path, folder: &Path, time: Duration) -> Result<(Running, String)> {
    // A pipe would stay open in its helpers.
    let log = folder.join("log");
    let file = File::create(&log)?;
    let mut command = Command::new(program);
    command
        .args(["--headless", "--remote-debugging-port=0", "--disable-gpu", "--no-first-run"])
        .args(["--disable-background-networking", "--disable-component-update"])
        .args(["--disable-sync", "--disable-quic", "--use-mock-keychain"])
        // Hinting would space the letters for a screen.
        .arg("--font-render-hinting=none")
        .arg(format!("--user-data-dir={}", folder.join("profile").display()));
    // Chromium will not start as root inside its sandbox. The folder is ours, so its owner is us.
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::uid(&folder.metadata()?) == 0 {
        command.arg("--no-sandbox");
    }
    command.arg("about:blank").stdin(Stdio::null()).stdout(file.try_clone()?).stderr(file);
    let mut running = Running(command.spawn().context("it cannot be started")?);

    let deadline = Instant::now() + time;
    loop {
        let status = running.0.wait_timeout(GLANCE)?;
        let said = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
        let announced = said.split_once("DevTools listening on ");
        if let Some((address, _)) = announced.and_then(|(_, rest)| rest.split_once('\n')) {
            return Ok((running, address.trim().to_owned()));
        }
        if let Some(status) = status {
            bail!("it ended at once ({status}){}", last_words(&said));
        }
        let seconds = time.as_secs();
        ensure!(Instant::now() < deadline, "it was stopped after {seconds} s{}", last_words(&said));
    }
}

/// `product` is a name such as `Chrome/140.0.1`.
pub fn check_version(product: &str) -> Result<()> {
    let version = product.split(['/', '.']).find_map(|part| part.parse::<u32>().ok());
    ensure!(version >= Some(OLDEST), "it is {product}");
    Ok(())
}

fn print_in(tab: &Tab, document: &Path) -> Result<Vec<u8>> {
    let address = Url::from_file_path(document)
        .map_err(|()| anyhow!("{} has no address", document.display()))?;
    tab.navigate_to(address.as_str())?.wait_until_navigated()?;
    // `fit.js` waits for the fonts too, and has asked first.
    tab.evaluate("document.fonts.ready.then(() => true)", true)?;
    tab.print_to_pdf(Some(PrintToPdfOptions {
        print_background: Some(true),
        prefer_css_page_size: Some(true),
        // Tags would describe each of the formulas' hundred thousand boxes.
        generate_tagged_pdf: Some(false),
        ..PrintToPdfOptions::default()
    }))
}

/// The lines that name a cause. After a fatal error there is only a dump of the stack.
fn last_words(said: &str) -> String {
    let lines = Vec::from_iter(said.lines().filter(|line| !line.trim().is_empty()));
    let shown = match lines.iter().position(|line| line.contains("FATAL")) {
        Some(fatal) => &lines[fatal..=fatal],
        None => &lines[lines.len().saturating_sub(LAST_WORDS)..],
    };
    shown.iter().map(|line| format!("\n    {line}")).collect()
}

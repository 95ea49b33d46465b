//! Answers lines on all cores, and hands on the answers in the order of the lines.
//!
//! One thread reads, and deals out jobs of a few lines. Each job has its own channel for its
//! output, and the caller empties those channels in turn. Every channel is bounded, so a slow
//! reader of the output holds up the work, and memory stays constant.

use std::cell::RefCell;
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::sync::mpsc::{Receiver, SendError, SyncSender, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread;

use super::answer::{Options, Tally};
use super::entry::Entry;
use super::lines::Lines;
use super::reader;

/// The bytes in one read, and about those in one piece of output.
const BLOCK: usize = 1 << 16;
const MOST_LINES_IN_A_JOB: usize = 64;

/// What the caller receives.
pub enum Event {
    Output(Vec<u8>),
    /// A job is done.
    Done(Tally),
    ReadFailed(io::Error),
}

type Job = (Vec<Entry>, SyncSender<Event>);

/// The threads are not joined: if the caller stops early, the reader may be waiting for input.
pub fn run(input: impl Read + Send + 'static, options: &Options) -> impl Iterator<Item = Event> {
    let workers = thread::available_parallelism().map_or(1, usize::from);
    let (jobs, waiting) = sync_channel::<Job>(workers);
    let (order, outputs) = sync_channel(4 * workers);
    let waiting = Arc::new(Mutex::new(waiting));
    for _ in 0..workers {
        let (waiting, options) = (Arc::clone(&waiting), options.clone());
        thread::spawn(move || {
            let next_job = || waiting.lock().ok()?.recv().ok();
            std::iter::from_fn(next_job).try_for_each(|job| work(job, &options))
        });
    }
    thread::spawn(move || {
        read(input, &Dealer { workers, jobs, order, waiting: RefCell::default() })
    });
    outputs.into_iter().flatten()
}

fn read(input: impl Read, dealer: &Dealer) -> io::Result<()> {
    let mut input = BufReader::with_capacity(BLOCK, Dealing(input, dealer));
    let mut lines = Lines::new(&mut input);
    reader::read(&mut lines, &mut |entry| dealer.waiting.borrow_mut().push(entry));
    dealer.deal()?;
    lines
        .finish()
        .or_else(|error| dealer.new_output()?.send(Event::ReadFailed(error)).map_err(closed))
}

struct Dealer {
    workers: usize,
    jobs: SyncSender<Job>,
    order: SyncSender<Receiver<Event>>,
    waiting: RefCell<Vec<Entry>>,
}

impl Dealer {
    fn deal(&self) -> io::Result<()> {
        let mut entries = self.waiting.take().into_iter();
        // A few lines may each be slow, so they are spread thinly.
        let share = (entries.len() / (2 * self.workers)).clamp(1, MOST_LINES_IN_A_JOB);
        while entries.len() > 0 {
            let job = (entries.by_ref().take(share).collect(), self.new_output()?);
            self.jobs.send(job).map_err(closed)?;
        }
        Ok(())
    }

    fn new_output(&self) -> io::Result<SyncSender<Event>> {
        let (events, output) = sync_channel(4);
        self.order.send(output).map(|()| events).map_err(closed)
    }
}

/// An input that deals out the waiting entries before each read, so that no line waits for the next.
struct Dealing<'a, R>(R, &'a Dealer);

impl<R: Read> Read for Dealing<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.deal()?;
        self.0.read(buffer)
    }
}

/// The caller has stopped early.
fn closed<T>(_: SendError<T>) -> io::Error {
    io::ErrorKind::BrokenPipe.into()
}

fn work((lines, events): Job, options: &Options) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(BLOCK, Pieces(events));
    let mut tally = Tally::default();
    lines.iter().try_for_each(|line| options.answer(line, &mut out, &mut tally))?;
    out.flush()?;
    out.get_ref().send(Event::Done(tally))
}

/// The output of one job, on its way to the caller.
struct Pieces(SyncSender<Event>);

impl Pieces {
    fn send(&self, event: Event) -> io::Result<()> {
        self.0.send(event).map_err(closed)
    }
}

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let piece = &bytes[..bytes.len().min(BLOCK)];
        self.send(Event::Output(piece.to_vec())).map(|()| piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

//! An assignment that runs from a SCORM package, and whether its mark is being recorded.

use crate::browser::course::{Api, Package, Refused};
use crate::browser::on_demand::on_demand;
use crate::browser::page;
use gloo::timers::callback::Timeout;
use huffscope_core::page::{Gradebook, Scenario, Score, View};
use yew::Callback;

/// In milliseconds. The last answer has no later one to carry its mark.
const RETRY_DELAY: u32 = 5000;

#[derive(Clone, Copy, PartialEq)]
pub enum Recording {
    Saved,
    /// A review, a preview, or a visit without credit.
    Off,
    NoSystem,
    /// The latest call failed.
    Failed,
}

/// The connection to the course system, from `LMSInitialize` to `LMSFinish`.
struct Connection {
    api: Api,
    book: Gradebook,
    /// The latest score, whether or not it has arrived.
    score: Option<Score>,
    /// Whether the course system may lack a value that it takes for sent.
    is_unconfirmed: bool,
}

impl Connection {
    fn open(api: Api, assignment: &Scenario) -> Result<(Self, Scenario), Refused> {
        api.start()?;
        let new_attempt = (js_sys::Math::random() * f64::from(u32::MAX)) as u64;
        let (book, own) = Gradebook::open(assignment, new_attempt, |element| api.get(element))?;
        let is_unconfirmed = book.is_unconfirmed();
        Ok((
            Self {
                api,
                book,
                score: None,
                is_unconfirmed,
            },
            own,
        ))
    }

    fn commit(&mut self) {
        let Some(score) = &self.score else { return };
        let entries = self.book.entries(score, (page::now() / 1000.0) as u64);
        if self.is_unconfirmed {
            // Whether these arrive does not matter, since the next commit replaces them all.
            self.api.commit(&Gradebook::provisional(&entries)).ok();
        }
        self.is_unconfirmed = !entries.is_empty() && self.api.commit(&entries).is_err();
        if self.is_unconfirmed
            && let Some(flag) = Gradebook::failure_flag(&entries)
        {
            self.api.set(&flag).ok();
        }
    }

    fn recording(&self) -> Recording {
        match self.is_unconfirmed {
            _ if !self.book.is_recorded() => Recording::Off,
            true => Recording::Failed,
            false => Recording::Saved,
        }
    }
}

// A package has loaded this part before it draws.
on_demand!(rest: fn connect(api: Api, assignment: &Scenario) -> Result<(Connection, Scenario), Refused> = Connection::open);
on_demand!(rest: fn commit(connection: &mut Connection) -> () = Connection::commit);

pub struct Course {
    pub home: Option<String>,
    /// Or else why there is none.
    connection: Result<Connection, Recording>,
    on_retry: Callback<()>,
    retry: Option<Timeout>,
}

impl Course {
    /// Connects, and gives the student's assignment. The attempts in `address` are used only if nothing can be recorded.
    /// `on_retry` is called some time after a failed commit.
    pub fn join(package: Package, address: Scenario, on_retry: Callback<()>) -> (Self, Scenario) {
        let mut assignment = Scenario::from_link(&package.link).0;
        let opened = Api::find().ok_or(Recording::NoSystem).and_then(|api| {
            connect(api, &assignment)
                .and_then(Result::ok)
                .ok_or(Recording::Failed)
        });
        let connection = match opened {
            Ok((connection, own)) => {
                assignment = own;
                Ok(connection)
            }
            Err(reason) => {
                if address.view_options.view == View::Assignment {
                    assignment = address;
                }
                Err(reason)
            }
        };
        (
            Self {
                home: package.home,
                connection,
                on_retry,
                retry: None,
            },
            assignment,
        )
    }

    pub fn is_connected(&self) -> bool {
        self.connection.is_ok()
    }

    pub fn recording(&self) -> Recording {
        self.connection
            .as_ref()
            .map_or_else(|&reason| reason, Connection::recording)
    }

    pub fn record(&mut self, score: &Score) {
        if let Ok(connection) = &mut self.connection
            && connection.score.as_ref() != Some(score)
        {
            connection.score = Some(score.clone());
            self.commit();
        }
    }

    /// Sends the latest score, and again later if that fails.
    pub fn commit(&mut self) {
        let Ok(connection) = &mut self.connection else {
            return;
        };
        commit(connection);
        let on_retry = self.on_retry.clone();
        self.retry = connection
            .is_unconfirmed
            .then(|| Timeout::new(RETRY_DELAY, move || on_retry.emit(())));
    }

    /// A page that the browser keeps for its Back button can record nothing after this.
    pub fn leave(&mut self) {
        if let Ok(connection) = &mut self.connection {
            if connection.is_unconfirmed {
                commit(connection);
            }
            connection.api.finish();
            self.connection = Err(Recording::Failed);
        }
    }
}

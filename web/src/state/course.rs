//! An assignment that runs from a SCORM package, and whether its mark is being recorded.

use crate::browser::course::{Api, Package, Refused};
use crate::browser::page;
use huffscope_core::page::{Gradebook, Scenario, Score};

#[derive(Clone, Copy, PartialEq)]
pub enum Recording {
    Saved,
    NoSystem,
    /// The latest call failed. The next mark is tried all the same.
    Failed,
}

pub struct Course {
    pub home: Option<String>,
    pub recording: Recording,
    session: Option<(Api, Gradebook)>,
    /// The latest mark that the system has taken.
    committed: Option<Score>,
}

impl Course {
    /// Connects, and gives the student's assignment. After a reload, `address` has their latest attempts.
    pub fn join(package: Package, address: Scenario) -> (Self, Scenario) {
        let assignment = Scenario::from_link(&package.link).0;
        let connect = |api: Api| {
            api.start()?;
            let (book, own) = Gradebook::open(&assignment, |element| api.get(element))?;
            Ok(((api, book), own))
        };
        let (recording, session, own) = match Api::find().map(connect) {
            Some(Ok((session, own))) => (Recording::Saved, Some(session), own),
            Some(Err(Refused)) if address.view_options.student.id.is_some() => {
                (Recording::Failed, None, address.clone())
            }
            Some(Err(Refused)) => (Recording::Failed, None, assignment),
            None => (Recording::NoSystem, None, assignment),
        };
        let scenario = if Gradebook::is_continued_by(&own, &address) {
            address
        } else {
            own
        };
        (
            Self {
                home: package.home,
                recording,
                session,
                committed: None,
            },
            scenario,
        )
    }

    pub fn record(&mut self, score: &Score) {
        let Some((api, book)) = self
            .session
            .as_mut()
            .filter(|_| self.committed.as_ref() != Some(score))
        else {
            return;
        };
        let outcome = api.commit(&book.entries(score, (page::now() / 1000.0) as u64));
        self.committed = outcome.ok().map(|()| score.clone());
        self.committed.iter().for_each(|score| book.note(score));
        self.recording = if outcome.is_ok() {
            Recording::Saved
        } else {
            Recording::Failed
        };
    }

    /// A page that the browser keeps for its Back button can record nothing after this.
    pub fn leave(&mut self) {
        if let Some((api, _)) = self.session.take() {
            api.finish();
            self.recording = Recording::Failed;
        }
    }
}

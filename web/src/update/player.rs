//! Moving through the steps, by hand or on a timer.

use crate::msg::PlayerMsg;
use crate::state::State;
use huffscope_core::page::{Direction, Edit, PositionEdit, StepDetail};

/// A step in which nothing is sent and nothing moves passes this many times as fast.
const SKIP_FACTOR: u32 = 12;

/// The pointer crosses many elements of one symbol, or of none.
pub(super) fn changes_nothing(state: &State, msg: PlayerMsg) -> bool {
    matches!(msg, PlayerMsg::Point(symbol) if symbol == state.player.pointed)
}

pub(super) fn update(state: &mut State, msg: PlayerMsg) {
    let step = state.lesson.step;
    match msg {
        PlayerMsg::Jump(Direction::Back) => pause_at(state, 0),
        PlayerMsg::Jump(Direction::Forward) => pause_at(state, state.lesson.last_step()),
        PlayerMsg::Step(direction) => step_by(
            state,
            direction,
            state
                .scenario
                .presentation
                .detail
                .unwrap_or(StepDetail::All),
        ),
        PlayerMsg::Skip(direction) => {
            if let Some(step) = state
                .current()
                .and_then(|lesson| lesson.skip(step, direction))
            {
                pause_at(state, step);
            }
        }
        PlayerMsg::Play => play(state),
        PlayerMsg::Pause => state.player.pause(),
        PlayerMsg::Tick => tick(state),
        PlayerMsg::Speed(speed) => state.player.speed = speed,
        PlayerMsg::Point(symbol) => state.player.pointed = symbol,
    }
}

fn go(state: &mut State, step: usize) {
    if state.current().is_some() {
        state.history.is_typing = false;
        state.player.is_unused = false;
        // The last step is the default, and so is left out of the link.
        let edit = if step < state.lesson.last_step() {
            Edit::Position(PositionEdit::Step(step))
        } else {
            Edit::Position(PositionEdit::LastStep)
        };
        state.replace(state.scenario.edited(&[edit]));
    }
}

fn pause_at(state: &mut State, step: usize) {
    state.player.pause();
    go(state, step);
}

fn step_by(state: &mut State, direction: Direction, detail: StepDetail) {
    let step = state.lesson.step;
    pause_at(
        state,
        state
            .current()
            .map_or(step, |lesson| lesson.neighbour(step, direction, detail)),
    );
}

/// The next step comes at once, unless the one on show has not been seen yet.
fn play(state: &mut State) {
    let starts_over = state.lesson.step == state.lesson.last_step();
    if starts_over {
        go(state, 0);
    }
    let is_unseen = starts_over || state.scenario.presentation.autoplays;
    schedule(
        state,
        if is_unseen {
            state.player.speed.milliseconds_per_step
        } else {
            0
        },
    );
}

pub(super) fn autoplay(state: &mut State) {
    if state.current().is_some() && std::mem::take(&mut state.player.autoplays) {
        play(state);
    }
}

fn tick(state: &mut State) {
    let detail = state
        .scenario
        .presentation
        .detail
        .unwrap_or(StepDetail::Changes);
    // By changes, Play still shows the steps between them, so that no weight changes unseen.
    step_by(
        state,
        Direction::Forward,
        if detail == StepDetail::Symbols {
            detail
        } else {
            StepDetail::All
        },
    );
    let is_passing = detail == StepDetail::Changes
        && state
            .current()
            .is_some_and(|lesson| !lesson.is_change(state.lesson.step));
    let awaits_answer =
        state.scenario.presentation.asks_first && state.lesson.frame.question().is_some();
    if !awaits_answer {
        schedule(
            state,
            state.player.speed.milliseconds_per_step / if is_passing { SKIP_FACTOR } else { 1 },
        );
    }
}

fn schedule(state: &mut State, milliseconds: u32) {
    if state.current().is_some() && state.lesson.step < state.lesson.last_step() {
        state
            .player
            .tick_after(milliseconds, state.dispatch.clone());
    } else {
        state.player.pause();
    }
}

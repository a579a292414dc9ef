//! Each move of an update as a picture and a sentence with its reason.

use crate::i18n::{SourceText, tr};
use crate::story::Diagram;
use huffscope_codes::NodeId;
use huffscope_codes::adaptive::{Method, Move, Sent};
use huffscope_formats::trees::Forest;
use huffscope_scene::Tone;

pub(super) fn procedure(method: Method) -> String {
    match method {
        Method::Fgk => tr!(fgk_procedure),
        Method::Vitter => tr!(vitter_procedure),
    }
}

pub(super) fn line(action: Move, method: Method) -> usize {
    match action {
        Move::Path(_) => 0,
        Move::Literal => 1,
        Move::Split(_) | Move::Claim(_) => 2,
        Move::Leader { .. } | Move::Swap { .. } | Move::Leads(_) if method == Method::Vitter => 3,
        Move::Leader { .. } | Move::Defer(_) | Move::Resume(_) => 4,
        Move::Swap { .. }
        | Move::Leads(_)
        | Move::UnderLeader(_)
        | Move::Slide { .. }
        | Move::NoSlide(_) => 5,
        Move::Increment(_) => 6,
        Move::Climb { .. } => 7,
    }
}

/// What the class can be asked before `next` happens.
pub(super) fn question(next: Move) -> Option<String> {
    match next {
        Move::Literal => Some(tr!(move_question_fixed_code)),
        Move::Leader { .. } => Some(tr!(move_question_swap)),
        Move::Slide { .. } | Move::NoSlide(_) => Some(tr!(move_question_slide)),
        _ => None,
    }
}

/// Marks a move on the tree that it left.
pub(super) fn highlight(action: Move, diagram: &mut Diagram) {
    let tree = diagram.forest.tree.clone();
    let node = NodeId::new;
    let active = match action {
        Move::Literal => node(tree.len() - 1),
        Move::Defer(place) => tree.parent(node(place)).unwrap_or(node(place)),
        Move::Swap { to, .. } | Move::Slide { to, .. } | Move::Climb { to, .. } => node(to),
        Move::Path(place)
        | Move::Split(place)
        | Move::Claim(place)
        | Move::Leader { place, .. } => node(place),
        Move::Leads(place) | Move::UnderLeader(place) | Move::NoSlide(place) => node(place),
        Move::Increment(place) | Move::Resume(place) => node(place),
    };
    diagram.tone(active, Tone::Active);
    match action {
        Move::Path(_) => diagram.lit.extend(tree.lineage(active)),
        Move::Split(place) => diagram.lit.extend([node(place), node(place + 1)]),
        Move::Leader { place, leader } if leader != place => diagram.tone(node(leader), Tone::Tied),
        Move::Swap { from, to } => {
            diagram.tone(node(from), Tone::Active);
            diagram.point(node(from), node(to), tr!(arrow_swap));
        }
        Move::Slide { from, to } => {
            diagram.tone_all((to + 1..=from).map(node), Tone::Tied);
            diagram.point(node(from), node(to), tr!(arrow_slide));
        }
        Move::Climb { from, .. } => diagram.lit.push(node(from)),
        Move::Defer(place) => diagram.tone(node(place), Tone::Tied),
        _ => {}
    }
}

/// Words a move of the symbol `sent`, from the tree that it left.
pub(super) struct Narrator<'a> {
    pub(super) forest: &'a Forest,
    pub(super) method: Method,
    pub(super) sent: Sent,
}

impl Narrator<'_> {
    fn number(&self, place: usize) -> usize {
        self.forest.number(NodeId::new(place)).unwrap_or_default()
    }

    fn weight(&self, place: usize) -> String {
        self.forest.weight(NodeId::new(place))
    }

    /// The node that is now in `place`, by the number that it had in `was`.
    fn formerly(&self, place: usize, was: usize) -> String {
        let number = self.number(was);
        match self.forest.tree.symbol(NodeId::new(place)) {
            Some(letter) => tr!(
                adaptive_leaf,
                symbol = self.forest.source.mention(letter),
                number
            ),
            None => tr!(adaptive_node, number),
        }
    }

    fn node(&self, place: usize) -> String {
        self.formerly(place, place)
    }

    /// As [`Self::formerly`], at the start of a sentence.
    fn subject(&self, place: usize, was: usize) -> String {
        match self.forest.tree.symbol(NodeId::new(place)) {
            Some(_) => self.formerly(place, was),
            None => tr!(adaptive_node_as_subject, number = self.number(was)),
        }
    }

    fn sending(&self, action: Move) -> String {
        let Sent {
            letter,
            path,
            literal,
        } = self.sent;
        let symbol = self.forest.source.mention(letter);
        match (action, literal) {
            (Move::Literal, Some(code)) => {
                tr!(
                    move_fixed_code,
                    symbol,
                    k = letter + 1,
                    letters = self.forest.source.len(),
                    bits = code.len,
                    code = code.to_string()
                )
            }
            (_, Some(_)) => tr!(
                move_path_to_nyt,
                symbol,
                bits = path.len,
                path = path.to_string()
            ),
            (_, None) => tr!(
                move_path_to_leaf,
                symbol,
                bits = path.len,
                path = path.to_string()
            ),
        }
    }

    /// A leaf slides past internal nodes of its weight, and an internal node past leaves that weigh 1 more.
    fn sliding(&self, from: usize, to: usize) -> String {
        let node = NodeId::new(to);
        let weight = self.weight(to);
        let heavier = (self.forest.tree.weight(node) + 1).to_string();
        let number = self.number(to);
        match (from - to, self.forest.tree.is_leaf(node)) {
            (0, true) => tr!(move_leaf_stays, node = self.node(to), weight),
            (0, false) => tr!(move_internal_stays, node = self.node(to), weight = heavier),
            (passed, true) => tr!(
                move_leaf_slides,
                node = self.subject(to, from),
                number,
                passed,
                weight
            ),
            (passed, false) => tr!(
                move_internal_slides,
                node = self.subject(to, from),
                number,
                passed,
                weight = heavier
            ),
        }
    }

    fn climbing(&self, from: usize, to: usize, previous: Option<Move>) -> String {
        let parent = if to == 0 {
            tr!(adaptive_root, number = self.number(0))
        } else {
            self.node(to)
        };
        let has_slid = matches!(previous, Some(Move::Increment(place)) if place != from);
        if has_slid {
            tr!(move_climb_after_slide, parent)
        } else {
            tr!(move_climb, parent)
        }
    }

    pub(super) fn caption(&self, action: Move, previous: Option<Move>) -> String {
        let method = match self.method {
            Method::Fgk => "fgk",
            Method::Vitter => "vitter",
        };
        match action {
            Move::Path(_) | Move::Literal => self.sending(action),
            Move::Split(place) => tr!(
                move_split,
                number = self.number(place + 1),
                node = self.node(place)
            ),
            Move::Claim(place) => tr!(
                move_claim,
                symbol = self.forest.source.mention(self.sent.letter),
                number = self.number(place)
            ),
            Move::Leader { place, leader } if place == leader => tr!(
                move_leader_itself,
                method,
                weight = self.weight(place),
                node = self.node(place)
            ),
            Move::Leader { place, leader } => tr!(
                move_leader,
                method,
                weight = self.weight(place),
                node = self.node(leader)
            ),
            Move::Swap { from, to } => tr!(
                move_swap,
                method,
                node = self.subject(to, from),
                weight = self.weight(to),
                other = self.formerly(from, to)
            ),
            Move::Leads(place) => tr!(move_leads, node = self.subject(place, place)),
            Move::UnderLeader(place) => tr!(move_under_leader, node = self.node(place)),
            Move::Slide { from, to } => self.sliding(from, to),
            Move::NoSlide(place) => self.sliding(place, place),
            Move::Increment(0) => tr!(move_increment_root, weight = self.weight(0)),
            Move::Increment(place) => tr!(
                move_increment,
                node = self.node(place),
                weight = self.weight(place)
            ),
            Move::Climb { from, to } => self.climbing(from, to, previous),
            Move::Defer(place) => {
                let parent = self
                    .forest
                    .tree
                    .parent(NodeId::new(place))
                    .map_or(0, NodeId::index);
                tr!(
                    move_defer,
                    node = self.subject(place, place),
                    number = self.number(parent)
                )
            }
            Move::Resume(place) => tr!(move_resume, node = self.node(place)),
        }
    }
}

//! The literals of programs, and what programs print: maps, lists of pairs or of records, and parallel lists.

use super::nesting::{self, Element, Value};
use super::parallel::{self, Cell, List};
use super::tokens::{Kind, Token};
use crate::error::Result;
use crate::headings;
use crate::listing::{Form, Listing, Origin, Request};
use crate::text::clusters;
use crate::values::Values;
use huffscope_codes::limits;
use huffscope_codes::text::is_one_cluster;

/// More lists than this are no table of symbols.
const MAX_LISTS: usize = 30;

/// The lists that a collection comes to. `None` for a map, whose language names the form.
type Found<'a> = (Vec<List<'a>>, Option<Form>);

fn name<'a>(element: &Element<'a>) -> Option<&'a str> {
    element.key.map(|key| &*key.text)
}

fn keys<'a>(elements: &[Element<'a>]) -> Option<List<'a>> {
    let cells: Option<Vec<Cell>> = elements
        .iter()
        .map(|element| element.key.map(Cell::from))
        .collect();
    cells.map(List::keys)
}

struct Search {
    values: Values,
}

impl Search {
    /// An item, a missing value, or a codeword as a list of its digits.
    fn cell<'a>(&self, value: &Value<'a>, joins_digits: bool) -> Option<Cell<'a>> {
        let digit = |element: &Element<'a>| {
            element
                .value
                .item()
                .map(|item| &*item.text)
                .filter(|text| text.len() == 1 && self.values.fits(text))
        };
        match value {
            Value::Item(token) => Some((*token).into()),
            Value::Group(elements) if elements.is_empty() => Some(Cell::default()),
            Value::Group(elements)
                if joins_digits && matches!(self.values, Values::Codewords(_)) =>
            {
                elements
                    .iter()
                    .map(digit)
                    .collect::<Option<String>>()
                    .map(Cell::string)
            }
            Value::Group(_) => None,
        }
    }

    fn cells<'a>(&self, elements: &[Element<'a>], joins_digits: bool) -> Option<Vec<Cell<'a>>> {
        elements
            .iter()
            .map(|element| self.cell(&element.value, joins_digits))
            .collect()
    }

    /// A group that has no groups in it.
    fn flat<'a>(&self, elements: &[Element<'a>], name: Option<&'a str>) -> Option<Found<'a>> {
        if elements.iter().any(|element| element.key.is_some()) {
            // Among entries with keys, one without is a symbol that lacks its value.
            let entry = |element: &Element<'a>| match element.key {
                Some(key) => Some((Cell::from(key), self.cell(&element.value, true)?)),
                None => Some((element.value.item()?.into(), Cell::default())),
            };
            let (keys, cells): (Vec<_>, Vec<_>) =
                elements.iter().map(entry).collect::<Option<_>>()?;
            let (keys, values) = (List::keys(keys), List::new(name, cells));
            let is_inverted = !values.has_values(self.values)
                && keys.cells.iter().all(|key| self.values.may_be(&key.text));
            return Some(match is_inverted {
                true => (
                    vec![List::keys(values.cells), List::new(name, keys.cells)],
                    None,
                ),
                false => (vec![keys, values], None),
            });
        }
        // Codewords as lists of digits differ in length, where pairs do not.
        let length = |element: &Element| element.value.group().map_or(1, <[_]>::len);
        let is_ragged = elements
            .iter()
            .any(|element| length(element) != length(&elements[0]));
        let cells = self.cells(elements, is_ragged)?;
        let every_other = |start: usize| cells.iter().skip(start).step_by(2).cloned();
        let is_by_turns = cells.len() % 2 == 0
            && every_other(0).all(|cell| !cell.is_number)
            && !every_other(0).all(|cell| self.values.may_be(&cell.text))
            && every_other(1)
                .all(|cell| cell.is_number || cells.len() > 2 && self.values.may_be(&cell.text));
        Some(match is_by_turns {
            true => (
                vec![List::keys(every_other(0)), List::new(name, every_other(1))],
                Some(Form::ByTurns),
            ),
            false => (vec![List::new(name, cells)], Some(Form::Bracketed)),
        })
    }

    /// Whether flat groups of one length are each a whole list, rather than each about one symbol.
    fn are_lists(&self, elements: &[Element], rows: &[Vec<Cell>]) -> bool {
        if elements
            .iter()
            .any(|element| name(element).is_some_and(headings::is_known))
            && rows.len() <= MAX_LISTS
        {
            return elements
                .iter()
                .all(|element| name(element).is_some_and(|name| !is_one_cluster(name)));
        }
        let tests: [&dyn Fn(&Cell) -> bool; 2] = [&|cell| cell.is_number, &|cell| {
            self.values.may_be(&cell.text)
        }];
        let by_place = tests.into_iter().find_map(|is_value| {
            let in_a_row = rows.iter().any(|row| row.iter().all(is_value));
            let in_a_column = (0..rows[0].len())
                .any(|column| rows.iter().all(|row| row.get(column).is_some_and(is_value)));
            (in_a_row != in_a_column).then_some(in_a_row)
        });
        let is_wide = rows.len() == 2 && rows[0].len() > 2;
        by_place.unwrap_or(is_wide && elements[0].key.is_none() || rows[0].len() > MAX_LISTS)
    }

    /// A group of groups, each of which is about one symbol.
    fn rows<'a>(&self, elements: &[Element<'a>]) -> Option<Found<'a>> {
        let groups: Vec<&[Element]> = elements
            .iter()
            .map(|element| element.value.group())
            .collect::<Option<_>>()?;
        let rows: Vec<Vec<Cell>> = groups
            .iter()
            .map(|group| self.cells(group, true))
            .collect::<Option<_>>()?;
        let mut lists: Vec<List> = keys(elements).into_iter().collect();
        let Some(fields) = keys(groups.first()?).filter(|fields| !fields.cells.is_empty()) else {
            let width = rows.iter().map(Vec::len).max()?;
            if rows.len() + lists.len() < 2
                || width + lists.len() < 2
                || width > MAX_LISTS
                || self.are_lists(elements, &rows)
            {
                return None;
            }
            let column = |index: usize| {
                List::new(
                    None,
                    rows.iter()
                        .map(|row| row.get(index).cloned().unwrap_or_default()),
                )
            };
            lists.extend((0..width).map(column));
            return Some((lists, Some(Form::Pairs)));
        };
        let is_one_entry_each = groups.iter().all(|group| group.len() == 1)
            && groups
                .iter()
                .any(|group| name(&group[0]) != name(&groups[0][0]));
        if is_one_entry_each && lists.is_empty() {
            let keys: Option<Vec<Cell>> = groups
                .iter()
                .map(|group| group[0].key.map(Cell::from))
                .collect();
            return Some((
                vec![List::keys(keys?), List::new(None, rows.concat())],
                Some(Form::Pairs),
            ));
        }
        // Where the inner keys are the symbols, each group is a whole map.
        let has_symbol_keys = !lists.is_empty()
            && (fields.texts().into_iter().all(is_one_cluster)
                || !fields.texts().into_iter().any(headings::is_known));
        if has_symbol_keys || fields.cells.len() > MAX_LISTS || rows.len() < 2 {
            return None;
        }
        let field = |field: &Element<'a>| {
            let in_row = |(group, row): (&&[Element], &Vec<Cell<'a>>)| {
                let index = group
                    .iter()
                    .position(|element| name(element) == name(field));
                index.map(|index| row[index].clone()).unwrap_or_default()
            };
            List::new(name(field), groups.iter().zip(&rows).map(in_row))
        };
        lists.extend(groups[0].iter().map(field));
        Some((lists, Some(Form::Records)))
    }

    /// The collections among `elements`, side by side. What else is there, such as a version or a title, is left.
    fn gather<'a>(&self, elements: &[Element<'a>], outer: Option<&'a str>) -> Option<Found<'a>> {
        let mut found: Vec<Found> = Vec::new();
        for element in elements {
            if let Some(group) = element.value.group().filter(|group| !group.is_empty()) {
                found.push(self.collection(group, name(element).or(outer))?);
            }
        }
        let form = match &found[..] {
            [(_, form)] => *form,
            _ if found.iter().all(|(_, form)| form.is_none()) => None,
            _ => Some(Form::ParallelLists),
        };
        let mut lists: Vec<List> = found.into_iter().flat_map(|(lists, _)| lists).collect();
        let length = lists.first()?.cells.len();
        // A string may have the symbols, as in `zip("abcd", counts)`.
        let strings = elements
            .iter()
            .filter_map(|element| element.value.item())
            .filter(|item| item.kind == Kind::Quoted);
        let letters = strings
            .map(|string| clusters(&string.text))
            .find(|letters| letters.len() == length);
        if let Some(letters) =
            letters.filter(|_| lists.iter().all(|list| list.has_values(self.values)))
        {
            lists.insert(0, List::keys(letters.into_iter().map(Cell::string)));
            return Some((lists, Some(Form::ParallelLists)));
        }
        // Several maps go together only if they list the same symbols.
        let mut all_keys = lists.iter().filter(|list| list.is_keys).map(List::texts);
        let agree = all_keys
            .next()
            .is_none_or(|first| all_keys.all(|keys| keys == first));
        (agree && lists.len() <= MAX_LISTS).then_some((lists, form))
    }

    fn collection<'a>(&self, elements: &[Element<'a>], name: Option<&'a str>) -> Option<Found<'a>> {
        self.flat(elements, name)
            .or_else(|| self.rows(elements))
            .or_else(|| self.gather(elements, name))
    }

    /// The whole text. Pairs may stand there without brackets around them all.
    fn outermost<'a>(&self, elements: &[Element<'a>]) -> Option<Found<'a>> {
        let is_named = elements.iter().any(|element| element.key.is_some());
        let (lists, form) = self
            .rows(elements)
            .filter(|_| !is_named)
            .or_else(|| self.gather(elements, None))?;
        let length = lists[0].cells.len();
        // A number outside the brackets would be a value that is lost, unless it says how many are inside.
        let mut numbers = elements
            .iter()
            .filter_map(|element| element.value.item())
            .filter(|item| item.kind == Kind::Number);
        let is_whole = numbers
            .next()
            .is_none_or(|number| number.text.parse() == Ok(length))
            && numbers.next().is_none();
        (is_whole && (length > 1 || form.is_none() || elements.len() == 1)).then_some((lists, form))
    }
}

fn language_of_map(tokens: &[Token], text: &str) -> Form {
    let inner = tokens
        .iter()
        .skip_while(|token| token.kind != Kind::Open)
        .collect::<Vec<_>>();
    let Some([key, link]) = inner
        .windows(2)
        .rev()
        .find(|pair| pair[1].kind == Kind::Link)
    else {
        return Form::Pairs;
    };
    let quote = text[key.span.clone()]
        .chars()
        .next()
        .filter(|_| key.span.len() > key.text.len());
    let is_called =
        tokens[0].kind != Kind::Open && !matches!(&*tokens[0].text, "const" | "let" | "var");
    match (&*link.text, quote) {
        (":", Some('"')) if tokens[0].kind == Kind::Open => Form::Json,
        (":", _) if is_called && quote.is_some() || key.kind == Kind::Number => Form::PythonDict,
        (":", Some(_)) if tokens[0].kind == Kind::Open => Form::PythonDict,
        (":", _) if inner[0].text == "{" => Form::JavaScriptObject,
        ("=", None) if inner[0].text == "{" => Form::JavaMap,
        _ => Form::Pairs,
    }
}

/// Whether the text starts as a program's does: with a bracket, a call, or something that is assigned.
fn starts_as_program(tokens: &[Token]) -> bool {
    let tokens: Vec<&Token> = tokens
        .iter()
        .skip_while(|token| token.kind == Kind::LineEnd)
        .take(16)
        .collect();
    let Some(open) = tokens.iter().position(|token| token.kind == Kind::Open) else {
        return false;
    };
    let is_assigned = tokens
        .iter()
        .take_while(|token| token.kind != Kind::LineEnd)
        .any(|token| ["=", "<-", ":="].contains(&&*token.text));
    open == 0
        || is_assigned
        || open == 1 && (tokens[0].span.end == tokens[1].span.start || tokens[0].text == "fromList")
}

/// MATLAB's `symbols = 1:4`: the numbers, and the tokens without it.
fn numbered_symbols<'a, 'text>(
    tokens: &'a [Token<'text>],
) -> Option<(List<'a>, &'a [Token<'text>])> {
    let [_, assign, first, colon, last, rest @ ..] = tokens else {
        return None;
    };
    let numbers = first.text.parse::<usize>().ok()?..=last.text.parse().ok()?;
    let is_range = assign.text == "="
        && colon.text == ":"
        && !numbers.is_empty()
        && *numbers.end() < limits::SYMBOLS;
    is_range.then(|| {
        (
            List::keys(numbers.map(|number| Cell::string(number.to_string()))),
            rest,
        )
    })
}

/// `None` if the text is no literal.
pub(super) fn read(text: &str, tokens: &[Token], request: Request) -> Option<Result<Listing>> {
    let is_program = starts_as_program(tokens);
    let last = tokens.iter().rfind(|token| !token.is_separator())?;
    if request.origin == Origin::Found && !(is_program && last.kind == Kind::Close) {
        return None;
    }
    let (numbered, tokens) =
        numbered_symbols(tokens).map_or((None, tokens), |(list, rest)| (Some(list), rest));
    let elements = match nesting::nest(text, tokens) {
        Ok(elements) => elements,
        Err(error) => return is_program.then_some(Err(error)),
    };
    let (mut lists, mut form) = Search {
        values: request.values,
    }
    .outermost(&elements)?;
    if let Some(numbered) = numbered {
        lists.insert(0, numbered);
        form = Some(Form::ParallelLists);
    }
    let listing = parallel::read(
        &lists,
        form.unwrap_or_else(|| language_of_map(tokens, text)),
        request,
    );
    // In a sentence, brackets need not hold a list.
    let has_values = lists.iter().any(|list| list.has_values(request.values));
    (is_program || has_values && lists.iter().all(|list| list.cells.len() > 1)).then_some(listing)
}
